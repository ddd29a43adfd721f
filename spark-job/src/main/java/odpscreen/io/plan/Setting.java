package odpscreen.io.plan;

import java.util.List;
import java.util.Map;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.text.Words;

/**
 * One option's value in a plan.
 *
 * @param value as the Java API takes it, with each path made relative to the working directory
 * @param lines the line of each text in the value
 */
record Setting(Option<?> option, Object value, KeyPlace place, Map<String, Integer> lines) {
  /** The place of the item that a message speaks of, or else of the key. */
  KeyPlace placeOf(String message) {
    return lines.entrySet().stream()
        .filter(
            item ->
                message.contains(Words.quote(item.getKey()))
                    || message.contains(Words.quote(item.getKey().split("=", 2)[0])))
        .findFirst()
        .map(item -> place.at(item.getValue()))
        .orElse(place);
  }

  /** Whether the value is text, a number, a switch or a list, and no DataFrame. */
  boolean isPlain() {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof List<?>;
  }

  /**
   * Whether the option parses the value itself. The Java API takes a list for the path of the
   * patients' ids.
   */
  boolean isParsed() {
    return isPlain() && !(option.equals(InputOptions.PATIENT_IDS) && value instanceof List<?>);
  }
}
