package odpscreen.io.format.layout;

import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/** Words the errors about one value of a table that has no line numbers to point at. */
public final class CellFaults {
  private CellFaults() {}

  public static InputException infinite(
      String source, String biomarker, String patient, double value) {
    return of(
        source,
        biomarker,
        patient,
        "the value is "
            + value
            + ". Make it null if it is missing; if it is the log of zero, add a small count before taking logs.");
  }

  static InputException twoValues(
      String source, String biomarker, String patient, double one, double other, String advice) {
    return of(
        source,
        biomarker,
        patient,
        "there are two values, "
            + Math.min(one, other)
            + " and "
            + Math.max(one, other)
            + ". Keep one row for each biomarker and patient: of several visits, the one before treatment. "
            + advice
            + "If a column tells two biomarkers of one name apart, name it with --annotation-columns.");
  }

  private static InputException of(String source, String biomarker, String patient, String what) {
    return new InputException(
        "%s, biomarker %s, patient %s: %s"
            .formatted(source, Words.quote(biomarker), Words.quote(patient), what));
  }
}
