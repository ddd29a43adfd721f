package odpscreen.io.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** Turns a cell's bytes into the text that its author saw. */
public final class CellText {
  public static final String DEFAULT_CODE_PAGE = "windows-1252";

  private CellText() {}

  /** The checked name of the code page that {@code --encoding} names, or of the default one. */
  public static String codePage(@Nullable String given) {
    try {
      Charset charset = Charset.forName(Objects.requireNonNullElse(given, DEFAULT_CODE_PAGE));
      // UTF-16 and UTF-32 are known by their bytes, and arrive here as UTF-8.
      return charset.name().contains("UTF-") ? "UTF-8" : charset.name();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding "
              + Words.quote(String.valueOf(given))
              + " is not a known code page. Examples: windows-1250, ISO-8859-2, Shift_JIS, GBK.",
          e);
    }
  }

  /** Decodes bytes as UTF-8 where they are valid as that, and otherwise in the code page. */
  public static String decode(byte[] bytes, int from, int to, String codePage) {
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0) {
        String text =
            utf8(bytes, from, to)
                .orElseGet(() -> new String(bytes, from, to - from, Charset.forName(codePage)));
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  static Optional<String> utf8(byte[] bytes, int from, int to) {
    try {
      return Optional.of(
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes, from, to - from))
              .toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /**
   * A cell without the spaces around it, seen or unseen, and without Excel's {@code ="007"}
   * wrapping.
   */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    boolean wrapped =
        to - from > 2 && cell.startsWith("=\"", from) && cell.indexOf('"', from + 2) == to - 1;
    return wrapped ? cell.substring(from + 2, to - 1) : cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == '\u001A';
  }
}
