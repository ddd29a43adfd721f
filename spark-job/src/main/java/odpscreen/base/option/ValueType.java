package odpscreen.base.option;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.Choice;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How an option's value is read from what a user gave, and written back.
 *
 * @param label what stands for the value in help, such as COLUMN
 * @param plainClass the class that {@link #plain} returns: String, Boolean, Integer, Long, Double
 *     or List
 * @param absent the value of an option that is left out: false for a switch, empty for a list, else
 *     null
 * @param reader parses the texts that were given; its first argument is the flag, for messages
 */
public record ValueType<T>(
    String label,
    Arity arity,
    Class<?> plainClass,
    @Nullable T absent,
    BiFunction<String, List<String>, T> reader) {

  /** How many values a flag takes. */
  public enum Arity {
    NONE,
    ONE,
    /** The flag is repeated for each value, since a value may hold a comma. */
    REPEATED,
    /** The values are parted by commas, or the flag is repeated. */
    LIST
  }

  public static final ValueType<Boolean> SWITCH =
      new ValueType<>("", Arity.NONE, Boolean.class, false, ValueType::truth);
  public static final ValueType<Integer> INTEGER =
      numeric("N", Integer.class, "a whole number in range", BigDecimal::intValueExact);
  public static final ValueType<Long> LONG =
      numeric("N", Long.class, "a whole number in range", BigDecimal::longValueExact);

  public static ValueType<Double> number(String label) {
    return numeric(label, Double.class, "a number", BigDecimal::doubleValue);
  }

  public static ValueType<String> text(String label) {
    return parsed(label, text -> text);
  }

  /**
   * Makes a type of its own. Its values must be Serializable, and {@code toString} must give the
   * text back.
   */
  public static <T> ValueType<T> parsed(String label, Function<String, T> parser) {
    return single(label, String.class, (flag, text) -> parser.apply(text));
  }

  public static <C extends Choice> ValueType<C> choice(C[] choices) {
    String label = Arrays.stream(choices).map(Choice::spelling).collect(Collectors.joining("|"));
    return single(label, String.class, (flag, text) -> Choice.parse(flag, text, choices));
  }

  public static ValueType<List<String>> list(String label) {
    return new ValueType<>(label, Arity.LIST, List.class, List.of(), (flag, texts) -> texts);
  }

  public static ValueType<List<String>> repeated(String label) {
    return new ValueType<>(label, Arity.REPEATED, List.class, List.of(), (flag, texts) -> texts);
  }

  /**
   * Makes a list that its record and its MLlib param hold as one text, joined with commas, as they
   * were released. Code that reads the option splits a value at its commas if the whole names
   * nothing.
   */
  public static ValueType<List<String>> repeatedAsText(String label) {
    return new ValueType<>(label, Arity.REPEATED, String.class, List.of(), (flag, texts) -> texts);
  }

  /** Returns the value as JSON holds it. */
  public Object plain(T value) {
    return plainClass == String.class ? String.join(",", texts(value)) : value;
  }

  T parse(String flag, Object given) {
    return reader.apply(
        flag,
        arity == Arity.LIST && given instanceof String text
            ? Arrays.stream(text.split(",", -1)).filter(item -> !item.isEmpty()).toList()
            : texts(given));
  }

  /** Returns a value as it would be typed, with one text for each item of a list. */
  public static List<String> texts(Object given) {
    if (given instanceof Collection<?> items) {
      return items.stream().map(ValueType::typed).toList();
    }
    return given.getClass().isArray()
        ? IntStream.range(0, Array.getLength(given))
            .mapToObj(i -> typed(Array.get(given, i)))
            .toList()
        : List.of(typed(given));
  }

  static String typed(@Nullable Object item) {
    if (item == null) {
      throw new InputException("A list of values holds a null. Leave it out.");
    }
    if (item instanceof Double number && Double.isFinite(number)) {
      // R passes every number as a double, and its 1.0 must name the level 1.
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return item instanceof Choice choice ? choice.spelling() : item.toString();
  }

  private static <T> ValueType<T> single(
      String label, Class<?> plainClass, BiFunction<String, String, T> reader) {
    return new ValueType<>(
        label, Arity.ONE, plainClass, null, (flag, texts) -> reader.apply(flag, only(flag, texts)));
  }

  private static <T> ValueType<T> numeric(
      String label, Class<T> type, String kind, Function<BigDecimal, T> exact) {
    return single(
        label,
        type,
        (flag, text) -> {
          try {
            return exact.apply(new BigDecimal(text.strip()));
          } catch (NumberFormatException | ArithmeticException e) {
            throw new InputException(flag + " " + Words.quote(text) + " is not " + kind + ".", e);
          }
        });
  }

  private static Boolean truth(String flag, List<String> texts) {
    String text = only(flag, texts);
    if (!text.matches("(?i)true|false")) {
      throw new InputException(flag + " " + Words.quote(text) + " is neither true nor false.");
    }
    return Boolean.valueOf(text);
  }

  private static String only(String flag, List<String> texts) {
    if (texts.size() != 1) {
      throw new InputException(flag + " takes one value, not " + texts.size() + ".");
    }
    return texts.get(0);
  }
}
