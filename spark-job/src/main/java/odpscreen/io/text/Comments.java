package odpscreen.io.text;

import java.util.regex.Pattern;

/** Which lines of a table are remarks. */
public final class Comments {
  private static final Pattern GEO_MARKER =
      Pattern.compile("(?i)!(series|platform|annotation)_|\\^(annotation|platform)");

  private Comments() {}

  /** Whether a line above the header is a comment, by its first cell. */
  public static boolean above(String firstCell) {
    return firstCell.startsWith("#") || GEO_MARKER.matcher(firstCell).lookingAt();
  }

  /**
   * Whether a line among the rows is a comment. A full row named {@code #12} or {@code #N/A} is
   * data, but QIIME's {@code #q2:types} is not.
   */
  public static boolean among(String firstCell, boolean fullRow) {
    boolean name = fullRow && firstCell.matches("(?s)#(?!q2:)[^#\\s].*");
    return above(firstCell) && !name;
  }
}
