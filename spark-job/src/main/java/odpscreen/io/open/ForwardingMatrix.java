package odpscreen.io.open;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.table.InputTable;
import org.apache.spark.sql.SparkSession;

/** A matrix that changes another's tiles, and is otherwise the same. */
abstract class ForwardingMatrix implements MatrixSource {
  final MatrixSource matrix;

  ForwardingMatrix(MatrixSource matrix) {
    this.matrix = matrix;
  }

  @Override
  public String format() {
    return matrix.format();
  }

  @Override
  public List<String> patients() {
    return matrix.patients();
  }

  @Override
  public List<String> annotationColumns() {
    return matrix.annotationColumns();
  }

  @Override
  public boolean genotypes() {
    return matrix.genotypes();
  }

  @Override
  public Optional<InputTable> clinical() {
    return matrix.clinical();
  }

  @Override
  public Optional<String> whyEmpty() {
    return matrix.whyEmpty();
  }

  @Override
  public List<String> someNames(SparkSession spark) {
    return matrix.someNames(spark);
  }

  @Override
  public void checkCount(long biomarkers, Warnings warnings) {
    matrix.checkCount(biomarkers, warnings);
  }

  /** A tile with each row's values changed in place, and packed anew. */
  static Tile changed(Tile tile, int patients, Consumer<double[]> change) {
    TileBuilder builder = new TileBuilder(patients);
    double[] values = new double[patients];
    String[] unnamed = {""};
    for (int row = 0; row < tile.size(); row++) {
      tile.copy(row, values);
      change.accept(values);
      builder.add(unnamed, values);
    }
    return new RelabelledTile(builder.build(tile.order()), tile.labels());
  }
}
