package odpscreen.simulation;

import java.util.List;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the biomarkers of a simulated study do, each for one standard deviation.
 *
 * @param nullProportion the probability that a β is 0; the others are drawn from 0.3 N(0.2, 0.1²) +
 *     0.7 N(-0.5, 0.1²)
 * @param predictive how many have a β of ±0.5; if given, it replaces {@code nullProportion}
 * @param size the factor on every β
 * @param oneArm whether each β comes with an equal α, which cancels it in the controls
 * @param prognostic how many others have an α of ±{@code prognosticSize}
 * @param listed the first biomarkers' effects; if there are any, nothing else has one
 */
record Effects(
    int biomarkers,
    double nullProportion,
    @Nullable Integer predictive,
    double size,
    boolean oneArm,
    int prognostic,
    double prognosticSize,
    List<Listed> listed) {
  /** A slope of α + β in the treated, and α − β in the controls. */
  record Listed(double main, double interaction) {
    static Listed of(String slopes) {
      double control = Double.parseDouble(slopes.substring(0, slopes.indexOf(':')));
      double treated = Double.parseDouble(slopes.substring(slopes.indexOf(':') + 1));
      return new Listed((treated + control) / 2, (treated - control) / 2);
    }
  }

  static final double FIXED_SIZE = 0.5;

  static Effects of(Options options) {
    return new Effects(
        options.get(SimulationOptions.BIOMARKERS),
        options.get(SimulationOptions.NULL_SHARE),
        options.find(SimulationOptions.PREDICTIVE),
        options.get(SimulationOptions.EFFECT_SIZE),
        options.get(SimulationOptions.ONE_ARM),
        options.get(SimulationOptions.PROGNOSTIC),
        options.get(SimulationOptions.PROGNOSTIC_SIZE),
        options.get(SimulationOptions.SLOPES).stream().map(Listed::of).toList());
  }

  boolean anyPredictive() {
    if (!listed.isEmpty()) {
      return listed.stream().anyMatch(one -> one.interaction() != 0);
    }
    return predictive == null ? nullProportion < 1 : predictive > 0;
  }

  /** A biomarker's interaction with treatment, β. */
  double interaction(long seed, int biomarker) {
    if (!listed.isEmpty()) {
      return biomarker < listed.size() ? listed.get(biomarker).interaction() : 0;
    }
    if (predictive != null) {
      return signed(slot(biomarker), predictive, size * FIXED_SIZE);
    }
    RandomStream random = new RandomStream(seed, RandomStream.Purpose.EFFECT, biomarker);
    if (random.uniform() < nullProportion) {
      return 0;
    }
    return size * ((random.uniform() < 0.3 ? 0.2 : -0.5) + 0.1 * random.normal());
  }

  /** A biomarker's linear main effect, α. */
  double main(long seed, int biomarker) {
    if (biomarker < listed.size()) {
      return listed.get(biomarker).main();
    }
    return signed(slot(biomarker) - counted(), prognostic, prognosticSize)
        + (oneArm ? interaction(seed, biomarker) : 0);
  }

  /**
   * The factor on the design's fixed terms: those of the first six biomarkers, and of z₁ and z₂.
   */
  double fixedTerms() {
    return listed.isEmpty() ? 1 : 0;
  }

  private int counted() {
    return predictive == null ? 0 : predictive;
  }

  /**
   * The biomarkers with a counted effect are evenly spaced after the leading ones, so that they
   * correlate little. This returns a biomarker's index among those slots, or -1.
   */
  private int slot(int biomarker) {
    int stride =
        Math.max(
            1, (biomarkers - BiomarkerGenerator.LEADING) / Math.max(1, counted() + prognostic));
    int offset = biomarker - BiomarkerGenerator.LEADING;
    return offset >= 0 && offset % stride == 0 ? offset / stride : -1;
  }

  private static double signed(int slot, int count, double value) {
    return slot < 0 || slot >= count ? 0 : slot % 2 == 0 ? value : 0 - value;
  }
}
