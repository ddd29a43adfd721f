package odpscreen.data.rule;

import java.io.Serializable;

/**
 * The score at which the arms do equally well. The components' names are keys of rule.json.
 *
 * @param treatAbove whether the treated arm is advised above it, or else below
 */
public record Threshold(double score, boolean treatAbove) implements Serializable {

  public boolean advisesTreated(double patientScore) {
    return treatAbove ? patientScore > score : patientScore < score;
  }
}
