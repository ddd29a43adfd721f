package odpscreen.report;

/** How far a verdict can be trusted, which decides its colour on a page and in the terminal. */
public enum Tone {
  TRUSTED,
  CAUTION,
  NEUTRAL
}
