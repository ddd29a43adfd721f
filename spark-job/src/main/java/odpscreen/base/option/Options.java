package odpscreen.base.option;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import odpscreen.base.text.Redaction;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** The values that a run's options were given. An instance is immutable. */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Options DEFAULTS = new Options(new HashMap<>());

  private final Map<String, Object> values;

  private Options(Map<String, Object> values) {
    this.values = values;
  }

  /** Returns an option's value or default. If it has neither, an error asks the user for it. */
  public <T> T get(Option<T> option) {
    T value = find(option);
    if (value == null) {
      throw new InputException(
          "No %s was given: pass %s %s."
              .formatted(option.name(), option.flag(), option.type().label()));
    }
    return value;
  }

  /** Returns an option's value or default, or null if it has neither. */
  @SuppressWarnings("unchecked") // Only with() stores a value, and it takes a T.
  public <T> @Nullable T find(Option<T> option) {
    Object value = values.get(option.key());
    return value == null ? option.defaultValue() : (T) value;
  }

  /** Says whether an option's value differs from its default. */
  public boolean isChanged(Option<?> option) {
    return !Objects.equals(find(option), option.defaultValue());
  }

  /** Says whether an option was given a value, be it the default. */
  public boolean isGiven(Option<?> option) {
    return values.containsKey(option.key());
  }

  /** Returns a copy with one option set, or back at its default if the value is null. */
  public <T> Options with(Option<T> option, @Nullable T value) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.compute(option.key(), (key, old) -> value == null ? null : option.checked(value));
    return new Options(changed);
  }

  /** Returns a copy with one option set to a value as a user gives it: see {@link Option#parse}. */
  public <T> Options withParsed(Option<T> option, @Nullable Object given) {
    return with(option, given == null ? null : option.parse(given));
  }

  /**
   * Returns a copy with options set by {@link Option#named name}, and checks the known ones
   * together.
   */
  public Options withNamed(Map<String, ?> given, List<Option<?>> known) {
    Options options = this;
    Map<Option<?>, String> spellings = new HashMap<>();
    for (Map.Entry<String, ?> entry : given.entrySet()) {
      Option<?> option = Option.named(entry.getKey(), known);
      String earlier = spellings.put(option, entry.getKey());
      if (earlier != null) {
        throw new InputException(
            earlier + " and " + entry.getKey() + " are one option. Give only one of them.");
      }
      options = options.withParsed(option, entry.getValue());
    }
    return options.checked(known);
  }

  /** Returns a copy with every value that {@code others} was given. */
  public Options withAll(Options others) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.putAll(others.values);
    return new Options(changed);
  }

  /** Refuses any of these options that was changed though the others leave it no meaning. */
  public Options checked(List<Option<?>> options) {
    options.forEach(option -> option.checkAmong(this));
    return this;
  }

  /** Returns the clinical columns that a screen's options name. */
  public List<String> clinicalColumns() {
    return ofScreen().stream().flatMap(option -> option.clinicalColumns(this).stream()).toList();
  }

  /** Returns a screen's options, except those that say where its files go. */
  public static List<Option<?>> ofScreen() {
    return Stream.concat(
            OptionGroup.all(
                InputOptions.GROUP,
                CohortOptions.GROUP,
                MethodOptions.GROUP,
                CandidateOptions.GROUP,
                GeneSetOptions.GROUP)
                .stream(),
            Stream.of(RuleOptions.BETTER))
        .toList();
  }

  /** Returns a copy with only these options' values. */
  public Options only(List<Option<?>> options) {
    Map<String, Object> kept = new HashMap<>(values);
    kept.keySet().retainAll(options.stream().map(Option::key).toList());
    return new Options(kept);
  }

  /** Returns an option's value as it would be typed, with a text for each item of a list. */
  public List<String> texts(Option<?> option) {
    Object value = find(option);
    return value == null ? List.of() : ValueType.texts(value);
  }

  /** Returns the words of a command line that sets those of the options which were changed. */
  public List<String> asArguments(List<Option<?>> options) {
    List<String> words = new ArrayList<>();
    for (Option<?> option : options.stream().filter(this::isChanged).toList()) {
      List<String> texts = texts(option);
      for (String text :
          option.type().arity() == ValueType.Arity.LIST
              ? List.of(String.join(",", texts))
              : texts) {
        if (option.type().arity() == ValueType.Arity.NONE) {
          words.add(option.flag());
        } else if (text.startsWith("-") || text.startsWith("@")) {
          words.add(option.flag() + "=" + text);
        } else {
          Collections.addAll(words, option.flag(), text);
        }
      }
    }
    return words;
  }

  /**
   * Returns the options that have a value, for a run's record: in snake case, with no credentials.
   */
  public Map<String, Object> describe(List<Option<?>> options) {
    Map<String, Object> described = new LinkedHashMap<>();
    for (Option<?> option : options) {
      Object value = plain(option);
      if (value != null) {
        described.put(option.recordName(), redacted(value));
      }
    }
    return described;
  }

  /** Returns an option's value as JSON holds it, or null if it has none. */
  public <T> @Nullable Object plain(Option<T> option) {
    T value = find(option);
    Object plain = value == null ? null : option.type().plain(value);
    return List.of().equals(value) && plain instanceof String ? null : plain;
  }

  private static Object redacted(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Options::redacted).toList();
    }
    return value instanceof String text ? Redaction.of(text) : value;
  }
}
