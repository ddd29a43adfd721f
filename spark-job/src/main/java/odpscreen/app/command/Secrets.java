package odpscreen.app.command;

import java.util.List;
import java.util.Map;
import odpscreen.base.text.Redaction;

/**
 * Masks credentials, also the very values that this process was given in settings and its
 * environment.
 */
final class Secrets {
  /** Shorter values, such as "true", are no credentials, and would mask ordinary words. */
  private static final int SHORTEST = 8;

  private Secrets() {}

  static String mask(String text) {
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
