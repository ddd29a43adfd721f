package odpscreen.base.choice;

/** Among whom a biomarker is centred, and a missing value given the mean. */
public enum Centring implements Choice {
  STRATA,
  OVERALL
}
