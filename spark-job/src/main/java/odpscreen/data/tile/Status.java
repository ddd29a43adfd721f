package odpscreen.data.tile;

import java.util.Locale;

/**
 * What became of a biomarker. Only {@code OK} ones have an estimate, and take part in the prior.
 * The calibrated check also tests those whose fit failed.
 */
public enum Status {
  OK,
  TOO_MANY_MISSING,
  CONSTANT,
  LOW_ALLELE_COUNT,
  UNBOUNDED,
  SINGULAR,
  NOT_CONVERGED,
  NOT_A_BIOMARKER;

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
