package odpscreen.stats.joint;

import java.io.Serializable;
import java.util.List;
import odpscreen.data.rule.Candidate;

/**
 * The joint model of one training set. Its effects are in standard deviations of the set's
 * residual.
 */
public final class JointFit implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The index of its training set. */
  final int set;

  private final Candidate[] biomarkers;
  private final double[] interactions;
  private final double[] prognosis;

  JointFit(int set, Candidate[] biomarkers, double[] interactions, double[] prognosis) {
    this.set = set;
    this.biomarkers = biomarkers;
    this.interactions = interactions;
    this.prognosis = prognosis;
  }

  /** The shortlisted biomarkers; none where no biomarker varies in the set. */
  public List<Candidate> biomarkers() {
    return List.of(biomarkers);
  }

  /** Each one's interaction, for one of its {@link Candidate#sd}. */
  public double[] interactions() {
    return interactions;
  }

  /** Σ main·x for every patient of the study, trained on or not. */
  public double[] prognosis() {
    return prognosis;
  }
}
