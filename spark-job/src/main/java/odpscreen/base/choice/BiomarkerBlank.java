package odpscreen.base.choice;

/** What a missing value of the matrix means. */
public enum BiomarkerBlank implements Choice {
  /** It is not known. */
  MISSING,
  /** The thing is absent, or the gene is wild type. */
  ZERO,
  /** It is below detection, and stands at half the biomarker's least value. */
  HALF_MIN
}
