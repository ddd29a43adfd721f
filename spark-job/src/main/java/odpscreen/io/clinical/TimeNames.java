package odpscreen.io.clinical;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The moments that a column of times or dates may mark, each recognised by the column's name. */
public enum TimeNames {
  /**
   * Follow-up starts here. The best names come first: ADaM's own, randomisation, then other
   * beginnings.
   */
  START("startdt|rand|enrol|regist|inclu|entry|baseline|start|trtsdt|rfstdt|index|diagnos|surgery"),
  DEATH("death|dead|died|dth|^dod$"),
  /** This is the last time at which the patient was known to be without the event. */
  LAST_CONTACT(
      "follow|fup|lfu|contact|lastfu|seen|alive|lstalv|lastvisit|lastnews|lastknown|censor");

  private static final Pattern UNIT = Pattern.compile("day|week|month|year");

  private final String words;

  TimeNames(String words) {
    this.words = words;
  }

  /**
   * Ranks a column's name: lower if it marks this moment more surely, and {@code Integer.MAX_VALUE}
   * if it doesn't.
   */
  public int rank(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    String[] ranked = words.split("\\|", -1);
    for (int rank = 0; rank < ranked.length; rank++) {
      if (Pattern.compile(ranked[rank]).matcher(plain).find()) {
        return rank;
      }
    }
    return Integer.MAX_VALUE;
  }

  public boolean fits(String name) {
    return rank(name) < Integer.MAX_VALUE;
  }

  /** Returns the unit of time that a name gives, if any. */
  public static Optional<String> unit(String name) {
    return UNIT.matcher(name.toLowerCase(Locale.ROOT))
        .results()
        .map(unit -> unit.group())
        .findFirst();
  }
}
