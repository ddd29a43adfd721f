package odpscreen.base.choice;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/** One of a flag's fixed values: the constant {@code A_LEARNING} is spelled {@code a-learning}. */
public interface Choice {
  String name();

  default String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <C extends Choice> C parse(String flag, String text, C[] choices) {
    for (C choice : choices) {
      if (choice.spelling().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    String known = Arrays.stream(choices).map(Choice::spelling).collect(Collectors.joining(", "));
    throw new InputException(flag + " " + Words.quote(text) + " is not one of: " + known + ".");
  }
}
