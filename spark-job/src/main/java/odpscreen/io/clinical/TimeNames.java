package odpscreen.io.clinical;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the name of a column of times or dates says that it marks. */
public enum TimeNames {
  /** Where follow-up starts, the best first: ADaM's own, randomisation, then other beginnings. */
  START("startdt|rand|enrol|regist|inclu|entry|baseline|start|trtsdt|rfstdt|index|diagnos|surgery"),
  DEATH("death|dead|died|dth|^dod$"),
  /** The last time that the patient was known to be without the event. */
  LAST_CONTACT(
      "follow|fup|lfu|contact|lastfu|seen|alive|lstalv|lastvisit|lastnews|lastknown|censor");

  private static final Pattern UNIT = Pattern.compile("day|week|month|year");

  private final String words;

  TimeNames(String words) {
    this.words = words;
  }

  /** Lower for a name that says so more surely; {@code Integer.MAX_VALUE} where it doesn't. */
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

  /** The unit of time that a name gives. */
  public static Optional<String> unit(String name) {
    return UNIT.matcher(name.toLowerCase(Locale.ROOT))
        .results()
        .map(unit -> unit.group())
        .findFirst();
  }
}
