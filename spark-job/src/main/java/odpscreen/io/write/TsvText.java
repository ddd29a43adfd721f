package odpscreen.io.write;

import java.util.regex.Pattern;

/** The rule that keeps a user's text as text when a table is opened in a spreadsheet or R. */
public final class TsvText {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern NUMBER_OR_SIGN =
      Pattern.compile("[-+]((\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?)?");

  private TsvText() {}

  /** With an apostrophe before what could be a formula, and in quotes where it needs them. */
  public static String name(String text) {
    return quoted(couldBeFormula(text) ? "'" + text : text);
  }

  /** As {@link #name}, but a signed number and a strand stay as they are. */
  static String annotation(String text) {
    return couldBeFormula(text) && NUMBER_OR_SIGN.matcher(text).matches() ? text : name(text);
  }

  /** Looks past apostrophes too, so that the rule can be undone. */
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
