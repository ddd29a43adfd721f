package odpscreen.data.result;

/**
 * What a scan can compute for each biomarker. Each has a status of its own, so that one failure
 * hides a biomarker from no other test.
 */
public enum TestKind {
  /**
   * The weighted fit of the interaction, which gives β and its standard errors. Its status is the
   * one that users see.
   */
  WALD,

  /** What a second pass needs to evaluate that fit's profile likelihood. */
  PROFILE_LIKELIHOOD,

  /** The calibrated score test of the interaction, with the prognostic score and the redraws. */
  SCORE,

  /** The unweighted fit with main effects, whose estimate a user reports. */
  USUAL_ESTIMATE,
  /** The test of whether the biomarker itself differs between the arms. */
  ARM_BALANCE,

  /** The S test, of the difference between the arms' separate fits. */
  ARM_DIFFERENCE
}
