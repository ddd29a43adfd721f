package odpscreen.data.result;

import java.util.Locale;

/**
 * Which methods select a biomarker, as the summary's shortlist says it, from the most trusted down.
 */
public enum Standing {
  /** Selected by the chosen method and by the calibrated check. */
  CONFIRMED,
  /**
   * Selected by the chosen method, with no second check: none was run, or that method is the check.
   */
  SELECTED,
  /** Selected by the calibrated check, and not by the chosen method. */
  CHECK_ONLY,
  /** Selected by the chosen method, and not by the calibrated check. */
  LEAD,
  NOT_SELECTED;

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
