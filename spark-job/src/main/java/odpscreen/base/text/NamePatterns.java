package odpscreen.base.text;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;

/** Some names, in which {@code *} stands for any text. */
public final class NamePatterns implements Serializable {
  private static final long serialVersionUID = 1L;

  private final HashSet<String> whole;

  /** Each pattern's texts between its stars. */
  private final String[][] starred;

  public NamePatterns(List<String> patterns) {
    whole = new HashSet<>(patterns.stream().map(String::strip).toList());
    starred =
        whole.stream()
            .filter(one -> one.contains("*"))
            .map(one -> one.split("\\*", -1))
            .toArray(String[][]::new);
  }

  public boolean isEmpty() {
    return whole.isEmpty();
  }

  public boolean matches(String name) {
    for (String[] parts : starred) {
      if (matches(parts, name)) {
        return true;
      }
    }
    return whole.contains(name);
  }

  private static boolean matches(String[] parts, String name) {
    String last = parts[parts.length - 1];
    int at = name.startsWith(parts[0]) && name.endsWith(last) ? parts[0].length() : -1;
    for (int part = 1; part < parts.length - 1 && at >= 0; part++) {
      int found = name.indexOf(parts[part], at);
      at = found < 0 ? -1 : found + parts[part].length();
    }
    return at >= 0 && at <= name.length() - last.length();
  }

  /** Those of some patterns that match none of the names. */
  public static List<String> unmatched(List<String> patterns, Collection<String> names) {
    return patterns.stream()
        .filter(
            pattern ->
                !names.contains(pattern.strip())
                    && names.stream().noneMatch(new NamePatterns(List.of(pattern))::matches))
        .toList();
  }
}
