package odpscreen.data.tile;

import java.util.List;
import java.util.regex.Pattern;

/** A fact about a row that its reader knows, and that its values no longer show. */
public enum RowMark {
  /** The row is a total, a count of unassigned reads, a decoy or a control. */
  NOT_A_BIOMARKER,
  /** The user named the row in {@code --exclude-biomarkers}, which also makes it no biomarker. */
  EXCLUDED,
  /** The row is named as an array's or an assay's control is, and is screened all the same. */
  CONTROL_PROBE,
  /** The variant has missing calls, and none of the reference genotype. */
  NO_REFERENCE_CALLS,
  /** The row's counts are all 0, so its log-cpm varies with depth alone. */
  NEVER_COUNTED,
  /** The gene is mutated in a patient whose panel is not listed as covering it. */
  MUTATED_OFF_PANEL,
  /** The row is named as an outcome is, or as something measured during treatment. */
  NAMED_AS_LATER,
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

  /**
   * How the controls of Affymetrix, Agilent and NanoString are named, and the ERCC and SIRV
   * spike-ins.
   */
  public static final List<String> CONTROL_PROBES =
      List.of(
          "AFFX-*",
          "AFFX.*",
          "AFFX_*",
          "ERCC-0*",
          "ERCC.0*",
          "ERCC_0*",
          "SIRV*",
          "(+)E1A_*",
          "(+)eQC-*",
          "(-)3xSLv1",
          "DarkCorner*",
          "GE_BrightCorner",
          "NegativeControl*",
          "NegProbe*",
          "NEG_*(0)",
          "POS_*(*)");

  public static boolean namesNoBiomarker(String name) {
    return NO_BIOMARKER.matcher(name).matches();
  }

  short bit() {
    return (short) (1 << ordinal());
  }
}
