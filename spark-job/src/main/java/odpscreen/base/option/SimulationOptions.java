package odpscreen.base.option;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.error.InputException;

/** A study to simulate. The defaults are the paper's design for a binary outcome. */
public final class SimulationOptions {
  private static final String SLOPE = "[-+]?(\\d{1,3}(\\.\\d*)?|\\.\\d+)";

  /** Most simulated patients are followed for longer than this. */
  private static final double USUAL_HORIZON = 20;

  public static final OptionGroup GROUP = new OptionGroup("simulation");

  public static final Option<OutcomeType> OUTCOME_TYPE =
      GROUP.add(
          Option.of(
                  "outcome-type",
                  ValueType.choice(OutcomeType.unmeasuredValues()),
                  "The kind of outcome.")
              .byDefault(OutcomeType.BINARY));

  public static final Option<Integer> PATIENTS =
      GROUP.add(
          Option.of("patients", ValueType.INTEGER, "In both arms together.")
              .byDefault(1000)
              .within(10, 1_000_000));

  public static final Option<Integer> BIOMARKERS =
      GROUP.add(
          Option.of("biomarkers", ValueType.INTEGER, "How many there are.")
              .byDefault(3000)
              .within(10, 100_000_000));

  public static final Option<Double> NULL_SHARE =
      GROUP.add(
          Option.of(
                  "null-share",
                  ValueType.number("SHARE"),
                  "The share of biomarkers that are not predictive.")
              .byDefault(0.8)
              .within(0, 1));

  public static final Option<Integer> PREDICTIVE =
      GROUP.add(
          Option.of(
                  "predictive",
                  ValueType.INTEGER,
                  "In place of --null-share: exactly this many are predictive, with effects of 0.5 and -0.5.")
              .check(count -> count >= 0, "must not be negative")
              .needs(
                  options -> !options.isChanged(NULL_SHARE) && effectsFit(options),
                  "ten more --biomarkers than have effects, and no --null-share"));

  public static final Option<Double> EFFECT_SIZE =
      GROUP.add(
          Option.of(
                  "effect-size",
                  ValueType.number("FACTOR"),
                  "Multiplies the paper's effects, which are near 0.2 or -0.5.")
              .byDefault(1.0)
              .within(0, 100));

  public static final Option<Boolean> ONE_ARM =
      GROUP.add(
          Option.of(
              "one-arm",
              ValueType.SWITCH,
              "Predictive biomarkers act in the treated alone, not oppositely in the two arms."));

  public static final Option<Integer> PROGNOSTIC =
      GROUP.add(
          Option.of(
                  "prognostic",
                  ValueType.INTEGER,
                  "How many more biomarkers act alike in both arms.")
              .byDefault(0)
              .check(count -> count >= 0, "must not be negative")
              .needs(SimulationOptions::effectsFit, "ten more --biomarkers than have effects"));

  public static final Option<Double> PROGNOSTIC_SIZE =
      GROUP.add(
          Option.of("prognostic-size", ValueType.number("SIZE"), "The size of their effects.")
              .byDefault(1.0)
              .within(0, 100)
              .needs(options -> options.get(PROGNOSTIC) > 0, "--prognostic"));

  public static final Option<List<String>> SLOPES =
      GROUP.add(
          Option.of(
                  "slopes",
                  ValueType.list("CONTROL:TREATED"),
                  "In place of all the paper's effects: the outcome's slope in each arm, for each of the first biomarkers.")
              .check(
                  pairs -> pairs.stream().allMatch(pair -> pair.matches(SLOPE + ":" + SLOPE)),
                  "must be pairs of numbers under 1000 in size, such as 5:10,-8:-3")
              .needs(
                  SimulationOptions::slopesStandAlone,
                  "a biomarker for each pair, and no --null-share, --predictive, --effect-size, --one-arm or --prognostic"));
  public static final Option<Double> STEP =
      GROUP.add(
          Option.of(
                  "step",
                  ValueType.number("SDS"),
                  "Predictive biomarkers act by a step: as 1 above this many deviations from their mean, and else as -1.")
              .within(-3, 3));
  public static final Option<Double> NOISE =
      GROUP.add(
          Option.of("noise", ValueType.number("SD"), "Of the outcome, on the effects' scale.")
              .byDefault(5.0)
              .within(0, 100));

