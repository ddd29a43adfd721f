package odpscreen.base.choice;

/** How the propensity enters each fit. */
public enum Loss implements Choice {
  WEIGHTING,
  A_LEARNING
}
