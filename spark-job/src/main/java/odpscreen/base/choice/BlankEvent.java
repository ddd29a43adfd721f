package odpscreen.base.choice;

/** What an empty cell in the column of events means, for a patient who has a time. */
public enum BlankEvent implements Choice {
  MISSING,
  CENSORED
}
