package odpscreen.base.option;

import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Learner;
import odpscreen.base.choice.Transform;

/** How a treatment rule is trained and applied. */
public final class RuleOptions {
  public static final int MARGINAL_SIZE = 50;
  public static final int LARGEST_SIZE = 100_000;

  public static final OptionGroup TRAINING = new OptionGroup("rule");
  public static final OptionGroup PREDICTION = new OptionGroup("predict");

  public static final Option<Better> BETTER =
      TRAINING.add(
          Option.of(
              "better",
              ValueType.choice(Better.values()),
              "Which outcome is the good one; of a binary outcome, higher means the --positive value. For survival it speaks of the time, or of the risk under --measure risk; by default, events are bad."));

  public static final Option<Learner> LEARNER =
      TRAINING.add(
          Option.of(
                  "learner",
                  ValueType.choice(Learner.values()),
                  "Weigh each biomarker alone, or all in one model. The joint learner is slower, and usually gains more.")
              .byDefault(Learner.MARGINAL));
  public static final Option<Integer> RULE_SIZE =
      TRAINING.add(
          Option.of(
                  "rule-size",
                  ValueType.INTEGER,
                  "The most biomarkers in the score. Without it, the marginal learner keeps "
                      + MARGINAL_SIZE
                      + ", and the joint one those that hold 99% of the squared weights.")
              .within(1, LARGEST_SIZE));
  public static final Option<String> RULE =
      PREDICTION.add(
          Option.of(
              "rule", ValueType.text("PATH"), "A rule.json, or the directory that holds it."));

  public static final Option<Boolean> RESTANDARDISE =
      PREDICTION.add(
          Option.of(
              "restandardise",
              ValueType.SWITCH,
              "Take each biomarker's mean and deviation from the new patients, as for another platform."));

  public static final Option<Transform> NEW_TRANSFORM =
      PREDICTION.add(
          Option.of(
              "transform",
              ValueType.choice(Transform.values()),
              "With --restandardise, the transform that the new values need. Default: the rule's."));

  public static final Option<Double> MAX_MISSING_WEIGHT =
      PREDICTION.add(
          Option.of(
                  "max-missing-weight",
                  ValueType.number("SHARE"),
                  "How much of the rule's weight may be absent: from the input, or from a patient who is advised.")
              .byDefault(0.2)
              .check(
                  share -> share >= 0 && share <= 1, "must be a share from 0 to 1, such as 0.2"));

  /** Those that change what a file's cells mean, which a rule hands on to {@code predict}. */
  public static final List<Option<?>> READING =
      List.of(
          InputOptions.BIOMARKER_MISSING,
          InputOptions.BELOW_LIMIT,
          InputOptions.HAPLOID,
          InputOptions.BIOMARKER_LEVELS,
          InputOptions.MISSING_CALLS,
          InputOptions.EXCLUDE_BIOMARKERS,
          InputOptions.BIOMARKER_BLANK,
          InputOptions.PANEL_COLUMN,
          CohortOptions.CENSORED_AT);

  private static final List<Option<?>> OF_THE_TEST =
      List.of(
          MethodOptions.PROPENSITY,
          MethodOptions.FOLDS_COLUMN,
          MethodOptions.CROSS_FIT,
          MethodOptions.COMPONENTS,
          MethodOptions.CENTRE,
          MethodOptions.TIES,
          MethodOptions.SEED);

  private RuleOptions() {}

  /** Fills in the marginal learner's size. The joint learner has no default. */
  public static Options withRuleSize(Options options) {
    return options.get(LEARNER) == Learner.MARGINAL && !options.isChanged(RULE_SIZE)
        ? options.with(RULE_SIZE, MARGINAL_SIZE)
        : options;
  }

  /** The options of {@code rule}, but for where its files go. */
  public static List<Option<?>> ofRule() {
    return joined(
        OptionGroup.all(InputOptions.GROUP, CohortOptions.GROUP, TRAINING),
        List.of(MethodOptions.TRANSFORM, MethodOptions.MAX_MISSING, MethodOptions.MIN_MAC));
  }

  /** The options of {@code predict}, but for where its files go. */
  public static List<Option<?>> ofPredict() {
    return joined(
        OptionGroup.all(PREDICTION, InputOptions.GROUP, CohortOptions.GROUP), List.of(BETTER));
  }

  private static List<Option<?>> joined(List<Option<?>> first, List<Option<?>> second) {
    return Stream.of(first, second, OF_THE_TEST).flatMap(List::stream).toList();
  }
}
