package odpscreen.data.rule;

import java.io.Serializable;
import java.util.Map;

/**
 * One biomarker of a score, which adds weight·(x − mean)/sd to it, x being the transformed value.
 *
 * @param annotations its annotations that are not empty, by column
 * @param occurrence its position, from 1, among the training rows that only their order tells apart
 * @param occurrences how many such rows there were; nearly always 1
 * @param fill what a blank stands for, before the transform: half the training's least value; NaN
 *     where a blank is missing
 */
public record Term(
    String name,
    Map<String, String> annotations,
    int occurrence,
    int occurrences,
    double weight,
    double mean,
    double sd,
    double fill)
    implements Serializable {
  /** A term whose blanks are missing. */
  public Term(
      String name,
      Map<String, String> annotations,
      int occurrence,
      int occurrences,
      double weight,
      double mean,
      double sd) {
    this(name, annotations, occurrence, occurrences, weight, mean, sd, Double.NaN);
  }

  public Term withFill(double other) {
    return new Term(name, annotations, occurrence, occurrences, weight, mean, sd, other);
  }

  public boolean hasFill() {
    return !Double.isNaN(fill);
  }

  /** The value as it was read, or the fill for a blank. */
  public double filled(double value) {
    return Double.isNaN(value) ? fill : value;
  }

  public Label label() {
    return new Label(name, annotations);
  }
}
