package odpscreen.base.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Nearest {
  private static final int LONGEST_COMPARED = 200;
  private static final int SHORTEST_PART = 3;

  private Nearest() {}

  /**
   * Finds the candidate that is a few keystrokes away, or else one that contains or is part of the
   * name.
   */
  private static Optional<String> find(String typed, Collection<String> candidates) {
    String wanted = plain(typed);
    LevenshteinDistance distance =
        new LevenshteinDistance(
            wanted.length() < SHORTEST_PART ? 1 : Math.max(2, wanted.length() / 3));
    return candidates.stream()
        .filter(candidate -> distance.apply(wanted, plain(candidate)) >= 0)
        .min(Comparator.comparingInt(candidate -> distance.apply(wanted, plain(candidate))))
        .or(
            () ->
                candidates.stream()
                    .filter(candidate -> overlaps(wanted, plain(candidate)))
                    .findFirst());
  }

  /**
   * Returns " Did you mean …?", with its leading space, or the empty text if no candidate is near.
   */
  public static String suggestion(String typed, Collection<String> candidates) {
    return find(typed, candidates)
        .map(name -> " Did you mean " + Words.quote(name) + "?")
        .orElse("");
  }

  private static boolean overlaps(String one, String other) {
    return Math.min(one.length(), other.length()) >= SHORTEST_PART
        && (one.contains(other) || other.contains(one));
  }

  private static String plain(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_.]", "");
  }
}
