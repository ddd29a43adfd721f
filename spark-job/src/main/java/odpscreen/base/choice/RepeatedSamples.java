package odpscreen.base.choice;

/** What to do with a patient who has several samples, none of them preferred. */
public enum RepeatedSamples implements Choice {
  REFUSE,
  FIRST,
  DROP
}
