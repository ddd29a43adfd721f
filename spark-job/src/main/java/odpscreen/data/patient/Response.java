package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.numeric.Vectors;

/**
 * An outcome as its model takes it, with a value for each patient in every array.
 *
 * @param offset a known part of the linear predictor, in every model
 * @param columns whatever the family that coded them needs, and only it reads
 */
public record Response(double[] offset, double[][] columns) implements Serializable {
  /** With no offset. */
  public static Response of(double[]... columns) {
    return new Response(new double[columns[0].length], columns);
  }

  /** The first column, which is the only one of most families. */
  public double[] values() {
    return columns[0];
  }

  /** The responses of the patients at these indices, in that order. */
  public Response subset(int[] indices) {
    return new Response(
        Vectors.pick(offset, indices),
        Arrays.stream(columns)
            .map(column -> Vectors.pick(column, indices))
            .toArray(double[][]::new));
  }
}
