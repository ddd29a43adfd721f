package odpscreen.simulation;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Makes consecutive biomarkers of a study, from any starting point. */
public final class Rows {
  /** The first so many biomarkers shape the covariates, the treatment and the prognosis. */
  static final int LEADING = 10;

  private static final double FOLLOWING = 0.8;
  private static final double FORGOTTEN = 1e-9;

  /** Values have four decimals, so that every file format holds the very numbers that were used. */
  private static final double UNITS = 1e4;

  private final TrialDesign.Panel panel;
  private final long seed;
  private final double[] covariate;
  private final double carrierLimit;
  private final double[] latent;
  private final double[] own;
  private final double[] shared;
  private final int start;
  private int next;

  /** {@code covariate} is z₁; the leading biomarkers don't read it. */
  Rows(TrialDesign design, long seed, double[] covariate, int first) {
    this.panel = design.panel();
    this.seed = seed;
    this.covariate = covariate;
    this.carrierLimit = Math.sqrt(2) * Erf.erfcInv(2 * panel.variantFrequency());
    this.latent = new double[design.patients()];
    this.own = new double[design.patients()];
    this.shared = new double[design.patients()];
    // A chain of neighbours is started far enough back to forget where it began.
    int runUp =
        panel.blockSize() > 0
            ? 0
            : (int) Math.ceil(Math.log(FORGOTTEN) / Math.log(panel.correlation()));
    this.start = Math.max(0, first - runUp);
    this.next = start;
    while (next < first) {
      advance();
    }
  }

  public static boolean followsCovariate(TrialDesign.Panel panel, int biomarker) {
    return biomarker >= LEADING
        && Math.floor((biomarker + 1) * panel.covariateShare())
            > Math.floor(biomarker * panel.covariateShare());
  }

  /** The next biomarker's values. */
  public double[] next(double[] into) {
    boolean follows = followsCovariate(panel, next);
    advance();
    System.arraycopy(latent, 0, into, 0, into.length);
    if (follows) {
      Arrays.setAll(
          into, i -> FOLLOWING * covariate[i] + Math.sqrt(1 - FOLLOWING * FOLLOWING) * latent[i]);
    }
    if (panel.skew() > 0) {
      Arrays.setAll(into, i -> StrictMath.exp(panel.skew() * into[i]));
    }
    boolean variant = panel.variantFrequency() > 0;
    for (int i = 0; i < into.length; i++) {
      into[i] =
          variant ? (into[i] > carrierLimit ? 1 : 0) : Math.rint(into[i] * UNITS) / UNITS + 0.0;
    }
    return into;
  }

  private void advance() {
    new Draws(seed, Draws.Purpose.BIOMARKER, next).normals(own);
    double rho = panel.correlation();
    if (panel.blockSize() == 0) {
      mix(next == start ? 0 : rho, latent);
    } else {
      if (next == start || next % panel.blockSize() == 0) {
        new Draws(seed, Draws.Purpose.BLOCK, next / panel.blockSize()).normals(shared);
      }
      mix(Math.sqrt(rho), shared);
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
