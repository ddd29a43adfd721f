package odpscreen.io.open;

import java.util.List;
import java.util.stream.DoubleStream;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.text.Notation;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** A matrix in which the numbers of {@code --biomarker-missing} are missing, in any format. */
final class CodedMatrix extends ForwardingMatrix {
  private final double[] codes;

  private CodedMatrix(MatrixSource matrix, double[] codes) {
    super(matrix);
    this.codes = codes;
  }

  /** Codes that are words are left to the readers of text. */
  static MatrixSource of(MatrixSource matrix, List<String> given) {
    // Stored as a float, -99.9 comes back as another double.
    double[] codes =
        given.stream()
            .mapToDouble(code -> Notation.POINT.parse(code.strip()))
            .filter(Double::isFinite)
            .flatMap(code -> DoubleStream.of(code, code == Math.rint(code) ? code : (float) code))
            .distinct()
            .toArray();
    return codes.length == 0 ? matrix : new CodedMatrix(matrix, codes);
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
    double[] missing = codes;
    int patients = columns.length;
    return matrix
        .tiles(spark, columns)
        .map(tile -> changed(tile, patients, values -> blank(values, missing)));
  }

  private static void blank(double[] values, double[] codes) {
    for (double code : codes) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == code ? Double.NaN : values[i];
      }
    }
  }
}
