package odpscreen.app.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import odpscreen.app.pipeline.PlanStep;
import odpscreen.app.pipeline.PlanSteps;
import odpscreen.app.pipeline.ScreenRequest;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.text.Words;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.result.Selection;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.plan.Plan;
import odpscreen.io.plan.PlannedAnalysis;
import odpscreen.report.check.MetaChecks;

/**
 * One analysis of a plan, which has been checked against its files.
 *
 * @param options all that hold for it, with the defaults of {@code analyse}
 * @param steps by their directories within the results: its screen, and then its rule if it has one
 */
record CheckedAnalysis(PlannedAnalysis planned, Options options, Map<String, PlanStep> steps) {
  /**
   * Checks every analysis, and that each question's cohorts can be combined. A fault names its
   * place in the plan.
   */
  static List<CheckedAnalysis> all(Plan plan, PlanSteps runner) {
    List<String> clinical = plan.clinicalColumns();
    Map<PlannedAnalysis, InputSpec> specs = new LinkedHashMap<>();
    // A slip in any entry is told before the first file is opened.
    plan.analyses()
        .forEach(planned -> specs.put(planned, placing(planned, () -> inputs(planned, clinical))));
    List<CheckedAnalysis> all = new ArrayList<>();
    specs.forEach((planned, spec) -> all.add(placing(planned, () -> of(planned, spec, runner))));
    for (List<CheckedAnalysis> cohorts : byQuestion(all).values()) {
      placing(
          cohorts.get(cohorts.size() - 1).planned,
          () ->
              new MetaChecks(new Warnings())
                  .directions(
                      cohorts.stream()
                          .map(
                              one ->
                                  one.screen().design("cohort " + Words.quote(one.name().cohort())))
                          .toList()));
    }
    return all;
  }

  /** The cohorts' analyses of each question, by {@link AnalysisName#combined}. */
  static Map<AnalysisName, List<CheckedAnalysis>> byQuestion(List<CheckedAnalysis> all) {
    return all.stream()
        .collect(
            Collectors.groupingBy(
                one -> one.name().combined(), LinkedHashMap::new, Collectors.toList()));
  }

  private static <T> T placing(PlannedAnalysis planned, Supplier<T> check) {
    try {
      return check.get();
    } catch (Exception failure) {
      Optional<InputException> fault = InputException.find(failure);
      if (fault.isPresent()) {
        throw planned.placed(fault.get());
      }
      throw failure;
    }
  }

  private static InputSpec inputs(PlannedAnalysis planned, List<String> clinical) {
    InputSpec spec =
        ScreenRequest.inputs(planned.given(), PlanOptions.ofPlan(), PlanOptions.DEFAULTS);
    spec.get(CohortOptions.TREATMENT);
    if (!Selection.of(spec.options()).computes(Method.CALIBRATED)) {
      throw new InputException(
          "--no-compare leaves out the calibrated test, which decides the findings. Leave it out, or use --method calibrated.");
    }
    return new InputSpec(
        spec.options(), spec.biomarkerData(), spec.patientIds(), spec.clinicalData(), clinical);
  }

  private static CheckedAnalysis of(PlannedAnalysis planned, InputSpec spec, PlanSteps runner) {
    Options options = spec.options();
    boolean rule = options.get(PlanOptions.RULE);
    boolean choosesCentre = !planned.sets(MethodOptions.CENTRE);
    // Under the hazard, a horizon only says how far a rule's gain is counted.
    Options ofScreen =
        rule && !options.isChanged(CohortOptions.MEASURE)
            ? options.with(CohortOptions.HORIZON, null)
            : options;
    Map<String, PlanStep> steps = new LinkedHashMap<>();
    steps.put(
        planned.name().directory(),
        runner.check(
            PlanStep.Kind.SCREEN,
            new InputSpec(
                ofScreen,
                spec.biomarkerData(),
                spec.patientIds(),
                spec.clinicalData(),
                spec.usedColumns()),
            choosesCentre));
    if (rule) {
      steps.put(
          planned.name().ruleDirectory(), runner.check(PlanStep.Kind.RULE, spec, choosesCentre));
    }
    return new CheckedAnalysis(planned, options, steps);
  }

  AnalysisName name() {
    return planned.name();
  }

  PlanStep screen() {
    return steps.values().iterator().next();
  }
}
