package odpscreen.data.patient;

import org.jspecify.annotations.Nullable;

/**
 * One patient of either file, and where their data are.
 *
 * @param id as the clinical table spells it, or the matrix where they are only there
 * @param clinicalRow -1 where they are not in the clinical table
 * @param matrixColumn their place among the matrix's patients, or -1
 * @param setAside why matching left this entry out though it was found, such as {@code
 *     second_sample}
 */
public record PatientLink(String id, int clinicalRow, int matrixColumn, @Nullable String setAside) {
  /** Why they can't be analysed, or null where they can. */
  public @Nullable String whyUnmatched() {
    if (setAside != null) {
      return setAside;
    }
    return clinicalRow < 0 ? "not_in_clinical" : matrixColumn < 0 ? "not_in_biomarkers" : null;
  }
}
