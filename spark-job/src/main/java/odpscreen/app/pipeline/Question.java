package odpscreen.app.pipeline;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.clinical.PropensityReader;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;

/**
 * One analysis of a study's files, as far as the clinical table settles it: who is analysed, in
 * which arms, with which outcome. No value of a biomarker has been read.
 *
 * @param options as a result records them
 * @param warnings this analysis's own, after those that opening the files gave
 */
record Question(
    Sources sources, MatchedInputs inputs, Cohort cohort, Options options, Warnings warnings) {
  static Question of(Sources sources, MatchedInputs inputs, InputSpec spec, Warnings warnings) {
    Cohort cohort =
        CohortBuilder.build(inputs.clinical(), inputs.patients(), spec.options(), warnings);
    return new Question(
        sources,
        inputs,
        cohort,
        spec.recorded()
            .with(CohortOptions.OUTCOME_TYPE, cohort.patients().outcome().type().unmeasured()),
        warnings);
  }

  Question with(Options others) {
    return new Question(sources, inputs, cohort, others, warnings);
  }

  PropensityColumns propensityColumns() {
    return PropensityReader.read(cohort, inputs.clinical(), options);
  }

  /** Warns where the input had declared another number of biomarkers than were read. */
  void checkCount(long biomarkers) {
    inputs.matrix().checkCount(biomarkers, warnings);
  }

  /** Judges the analysed patients' samples from a survey that looked at them. */
  SampleAudit audit(ValueSurvey survey) {
    List<String> names =
        Arrays.stream(cohort.matrixColumns()).mapToObj(inputs.matrix().patients()::get).toList();
    return survey.audit(names, cohort.patients().outcome().hasTimes(), options, warnings);
  }
}
