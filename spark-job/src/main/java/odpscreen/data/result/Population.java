package odpscreen.data.result;

import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;

/** The analysed patients, with all that was estimated of them before any biomarker was tested. */
public record Population(
    Cohort cohort, Weights weights, PropensitySummary propensity, ComponentTests components) {}
