package odpscreen.io.write;

import java.util.regex.Pattern;

/** The rule that keeps a user's text as text when a table is opened in a spreadsheet or R. */
public final class TsvText {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern NUMBER_OR_SIGN =
      Pattern.compile("[-+]((\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?)?");

  private TsvText() {}

  /**
   * Puts an apostrophe before text that could be a formula, and quotes round text that needs them.
   */
  public static String name(String text) {
    return quoted(couldBeFormula(text) ? "'" + text : text);
  }

  /** Takes off the apostrophe that {@link #name} put before a cell's text. */
  public static String withoutGuard(String text) {
    return text.startsWith("'") && couldBeFormula(text) ? text.substring(1) : text;
  }

  /** Escapes text as {@link #name} does, but leaves a signed number or a strand as it is. */
  static String annotation(String text) {
    return couldBeFormula(text) && NUMBER_OR_SIGN.matcher(text).matches() ? text : name(text);
  }

  /** Looks past leading apostrophes too, so that a reader can undo the escape. */
  private static boolean couldBeFormula(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && c != '\'') {
        return FORMULA_STARTS.indexOf(c) >= 0;
      }
    }
    return false;
  }

  private static String quoted(String text) {
    return needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static boolean needsQuotes(String text) {
    if (text.isEmpty() || text.equals("NA") || text.startsWith(" ") || text.endsWith(" ")) {
      return true;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // R's read.table gives ' and # a meaning, and a spreadsheet may also split at , and ;
      if (c < ' ' || c == '"' || c == '\'' || c == '#' || c == ',' || c == ';') {
        return true;
      }
    }
    return false;
  }
}
