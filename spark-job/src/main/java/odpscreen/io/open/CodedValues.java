package odpscreen.io.open;

import java.util.List;
import java.util.stream.DoubleStream;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.text.Notation;

/**
 * Makes the numbers of {@code --biomarker-missing} missing, and a missing value 0 where it means
 * that, in any format.
 */
final class CodedValues {
  private CodedValues() {}

  /** The matrix without its coded values. Codes that are words are left to the readers of text. */
  static MatrixSource read(MatrixSource matrix, List<String> given, boolean blankIsZero) {
    // Stored as a float, -99.9 comes back as another double.
    double[] codes =
        given.stream()
            .mapToDouble(code -> Notation.POINT.parse(code.strip()))
            .filter(Double::isFinite)
            .flatMap(code -> DoubleStream.of(code, code == Math.rint(code) ? code : (float) code))
            .distinct()
            .toArray();
    if (codes.length == 0 && !blankIsZero) {
      return matrix;
    }
    return matrix.withReader(
        matrix.annotationColumns(),
        columns -> {
          int patients = columns.length;
          return matrix
              .tiles(columns)
              .map(
                  tile ->
                      TileEdits.changeValues(
                          tile, patients, (values, row) -> readRow(values, codes, blankIsZero)));
        });
  }

  private static void readRow(double[] values, double[] codes, boolean blankIsZero) {
    for (double code : codes) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == code ? Double.NaN : values[i];
      }
    }
    for (int i = 0; blankIsZero && i < values.length; i++) {
      values[i] = Double.isNaN(values[i]) ? 0 : values[i];
    }
  }
}
