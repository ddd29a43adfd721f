package odpscreen.ml;

import java.util.Arrays;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** Takes some places from a vector, which stays sparse if it was. */
final class Slicer implements UDF1<@Nullable Vector, @Nullable Vector> {
  private static final long serialVersionUID = 1L;

  private final int size;
  private final int[] places;

  Slicer(int size, int[] places) {
    this.size = size;
    this.places = places;
  }

  static void requireSize(int found, int fitted) {
    if (found != fitted) {
      throw new InputException(
          "The features vector has %s, but the stage was fitted to %s."
              .formatted(Words.count(found, "value"), Words.number(fitted)));
    }
  }

  @Override
  public @Nullable Vector call(@Nullable Vector features) {
    if (features == null) {
      return null;
    }
    requireSize(features.size(), size);
    Vector kept = Vectors.dense(Arrays.stream(places).mapToDouble(features::apply).toArray());
    return features instanceof SparseVector ? kept.toSparse() : kept;
  }
}
