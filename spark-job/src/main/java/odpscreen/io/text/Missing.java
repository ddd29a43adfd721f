package odpscreen.io.text;

import java.util.Locale;
import java.util.Set;

/** The spellings of a missing value. */
public final class Missing {
  private static final int LONGEST = 16;
  private static final Set<String> SPELLINGS =
      Set.of(
          "",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "-nan",
          "null",
          ".",
          "#n/a",
          "#na",
          "#div/0!",
          "#value!",
          "#num!",
          "#ref!",
          "#name?",
          "#null!",
          "<na>",
          "\\n",
          "'--",
          "[not available]",
          "[not applicable]",
          "[not evaluated]",
          "[pending]",
          "[discrepancy]",
          "[completed]",
          "[unknown]",
          "[null]");

  private Missing() {}

  /** Whether a trimmed cell is a spelling of a missing value, in any letter case. */
  public static boolean is(String cell) {
    return cell.length() <= LONGEST && SPELLINGS.contains(cell.toLowerCase(Locale.ROOT));
  }
}
