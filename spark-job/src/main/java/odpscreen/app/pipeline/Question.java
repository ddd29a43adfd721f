package odpscreen.app.pipeline;

import java.util.Set;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.survey.AuditPlan;
import odpscreen.data.survey.ClinicalValues;
import odpscreen.data.survey.RandomisedArms;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.survey.SampleCheck;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.clinical.PropensityReader;
import odpscreen.io.clinical.SexColumn;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.PanelCoverage;
import odpscreen.io.open.Sources;

/**
 * One analysis of a study's files, as far as the clinical table settles it: who is analysed, in
 * which arms, with which outcome. No value of a biomarker has been read.
 *
 * @param options as a result records them
 * @param warnings this analysis's own, after those that opening the files gave
 */
record Question(
    Sources sources,
    MatchedInputs inputs,
    Cohort cohort,
    PanelCoverage coverage,
    Options options,
    Warnings warnings) {
  static Question of(Sources sources, MatchedInputs inputs, InputSpec spec, Warnings warnings) {
    Cohort cohort =
        CohortBuilder.build(inputs.clinical(), inputs.patients(), spec.options(), warnings);
    return new Question(
        sources,
        inputs,
        cohort,
        PanelCoverage.of(
            sources.panels(),
            spec.find(InputOptions.PANEL_COLUMN),
            inputs.clinical(),
            cohort.analysed()),
        spec.recorded()
            .with(CohortOptions.OUTCOME_TYPE, cohort.patients().outcome().type().unmeasured()),
        warnings);
  }

  Question with(Options others) {
    return new Question(sources, inputs, cohort, coverage, others, warnings);
  }

  PropensityColumns propensityColumns() {
    return PropensityReader.read(cohort, inputs.clinical(), options);
  }

  /** Warns where the input had declared another number of biomarkers than were read. */
  void checkCount(long biomarkers) {
    inputs.matrix().checkCount(biomarkers, warnings);
  }

  /** What a survey must know to look at these patients' samples. */
  AuditPlan auditPlan() {
    Patients patients = cohort.patients();
    PropensitySource.Kind propensity = options.get(MethodOptions.PROPENSITY).kind();
    return new AuditPlan(
        ClinicalValues.of(patients),
        propensity == PropensitySource.Kind.RANDOMIZED || propensity == PropensitySource.Kind.NUMBER
            ? new RandomisedArms(ClinicalValues.arms(patients), patients.stratum())
            : null,
        SexColumn.find(inputs.clinical(), clinicalRows()),
        inputs.matrix().annotationColumns(),
        inputs.matrix().genotypes());
  }

  /**
   * Judges the analysed patients' samples and the design, from a survey that had the {@link
   * #auditPlan}.
   */
  SampleAudit audit(ValueSurvey survey) {
    PanelCoverage.unheeded(inputs, clinicalRows(), survey, options, warnings);
    return survey.audit(
        sources.names(cohort.matrixColumns()),
        cohort.patients().outcome().hasTimes()
            ? Set.of(SampleCheck.ONE_ARM, SampleCheck.TIME_UNITS)
            : Set.of(SampleCheck.ONE_ARM),
        sources.hasBiomarkerColumns(),
        options,
        warnings);
  }

  private int[] clinicalRows() {
    return cohort.analysed().stream().mapToInt(PatientLink::clinicalRow).toArray();
  }
}
