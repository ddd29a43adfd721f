package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Vectors;

/**
 * The clinical columns that predict the outcome, and are not asked whether they change the
 * treatment's effect.
 *
 * @param adjusted the columns W, as {@link Patients#covariates} holds Z
 * @param adjustedNames one for each of those
 * @param score the user's own prognostic score; empty where there is none
 */
public record PrognosticColumns(double[][] adjusted, List<String> adjustedNames, double[] score)
    implements Serializable {
  public static final PrognosticColumns NONE =
      new PrognosticColumns(new double[0][], List.of(), new double[0]);

  /** The columns for the patients at some indices. */
  public PrognosticColumns subset(int[] indices) {
    return new PrognosticColumns(
        Arrays.stream(adjusted)
            .map(column -> Vectors.pick(column, indices))
            .toArray(double[][]::new),
        adjustedNames,
        score.length == 0 ? score : Vectors.pick(score, indices));
  }
}