  public static final Option<Double> TREATED_NOISE = armNoise("treated", "the treated");

  public static final Option<Double> CONTROL_NOISE = armNoise("control", "the controls");

  public static final Option<Double> OUTLIER =
      GROUP.add(
          Option.of(
                  "outlier",
                  ValueType.number("SDS"),
                  "Put the first patient's outcome this many deviations of the noise above its mean.")
              .within(-1_000, 1_000)
              .needs(
                  options -> options.get(OUTCOME_TYPE) == OutcomeType.CONTINUOUS,
                  "--outcome-type continuous"));

  public static final Option<Double> TREATMENT_EFFECT =
      GROUP.add(
          Option.of(
                  "treatment-effect",
                  ValueType.number("SIZE"),
                  "Added for the treated and taken from the controls, on the same scale.")
              .byDefault(0.0)
              .within(-100, 100));

  public static final Option<Double> TREATED_RESPONSE = armResponse("treated", "the treated");

  public static final Option<Double> CONTROL_RESPONSE = armResponse("control", "the controls");

  public static final Option<Double> HAZARD_RATIO =
      GROUP.add(
          Option.of(
                  "hazard-ratio",
                  ValueType.number("RATIO"),
                  "Multiplies each treated patient's hazard, at all times.")
              .byDefault(1.0)
              .within(0.1, 10)
              .needs(
                  options ->
                      options.get(OUTCOME_TYPE) == OutcomeType.SURVIVAL
                          && !options.isChanged(CohortOptions.MEASURE)
                          && noise(options, TREATED_NOISE) > 0,
                  "--outcome-type survival, no other --measure, and some --noise"));

  public static final Option<Double> CONFOUNDING =
      GROUP.add(
          Option.of(
                  "confounding",
                  ValueType.number("FACTOR"),
                  "0 for a randomised trial, 1 for the paper's mild confounding, 5 for strong.")
              .byDefault(1.0)
              .within(0, 20));

  public static final Option<Double> TREATED_SHARE =
      GROUP.add(
          Option.of(
                  "treated-share",
                  ValueType.number("SHARE"),
                  "An average patient's chance of being treated.")
              .byDefault(0.5)
              .within(0.01, 0.99));

  public static final Option<Double> CORRELATION =
      GROUP.add(
          Option.of(
                  "correlation",
                  ValueType.number("R"),
                  "Between neighbouring biomarkers, or within a block.")
              .byDefault(0.1)
              .within(0, 0.99));

  public static final Option<Integer> BLOCK_SIZE =
      GROUP.add(
          Option.of(
                  "block-size",
                  ValueType.INTEGER,
                  "Correlate biomarkers in blocks of this size; 0 is by distance.")
              .byDefault(0)
              .check(size -> size >= 0, "must not be negative")
              .needs(SimulationOptions::tileFits, "at least as many --biomarkers"));

  public static final Option<Double> COVARIATE_SHARE =
      GROUP.add(
          Option.of(
                  "covariate-share",
                  ValueType.number("SHARE"),
                  "The share of biomarkers that correlate 0.8 with z1, as with a batch.")
              .byDefault(0.0)
              .within(0, 1));

  public static final Option<Double> VARIANT_FREQUENCY =
      GROUP.add(
          Option.of(
                  "variant-frequency",
                  ValueType.number("SHARE"),
                  "Make each biomarker a 0/1 variant that this share of patients carry; 0 gives normal values.")
              .byDefault(0.0)
              .check(
                  share -> share == 0 || (share >= 0.0001 && share <= 0.5),
                  "must be from 0.0001 to 0.5"));

  public static final Option<Double> SKEW =
      GROUP.add(
          Option.of(
                  "skew",
                  ValueType.number("SD"),
                  "Make the values log-normal, with this standard deviation of their logs; 0 gives normal values.")
              .byDefault(0.0)
              .check(sd -> sd == 0 || (sd >= 0.1 && sd <= 3), "must be from 0.1 to 3")
              .needs(
                  options -> !options.isChanged(VARIANT_FREQUENCY),
                  "continuous values: leave out --variant-frequency"));

