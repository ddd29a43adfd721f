package odpscreen.app.terminal;

import java.util.List;
import java.util.Map;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;

/**
 * Masks credentials in text for the terminal or a log: those that {@link Redaction} recognises, and
 * the values of this process's own secret settings and environment variables.
 */
public final class Secrets {
  /** Shorter values, such as "true", are no credentials, and would mask ordinary words. */
  private static final int SHORTEST = 8;

  private Secrets() {}

  /** Returns the text's lines, with no credential and no control character. */
  public static List<String> maskedLines(String text) {
    return mask(text).lines().map(line -> Words.printable(line.replace("\t", "    "))).toList();
  }

  private static String mask(String text) {
    String masked = text;
    // spark-submit passes its settings on as system properties.
    for (Map<?, ?> settings : List.<Map<?, ?>>of(System.getProperties(), System.getenv())) {
      for (Map.Entry<?, ?> setting : settings.entrySet()) {
        if (setting.getValue() instanceof String value
            && value.length() >= SHORTEST
            && masked.contains(value)
            && Redaction.namesSecret(String.valueOf(setting.getKey()))) {
          masked = masked.replace(value, Redaction.MASK);
        }
      }
    }
    return Redaction.of(masked);
  }
}
