package odpscreen.base.option;

import odpscreen.base.choice.Centring;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.choice.ScoreSource;
import odpscreen.base.choice.Ties;
import odpscreen.base.choice.Transform;

/** How the biomarkers are prepared, fitted and selected. */
public final class MethodOptions {
  public static final OptionGroup GROUP = new OptionGroup("method");

  public static final Option<PropensitySource> PROPENSITY =
      GROUP.add(
          Option.of(
                  "propensity",
                  ValueType.parsed("SOURCE", PropensitySource::new),
                  "Each patient's chance of being treated: randomized, a number, column:NAME, logistic or lasso.")
              .byDefault(new PropensitySource("randomized"))
              .namesColumns(PropensitySource::columns));

  public static final Option<String> FOLDS_COLUMN =
      GROUP.add(
          Option.of(
                  "folds-column",
                  ValueType.text("COLUMN"),
                  "The lasso's folds. Default: ten, drawn from the seed.")
              .needs(MethodOptions::usesLasso, "--propensity lasso")
              .namesColumns());

  public static final Option<Boolean> CROSS_FIT =
      GROUP.add(
          Option.of(
                  "cross-fit",
                  ValueType.SWITCH,
                  "Give each patient the lasso that left their fold out.")
              .needs(MethodOptions::usesLasso, "--propensity lasso"));

  public static final Option<Integer> COMPONENTS =
      GROUP.add(
          Option.of(
                  "components",
                  ValueType.INTEGER,
                  "Add this many principal components to the covariates, to take out what moves most biomarkers at once.")
              .byDefault(0)
              .within(0, 50));

  public static final Option<ScoreSource> PROGNOSTIC_SCORE =
      GROUP.add(
          Option.of(
                  "prognostic-score",
                  ValueType.parsed("SOURCE", ScoreSource::new),
                  "Take what predicts the outcome in both arms out of every test: none, learn (from all biomarkers) or column:NAME (your own score). It implies --main-effects.")
              .byDefault(ScoreSource.NONE)
              .namesColumns(ScoreSource::columns));
  public static final Option<Loss> LOSS =
      GROUP.add(
          Option.of("loss", ValueType.choice(Loss.values()), "How the propensity enters the fits.")
              .byDefault(Loss.WEIGHTING));

  public static final Option<Boolean> MAIN_EFFECTS =
      GROUP.add(
          Option.of(
              "main-effects",
              ValueType.SWITCH,
              "Add the biomarker and the covariates as plain terms. Advised for survival."));

  public static final Option<Ties> TIES =
      GROUP.add(
          Option.of("ties", ValueType.choice(Ties.values()), "For tied event times.")
              .byDefault(Ties.EFRON));

  public static final Option<Boolean> PAPER =
      GROUP.add(
          Option.of(
              "paper", ValueType.SWITCH, "The method as published, without our two corrections."));

  public static final Option<Transform> TRANSFORM =
      GROUP.add(
          Option.of(
                  "transform",
                  ValueType.choice(Transform.values()),
                  "log-cpm for sequencing counts; log2, of 1 + the value, for intensities and TPM; log2-exact, of the value itself, for concentrations; rank-normal for heavy tails.")
              .byDefault(Transform.NONE));

  public static final Option<Centring> CENTRE =
      GROUP.add(
          Option.of(
                  "centre",
                  ValueType.choice(Centring.values()),
                  "With --strata, where each biomarker is centred: within strata, which suits pooled studies with shifts between them, or overall, which suits one stratified trial.")
              .byDefault(Centring.STRATA));

  public static final Option<Boolean> NO_SCALE =
      GROUP.add(
          Option.of(
              "no-scale",
              ValueType.SWITCH,
              "Give beta, and learn its prior, per unit of a biomarker and not per standard deviation."));

  public static final Option<Double> MAX_MISSING =
      GROUP.add(
          Option.of(
                  "max-missing",
                  ValueType.number("SHARE"),
                  "Skip a biomarker missing in more than this share of patients.")
              .byDefault(0.2)
              .check(
                  share -> share >= 0 && share <= 1, "must be a share from 0 to 1, such as 0.2"));

  public static final Option<Integer> MIN_MAC =
      GROUP.add(
          Option.of(
                  "min-mac",
                  ValueType.INTEGER,
                  "Skip a variant with fewer copies of its minor allele.")
              .byDefault(0)
              .check(count -> count >= 0, "must not be negative"));

  public static final Option<Method> METHOD =
      GROUP.add(
          Option.of(
                  "method",
                  ValueType.choice(new Method[] {Method.ODP_P, Method.ODP_N, Method.CALIBRATED}),
                  "What ranks and selects.")
              .byDefault(Method.ODP_P));

  public static final Option<Double> FDR =
      GROUP.add(
          Option.of("fdr", ValueType.number("LEVEL"), "The false discovery rate to select at.")
              .byDefault(0.05)
              .check(level -> level > 0 && level < 1, "must lie between 0 and 1, such as 0.05"));

  public static final Option<Boolean> NO_COMPARE =
      GROUP.add(
          Option.of(
              "no-compare",
              ValueType.SWITCH,
              "Compute the chosen method alone: quicker, but nothing is checked."));

  public static final Option<Integer> KNOTS =
      GROUP.add(
          Option.of("knots", ValueType.INTEGER, "The points on which the prior is learnt.")
              .byDefault(100)
              .within(2, 2_000));

  public static final Option<Integer> MAX_ITERATIONS =
      GROUP.add(
          Option.of(
                  "max-iterations",
                  ValueType.INTEGER,
                  "The most EM steps; many more inflate the discoveries.")
              .byDefault(100)
              .within(1, 1_000_000));

  public static final Option<Integer> REDRAWS =
      GROUP.add(
          Option.of(
                  "flips",
                  ValueType.INTEGER,
                  "How often the calibrated check draws treatment again.")
              .alias("redraws")
              .byDefault(199)
              .within(19, 9_999));

  public static final Option<Long> SEED =
      GROUP.add(Option.of("seed", ValueType.LONG, "The seed of all that is random.").byDefault(1L));

  /** Whether the models have main effects, be they asked for or implied. */
  public static boolean hasMainEffects(Options options) {
    OutcomeType type = options.find(CohortOptions.OUTCOME_TYPE);
    return options.get(MAIN_EFFECTS)
        || (type != null && type.impliesMainEffects())
        || options.isChanged(CohortOptions.ADJUST)
        || options.isChanged(PROGNOSTIC_SCORE);
  }

  private static boolean usesLasso(Options options) {
    return options.get(PROPENSITY).kind() == PropensitySource.Kind.LASSO;
  }

  private MethodOptions() {}
}