  /** What {@code simulate} alone takes. */
  public static final OptionGroup SIMULATE = new OptionGroup("simulate");

  public static final Option<Integer> REPLICATE =
      SIMULATE.add(
          Option.of(
                  "replicate",
                  ValueType.INTEGER,
                  "Which of the replicates that study makes from this seed.")
              .byDefault(1)
              .within(1, 100_000));

  public static final Option<Boolean> FRESH =
      SIMULATE.add(
          Option.of(
              "fresh",
              ValueType.SWITCH,
              "Other patients with that replicate's effects, and their true mean outcome in each arm."));

  /** What {@code study} alone takes. */
  public static final OptionGroup STUDY = new OptionGroup("study");

  public static final Option<Integer> REPLICATES =
      STUDY.add(
          Option.of("replicates", ValueType.INTEGER, "How many studies to make and screen.")
              .byDefault(100)
              .within(1, 100_000));

  public static final Option<Boolean> RULE =
      STUDY.add(
          Option.of(
              "rule",
              ValueType.SWITCH,
              "Also train and validate the treatment rule in each study."));

  /** The kind of outcome that is simulated, which for survival is that of its measure. */
  public static OutcomeType outcomeType(Options options) {
    OutcomeType type = options.get(OUTCOME_TYPE);
    return type == OutcomeType.SURVIVAL ? options.get(CohortOptions.MEASURE).type() : type;
  }

  /** Checks a design's outcome, and returns the options with which {@code screen} would read it. */
  public static Options withOutcome(Options options) {
    OutcomeType type = outcomeType(options);
    for (Option<?> option : List.of(CohortOptions.MEASURE, CohortOptions.HORIZON)) {
      if (options.isChanged(option) && type.unmeasured() != OutcomeType.SURVIVAL) {
        throw new InputException(option.flag() + " needs --outcome-type survival.");
      }
    }
    if ((type.hasHorizon() || type.impliesMainEffects())
        && Math.min(noise(options, TREATED_NOISE), noise(options, CONTROL_NOISE)) == 0) {
      throw new InputException(
          "For this outcome the effects are counted in deviations of the noise, so --noise must be above 0.");
    }
    Options read = options.with(CohortOptions.OUTCOME_TYPE, type.unmeasured());
    return type.hasHorizon() && !options.isChanged(CohortOptions.HORIZON)
        ? read.with(CohortOptions.HORIZON, USUAL_HORIZON)
        : read;
  }

  /** An arm's own noise, or else that of both. */
  public static double noise(Options options, Option<Double> ofArm) {
    return Objects.requireNonNullElse(options.find(ofArm), options.get(NOISE));
  }

  private static Option<Double> armNoise(String arm, String patients) {
    return GROUP.add(
        Option.of(
                arm + "-noise",
                ValueType.number("SD"),
                "In place of --noise, for " + patients + ".")
            .within(0, 100));
  }

  private static Option<Double> armResponse(String arm, String patients) {
    return GROUP.add(
        Option.of(
                arm + "-response",
                ValueType.number("SHARE"),
                "The share of " + patients + " who respond, on average.")
            .within(0.001, 0.999)
            .needs(
                options ->
                    options.get(OUTCOME_TYPE) == OutcomeType.BINARY
                        && !options.isChanged(TREATMENT_EFFECT),
                "--outcome-type binary, and no --treatment-effect"));
  }

  private static boolean effectsFit(Options options) {
    long predictive = Objects.requireNonNullElse(options.find(PREDICTIVE), 0);
    return predictive + options.get(PROGNOSTIC) + 10 <= options.get(BIOMARKERS);
  }

  private static boolean slopesStandAlone(Options options) {
    return options.get(SLOPES).size() <= options.get(BIOMARKERS)
        && Stream.of(NULL_SHARE, PREDICTIVE, EFFECT_SIZE, ONE_ARM, PROGNOSTIC)
            .noneMatch(options::isChanged);
  }

  private static boolean tileFits(Options options) {
    return options.get(BLOCK_SIZE) <= options.get(BIOMARKERS);
  }

  private SimulationOptions() {}
}
