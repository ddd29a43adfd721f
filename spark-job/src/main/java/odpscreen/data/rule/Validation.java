package odpscreen.data.rule;

import java.io.Serializable;
import odpscreen.base.json.Json;
import odpscreen.base.numeric.Normal;

/**
 * The calibrated test of a score as one biomarker, in patients whom it was not trained on. It is
 * one-sided: the effect must change with the score in the direction that training found.
 */
public record Validation(int patients, double z) implements Serializable {
  private static final double LEVEL = 0.05;

  public double p() {
    return Normal.upperTail(z);
  }

  public boolean validated() {
    return p() <= LEVEL;
  }

  /** Its entry in rule.json, summary.json and the page's data. */
  public Json json() {
    return new Json()
        .put("patients", patients)
        .put("z", z)
        .put("p", p())
        .put("validated", validated());
  }
}
