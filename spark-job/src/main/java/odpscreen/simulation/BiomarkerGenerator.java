package odpscreen.simulation;

import java.util.Arrays;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import org.apache.commons.math3.special.Erf;

/**
 * Makes consecutive biomarkers of a study, from any starting point. They correlate as ρ^distance
 * or, given a block size, as ρ within blocks and not between them.
 */
public final class BiomarkerGenerator {
  /** This many biomarkers at the start shape the covariates, the treatment and the prognosis. */
  static final int LEADING = 10;

  private static final double FOLLOWING = 0.8;

  /** A chain of neighbours has forgotten its start once their correlation falls to this. */
  private static final double FORGOTTEN = 1e-9;

  /** Values have four decimals, so that every file format holds the very numbers that were used. */
  private static final double UNITS = 1e4;

  private final double correlation;
  private final int blockSize;
  private final double covariateShare;
  private final double variantFrequency;
  private final double skew;
  private final long seed;
  private final double[] covariate;
  private final double carrierLimit;
  private final double[] latent;
  private final double[] own;
  private final double[] shared;
  private final int start;
  private int next;

  /**
   * Starts at the biomarker {@code first}. {@code covariate} is z₁, which the leading biomarkers
   * don't read.
   */
  BiomarkerGenerator(Options options, long seed, double[] covariate, int first) {
    correlation = options.get(SimulationOptions.CORRELATION);
    blockSize = options.get(SimulationOptions.BLOCK_SIZE);
    covariateShare = options.get(SimulationOptions.COVARIATE_SHARE);
    variantFrequency = options.get(SimulationOptions.VARIANT_FREQUENCY);
    skew = options.get(SimulationOptions.SKEW);
    this.seed = seed;
    this.covariate = covariate;
    this.carrierLimit = Math.sqrt(2) * Erf.erfcInv(2 * variantFrequency);
    this.latent = new double[options.get(SimulationOptions.PATIENTS)];
    this.own = new double[latent.length];
    this.shared = new double[latent.length];
    // A chain of neighbours is started far enough back to forget where it began.
    int runUp = blockSize > 0 ? 0 : (int) Math.ceil(Math.log(FORGOTTEN) / Math.log(correlation));
    this.start = Math.max(0, first - runUp);
    this.next = start;
    while (next < first) {
      advance();
    }
  }

  /** The true mean of every biomarker. */
  double mean() {
    return skew > 0 ? StrictMath.exp(skew * skew / 2) : variantFrequency;
  }

  /** The true standard deviation of every biomarker. */
  double sd() {
    if (skew > 0) {
      return mean() * Math.sqrt(StrictMath.expm1(skew * skew));
    }
    return variantFrequency == 0 ? 1 : Math.sqrt(variantFrequency * (1 - variantFrequency));
  }

  /** Whether a biomarker is among the fraction that correlate with the covariate z₁. */
  static boolean followsCovariate(double covariateShare, int biomarker) {
    return biomarker >= LEADING
        && Math.floor((biomarker + 1) * covariateShare) > Math.floor(biomarker * covariateShare);
  }

  /** The next biomarker's values. */
  public double[] next(double[] into) {
    boolean follows = followsCovariate(covariateShare, next);
    advance();
    System.arraycopy(latent, 0, into, 0, into.length);
    if (follows) {
      Arrays.setAll(
          into, i -> FOLLOWING * covariate[i] + Math.sqrt(1 - FOLLOWING * FOLLOWING) * latent[i]);
    }
    if (skew > 0) {
      Arrays.setAll(into, i -> StrictMath.exp(skew * into[i]));
    }
    boolean variant = variantFrequency > 0;
    for (int i = 0; i < into.length; i++) {
      into[i] =
          variant ? (into[i] > carrierLimit ? 1 : 0) : Math.rint(into[i] * UNITS) / UNITS + 0.0;
    }
    return into;
  }

  private void advance() {
    new RandomStream(seed, RandomStream.Purpose.BIOMARKER, next).normals(own);
    if (blockSize == 0) {
      mix(next == start ? 0 : correlation, latent);
    } else {
      if (next == start || next % blockSize == 0) {
        new RandomStream(seed, RandomStream.Purpose.BLOCK, next / blockSize).normals(shared);
      }
      mix(Math.sqrt(correlation), shared);
    }
    next++;
  }

  private void mix(double loading, double[] source) {
    double rest = Math.sqrt(1 - loading * loading);
    for (int i = 0; i < latent.length; i++) {
      latent[i] = loading * source[i] + rest * own[i];
    }
  }
}
