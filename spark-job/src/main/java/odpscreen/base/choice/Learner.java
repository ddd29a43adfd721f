package odpscreen.base.choice;

/** How a rule's weights are found: for each biomarker alone, or from one model of them all. */
public enum Learner implements Choice {
  MARGINAL,
  JOINT
}
