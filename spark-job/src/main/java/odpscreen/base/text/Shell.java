package odpscreen.base.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Quotes text for a command that the user may paste into a shell. */
public final class Shell {
  private Shell() {}

  /** Returns the text as one word for the shell, with no control character left in it. */
  public static String quote(String word) {
    if (word.matches("[\\w./:,+@%-][\\w./:,+@%=-]*")) {
      return word;
    }
    if (Words.printable(word).equals(word)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    StringBuilder escaped = new StringBuilder("$'");
    for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b >= ' ' && b < 0x7f && b != '\'' && b != '\\' && b != '!';
      escaped.append(
          plain ? String.valueOf((char) b) : String.format(Locale.ROOT, "\\%03o", b & 0xff));
    }
    return escaped.append('\'').toString();
  }

  /** A flag with its value, as it would be typed. */
  public static String flag(String flag, String value) {
    return flag + (value.startsWith("-") || value.startsWith("@") ? "=" : " ") + quote(value);
  }
}
