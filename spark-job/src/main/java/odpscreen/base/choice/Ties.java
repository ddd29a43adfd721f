package odpscreen.base.choice;

/** How the Cox likelihood treats events at one time. */
public enum Ties implements Choice {
  EFRON,
  BRESLOW
}
