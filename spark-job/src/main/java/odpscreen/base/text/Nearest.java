package odpscreen.base.text;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Nearest {
  private static final int LONGEST_COMPARED = 200;
  private static final int SHORTEST_PART = 3;
  private static final int MOST = 3;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s_.]");

  private Nearest() {}

  /**
   * Finds up to three candidates, nearest first: those that are a few keystrokes away, and then
   * those that contain or are part of the name. It holds no others, so there may be millions.
   */
  public static List<String> few(String typed, Stream<String> candidates) {
    String wanted = plain(typed);
    int farthest = wanted.length() < SHORTEST_PART ? 1 : Math.max(2, wanted.length() / 3);
    LevenshteinDistance distance = new LevenshteinDistance(farthest);
    Map<Integer, Set<String>> byDistance = new TreeMap<>();
    candidates.forEach(
        candidate -> {
          String other = plain(candidate);
          int steps = distance.apply(wanted, other);
          if (steps >= 0 || overlaps(wanted, other)) {
            Set<String> alike =
                byDistance.computeIfAbsent(
                    steps < 0 ? farthest + 1 : steps, key -> new LinkedHashSet<>());
            if (alike.size() < MOST) {
              alike.add(candidate);
            }
          }
        });
    return byDistance.values().stream().flatMap(Set::stream).limit(MOST).toList();
  }

  /**
   * Returns " Did you mean …?", with its leading space, or the empty text if no candidate is near.
   */
  public static String suggestion(String typed, Collection<String> candidates) {
    return few(typed, candidates.stream()).stream()
        .findFirst()
        .map(name -> " Did you mean " + Words.quote(name) + "?")
        .orElse("");
  }

  private static boolean overlaps(String one, String other) {
    return Math.min(one.length(), other.length()) >= SHORTEST_PART
        && (one.contains(other) || other.contains(one));
  }

  private static String plain(String name) {
    return SEPARATORS
        .matcher(
            name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }
}
