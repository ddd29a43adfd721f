package odpscreen.ml;

import java.util.Arrays;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** Takes the elements at some indices from a vector, which stays sparse if it was. */
final class Slicer implements UDF1<@Nullable Vector, @Nullable Vector> {
  private static final long serialVersionUID = 1L;

  private final int size;
  private final int[] indices;

  Slicer(int size, int[] indices) {
    this.size = size;
    this.indices = indices;
  }

  @Override
  public @Nullable Vector call(@Nullable Vector features) {
    if (features == null) {
      return null;
    }
    Schemas.requireSize(features.size(), size);
    Vector kept = Vectors.dense(Arrays.stream(indices).mapToDouble(features::apply).toArray());
    return features instanceof SparseVector ? kept.toSparse() : kept;
  }
}
