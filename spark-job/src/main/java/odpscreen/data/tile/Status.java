package odpscreen.data.tile;

import java.util.Locale;

/**
 * What became of a biomarker in one test. It may be set aside before any test, or the test's fit
 * may fail.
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
