package odpscreen.simulation;

import java.io.Serializable;

/**
 * Which study to simulate: a design, and one replicate, counted from 1, of a seed.
 *
 * @param fresh other patients, in whom the biomarkers have that replicate's effects
 */
public record Plan(TrialDesign design, long seed, int replicate, boolean fresh)
    implements Serializable {

  public Simulator simulator() {
    return new Simulator(this);
  }
}
