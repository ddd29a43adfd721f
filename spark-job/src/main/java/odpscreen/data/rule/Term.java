package odpscreen.data.rule;

import java.io.Serializable;
import java.util.Map;

/**
 * One biomarker of a score, which adds weight·(x − mean)/sd to it, x being the transformed value.
 *
 * @param annotations those that are not empty, by column
 * @param occurrence its place, from 1, among the training rows that nothing but order tells apart
 * @param occurrences how many such rows there were; nearly always 1
 */
public record Term(
    String name,
    Map<String, String> annotations,
    int occurrence,
    int occurrences,
    double weight,
    double mean,
    double sd)
    implements Serializable {
  public Label label() {
    return new Label(name, annotations);
  }
}
