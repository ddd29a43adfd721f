package odpscreen.data.tile;

import java.util.regex.Pattern;

/** A fact about a row that its reader knows, and that its values no longer show. */
public enum RowMark {
  /** The row is a total, a count of unassigned reads, a decoy or a control. */
  NOT_A_BIOMARKER,
  /** The row's counts are all 0, so its log-cpm varies with depth alone. */
  NEVER_COUNTED,
  HAPLOID_CALLS,
  /** The row's name reads like 1-Mar. */
  NAMED_AS_DATE,
  /** The row's name is a whole number that a spreadsheet shows as a date of recent decades. */
  NAMED_AS_DAY_NUMBER,
  NAMED_AS_OTHER_NUMBER;

  /**
   * Matches HTSeq's and STAR's summaries, a spreadsheet's totals, and MaxQuant's decoys and
   * contaminants.
   */
  private static final Pattern NO_BIOMARKER =
      Pattern.compile(
          "X?_*(no_feature|too_low_aQual|not_aligned|alignment_not_unique)|X?__ambiguous|N_(unmapped|multimapping|noFeature|ambiguous)|Unassigned_[A-Z]\\w+|(REV|CON)__.*"
              + "|(?i:(grand[ ._]?|column[ ._]?)?(totals?|sum)([ ._]?(reads|counts?))?:?|lib(rary)?[ ._]?size)");

  public static boolean namesNoBiomarker(String name) {
    return NO_BIOMARKER.matcher(name).matches();
  }

  byte bit() {
    return (byte) (1 << ordinal());
  }
}
