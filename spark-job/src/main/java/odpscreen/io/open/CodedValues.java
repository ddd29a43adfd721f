package odpscreen.io.open;

import java.util.List;
import java.util.stream.DoubleStream;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.text.Notation;

/** Makes the numbers of {@code --biomarker-missing} missing, in any format. */
final class CodedValues {
  private CodedValues() {}

  /** The matrix without its coded values. Codes that are words are left to the readers of text. */
  static MatrixSource blank(MatrixSource matrix, List<String> given) {
    // Stored as a float, -99.9 comes back as another double.
    double[] codes =
        given.stream()
            .mapToDouble(code -> Notation.POINT.parse(code.strip()))
            .filter(Double::isFinite)
            .flatMap(code -> DoubleStream.of(code, code == Math.rint(code) ? code : (float) code))
            .distinct()
            .toArray();
    if (codes.length == 0) {
      return matrix;
    }
    return matrix.withReader(
        matrix.annotationColumns(),
        columns -> {
          int patients = columns.length;
          return matrix
              .tiles(columns)
              .map(tile -> TileEdits.changeValues(tile, patients, row -> blankRow(row, codes)));
        });
  }

  private static void blankRow(double[] values, double[] codes) {
    for (double code : codes) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == code ? Double.NaN : values[i];
      }
    }
  }
}
