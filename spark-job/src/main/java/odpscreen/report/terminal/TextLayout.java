package odpscreen.report.terminal;

import java.util.ArrayList;
import java.util.List;

/** Text measured in terminal cells, where an East Asian character takes two. */
final class TextLayout {
  private static final String ELLIPSIS = "...";

  private TextLayout() {}

  static int width(String text) {
    return text.codePoints().map(TextLayout::cells).sum();
  }

  /** Cuts or pads text to exactly this width. */
  static String left(String text, int width) {
    String shown =
        width(text) <= width ? text : head(text, 0, width - ELLIPSIS.length()) + ELLIPSIS;
    return shown + " ".repeat(Math.max(0, width - width(shown)));
  }

  static String right(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }

  /**
   * Breaks text into lines of at most this width, at spaces. A word is broken only where it fits no
   * line.
   */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; ; ) {
      String line = head(text, start, width);
      if (start + line.length() == text.length()) {
        lines.add(line);
        return lines;
      }
      int space = text.charAt(start + line.length()) == ' ' ? line.length() : line.lastIndexOf(' ');
      lines.add(space > 0 ? line.substring(0, space) : line);
      start += space > 0 ? space + 1 : line.length();
    }
  }

  /** As much of the text from {@code start} on as fits the width. */
  private static String head(String text, int start, int width) {
    int end = start;
    int used = 0;
    while (end < text.length()) {
      int codePoint = text.codePointAt(end);
      used += cells(codePoint);
      if (used > width) {
        break;
      }
      end += Character.charCount(codePoint);
    }
    return text.substring(start, end);
  }

  private static int cells(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (codePoint >= 0x2E80 && codePoint <= 0xA4CF) // Kana and ideographs
            || (codePoint >= 0xAC00 && codePoint <= 0xD7A3) // Hangul
            || (codePoint >= 0xF900 && codePoint <= 0xFAFF) // compatibility ideographs
            || (codePoint >= 0xFF01 && codePoint <= 0xFF60) // full-width forms
            || (codePoint >= 0x1F300 && codePoint <= 0x3FFFD); // emoji and rare ideographs
    return wide ? 2 : 1;
  }
}
