package odpscreen.simulation;

import java.io.Serializable;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the biomarkers of a simulated study do, each for one standard deviation.
 *
 * @param nullShare the probability that a β is 0; the others are drawn from 0.3 N(0.2, 0.1²) + 0.7
 *     N(-0.5, 0.1²)
 * @param predictive in place of that, how many have a β of ±0.5
 * @param size the factor on every β
 * @param oneArm whether each β comes with an equal α, which cancels it in the controls
 * @param prognostic how many others have an α of ±{@code prognosticSize}
 */
public record Effects(
    int biomarkers,
    double nullShare,
    @Nullable Integer predictive,
    double size,
    boolean oneArm,
    int prognostic,
    double prognosticSize)
    implements Serializable {
  private static final double FIXED_SIZE = 0.5;

  static Effects of(Options options) {
    return new Effects(
        options.get(SimulationOptions.BIOMARKERS),
        options.get(SimulationOptions.NULL_SHARE),
        options.find(SimulationOptions.PREDICTIVE),
        options.get(SimulationOptions.EFFECT_SIZE),
        options.get(SimulationOptions.ONE_ARM),
        options.get(SimulationOptions.PROGNOSTIC),
        options.get(SimulationOptions.PROGNOSTIC_SIZE));
  }

  boolean anyPredictive() {
    return predictive == null ? nullShare < 1 : predictive > 0;
  }

  /** β. */
  double interaction(long seed, int biomarker) {
    if (predictive != null) {
      return signed(slot(biomarker), predictive, size * FIXED_SIZE);
    }
    Draws draws = new Draws(seed, Draws.Purpose.EFFECT, biomarker);
    if (draws.uniform() < nullShare) {
      return 0;
    }
    return size * ((draws.uniform() < 0.3 ? 0.2 : -0.5) + 0.1 * draws.normal());
  }

  /** α. */
  double main(long seed, int biomarker) {
    return signed(slot(biomarker) - counted(), prognostic, prognosticSize)
        + (oneArm ? interaction(seed, biomarker) : 0);
  }

  private int counted() {
    return predictive == null ? 0 : predictive;
  }

  /**
   * The counted effects stand evenly apart after the leading biomarkers, so that they correlate
   * little. This is a biomarker's number among those places, or -1.
   */
  private int slot(int biomarker) {
    int stride = Math.max(1, (biomarkers - Rows.LEADING) / Math.max(1, counted() + prognostic));
    int place = biomarker - Rows.LEADING;
    return place >= 0 && place % stride == 0 ? place / stride : -1;
  }

  private static double signed(int slot, int count, double value) {
    return slot < 0 || slot >= count ? 0 : slot % 2 == 0 ? value : 0 - value;
  }

  String describeSize() {
    return (predictive == null
            ? TrialDesign.plain(size) + " times the paper's"
            : "±" + TrialDesign.plain(size * FIXED_SIZE))
        + (oneArm ? ", in the treated arm only" : "");
  }

  String describePrognostic() {
    return Words.number(prognostic) + " more, each ±" + TrialDesign.plain(prognosticSize);
  }
}
