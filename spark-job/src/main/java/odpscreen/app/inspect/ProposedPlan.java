package odpscreen.app.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.ValueType;
import odpscreen.data.plan.AnalysisName;
import odpscreen.io.inspect.Proposal;
import odpscreen.io.plan.PlanYaml;

/**
 * The plan that an inspection proposes: the same analysis as its command, and hints for the rest.
 */
public final class ProposedPlan {
  private static final List<Option<?>> OF_AN_ENDPOINT =
      List.of(
          CohortOptions.OUTCOME,
          CohortOptions.OUTCOME_TYPE,
          CohortOptions.POSITIVE,
          CohortOptions.EXPOSURE,
          CohortOptions.LEVELS,
          CohortOptions.TIME,
          CohortOptions.TIME_FROM,
          CohortOptions.DATE_ORDER,
          CohortOptions.EVENT,
          CohortOptions.CENSORED_AT,
          CohortOptions.EVENT_VALUE,
          CohortOptions.COMPETING_VALUE,
          CohortOptions.MEASURE,
          CohortOptions.HORIZON);

  private static final String HINTS =
      """
          # better: higher      # or lower; the results then say which arm is better
        # another: {time: COLUMN, event: COLUMN}
      # adjust: [COLUMN]        # what predicts the outcome, such as age or stage
      # candidates: [NAME]      # the biomarkers that the protocol named
      # rule: true              # also train a rule to choose each patient's arm
      """;

  private ProposedPlan() {}

  /**
   * Returns the plan as YAML. {@code absolute} makes a path mean the same wherever the plan is
   * saved.
   */
  public static String text(ProposedCommand command, UnaryOperator<String> absolute) {
    Map<String, List<String>> top = new LinkedHashMap<>();
    Map<String, List<String>> endpoint = new LinkedHashMap<>();
    for (List<String> pair : command.options()) {
      Option.find(pair.get(0), Options.ofScreen())
          .ifPresent(
              option -> {
                String value = pair.get(1);
                List<String> values =
                    option.type().arity() == ValueType.Arity.LIST
                        ? List.of(value.split(","))
                        : List.of(
                            option.namesFiles() && !value.equals(Proposal.PATH)
                                ? absolute.apply(value)
                                : value);
                (OF_AN_ENDPOINT.contains(option) ? endpoint : top)
                    .computeIfAbsent(option.name(), name -> new ArrayList<>())
                    .addAll(values);
              });
    }
    String column =
        endpoint
            .getOrDefault(
                CohortOptions.OUTCOME.name(),
                endpoint.getOrDefault(CohortOptions.EVENT.name(), List.of("")))
            .get(0);
    Map<String, Object> plan = unwrapped(top);
    plan.put(
        "endpoints",
        Map.of(
            AnalysisName.ENTRY.matcher(column).matches() && !column.equals(Proposal.COLUMN)
                ? column
                : "main",
            unwrapped(endpoint)));
    return PlanYaml.write(plan) + HINTS;
  }

  private static Map<String, Object> unwrapped(Map<String, List<String>> keys) {
    Map<String, Object> plain = new LinkedHashMap<>();
    keys.forEach((key, values) -> plain.put(key, values.size() == 1 ? values.get(0) : values));
    return plain;
  }
}
