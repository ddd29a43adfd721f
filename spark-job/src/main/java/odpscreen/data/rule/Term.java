package odpscreen.data.rule;

import java.io.Serializable;
import java.util.Map;

/**
 * One biomarker of a score, which adds weight·(x − mean)/sd to it, x being the transformed value.
 *
 * @param annotations its annotations that are not empty, by column
 * @param occurrence its position, from 1, among the training rows that only their order tells apart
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
