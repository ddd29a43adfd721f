package odpscreen.base.option;

import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.choice.Centring;
import odpscreen.base.choice.Learner;
import odpscreen.base.choice.Method;

/** What a plan takes beside the options of a screen and a rule, and what {@code meta} takes. */
public final class PlanOptions {
  public static final OptionGroup GROUP = new OptionGroup("plan");
  public static final OptionGroup META = new OptionGroup("meta");

  public static final Option<Boolean> RULE =
      GROUP.add(
          Option.of(
              "rule",
              ValueType.SWITCH,
              "Train and validate a treatment rule in each analysis too."));
  public static final Option<Boolean> RESUME =
      GROUP.add(
          Option.of(
              "resume",
              ValueType.SWITCH,
              "Keep the finished analyses in --out whose options and input files are unchanged, and run the others."));

  public static final Option<List<String>> RESULTS =
      META.add(
          Option.of(
              "results",
              ValueType.repeated("DIR"),
              "One cohort's finished screen. Repeat it for each; the first discovers, and the others replicate."));

  /** The best settings that we know. Those of {@code screen} and {@code rule} stay as released. */
  public static final Options DEFAULTS =
      Options.DEFAULTS
          .with(MethodOptions.METHOD, Method.CALIBRATED)
          .with(MethodOptions.MAIN_EFFECTS, true)
          .withParsed(MethodOptions.PROGNOSTIC_SCORE, "learn")
          .with(MethodOptions.CENTRE, Centring.OVERALL)
          .with(RuleOptions.LEARNER, Learner.JOINT);

  private PlanOptions() {}

  /** The options that a plan may set. */
  public static List<Option<?>> ofPlan() {
    return Stream.concat(
            Options.ofScreen().stream(),
            Stream.of(RULE, RuleOptions.LEARNER, RuleOptions.RULE_SIZE, OutputOptions.FORMAT))
        .toList();
  }

  /** The options of {@code analyse} that belong to one run of a plan, and so not in it. */
  public static List<Option<?>> ofRun() {
    return List.of(OutputOptions.OUT, OutputOptions.OVERWRITE, RESUME);
  }

  /** The options of {@code meta}, but for where its files go. */
  public static List<Option<?>> ofMeta() {
    return List.of(RESULTS, MethodOptions.FDR);
  }
}
