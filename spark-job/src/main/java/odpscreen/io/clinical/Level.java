package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One value of a clinical column, however it is spelled: {@code Yes} and {@code yes} are one level,
 * and so are {@code 1} and {@code 1.0}.
 *
 * @param name its commonest spelling
 * @param number its value, or NaN for a word
 * @param rows the rows of the table that hold it
 */
public record Level(String name, double number, int[] rows) {
  private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}]+");

  public int count() {
    return rows.length;
  }

  public boolean isNumber() {
    return !Double.isNaN(number);
  }

  /**
   * Normalises a cell: full-width characters become ASCII, each gap becomes one space, and a full
   * stop after a final letter is dropped.
   */
  public static String plain(String cell) {
    int last = cell.length() - 1;
    boolean stop =
        last > 0 && cell.charAt(last) == '.' && Character.isLetter(cell.charAt(last - 1));
    String text = stop ? cell.substring(0, last) : cell;
    if (text.chars().allMatch(c -> c > ' ' && c < 0x80)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    text.chars().forEach(c -> plain.append((char) (c > 0xff00 && c < 0xff5f ? c - 0xfee0 : c)));
    return GAP.matcher(plain).replaceAll(" ");
  }

  /** Says whether a value typed on the command line means this level. */
  boolean matches(String typed) {
    String text = typed.strip();
    if (plain(name).equalsIgnoreCase(plain(text))) {
      return true;
    }
    return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        && Double.parseDouble(text) == number;
  }

  /** Pools several levels into one, such as all the arms that count as treated. */
  static Level pooled(List<Level> levels) {
    return new Level(
        String.join(", ", names(levels)),
        Double.NaN,
        levels.stream().flatMapToInt(level -> Arrays.stream(level.rows())).toArray());
  }

  /** Returns the levels whose names are not those of the unwanted ones. */
  public static List<Level> without(List<Level> levels, List<Level> unwanted) {
    Set<String> names = Set.copyOf(names(unwanted));
    return levels.stream().filter(level -> !names.contains(level.name())).toList();
  }

  public static List<String> names(List<Level> levels) {
    return levels.stream().map(Level::name).toList();
  }
}
