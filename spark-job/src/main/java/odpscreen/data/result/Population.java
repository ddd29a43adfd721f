package odpscreen.data.result;

import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.data.survey.SampleAudit;
import org.jspecify.annotations.Nullable;

/**
 * The analysed patients, with all that was estimated of them before any biomarker was tested.
 *
 * @param score null where none was asked for
 */
public record Population(
    Cohort cohort,
    Weights weights,
    PropensitySummary propensity,
    ComponentTests components,
    @Nullable PrognosticScore score,
    SampleAudit samples) {}
