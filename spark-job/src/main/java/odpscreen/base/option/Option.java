package odpscreen.base.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option. The command line, the Java API, the MLlib params, a run's
 * record and docs/reference.md are all made from it.
 */
public final class Option<T> {
  private final String key;
  private final Declaration<T> declared;

  Option(String group, Declaration<T> declared) {
    // Two groups may give one name two meanings, as with --biomarkers.
    this.key = group + "/" + declared.name;
    this.declared = declared;
  }

  public static <T> Declaration<T> of(String name, ValueType<T> type, String help) {
    return new Declaration<>(name, type, help);
  }

  /**
   * Finds a known option by name, whether it is spelled {@code main-effects}, {@code main_effects},
   * {@code main.effects} or {@code --main-effects}.
   */
  public static Option<?> named(String given, List<Option<?>> known) {
    return find(given, known)
        .orElseThrow(
            () ->
                new InputException(
                    "Unknown option "
                        + Words.quote(given)
                        + "."
                        + Nearest.suggestion(
                            flagSpelling(given).replace('-', '_'),
                            known.stream().map(Option::recordName).toList())));
  }

  /** Looks for an option as {@link #named} does. */
  public static Optional<Option<?>> find(String given, List<Option<?>> known) {
    String name = flagSpelling(given);
    return known.stream().filter(option -> option.names().contains(name)).findFirst();
  }

  private static String flagSpelling(String given) {
    return given.replaceFirst("^--", "").replaceAll("[_.]", "-").toLowerCase(Locale.ROOT);
  }

  String key() {
    return key;
  }

  public String name() {
    return declared.name;
  }

  public String flag() {
    return "--" + name();
  }

  /** Returns the option's key in summary.json. */
  public String recordName() {
    return name().replace('-', '_');
  }

  /** Returns the option's name, and then its aliases. */
  public List<String> names() {
    return List.copyOf(declared.names);
  }

  public ValueType<T> type() {
    return declared.type;
  }

  public boolean namesFiles() {
    return type().label().equals("PATH");
  }

  public @Nullable T defaultValue() {
    return declared.byDefault;
  }

  /** Returns the help, followed by the default if there is one. */
  public String help() {
    return help(Options.DEFAULTS);
  }

  /** Returns the help for a command that has defaults of its own. */
  public String help(Options defaults) {
    T value = defaults.find(this);
    return value == null || value.equals(type().absent())
        ? declared.help
        : declared.help + " Default: " + ValueType.typed(value) + ".";
  }

  /** Parses and checks a value given as text, a number, a boolean, or a list or array of them. */
  public T parse(Object given) {
    return checked(type().parse(flag(), given));
  }

  T checked(T value) {
    if (!declared.valid.test(value)) {
      throw new InputException(flag() + " " + ValueType.typed(value) + " " + declared.rule + ".");
    }
    return value;
  }

  void checkAmong(Options options) {
    if (options.isChanged(this) && !declared.possible.test(options)) {
      throw new InputException(flag() + " needs " + declared.need + ".");
    }
  }

  List<String> clinicalColumns(Options options) {
    T value = options.find(this);
    return value == null ? List.of() : declared.columns.apply(value);
  }

  @Override
  public String toString() {
    return flag();
  }

  /** A builder of an option, which {@link OptionGroup#add} completes. */
  public static final class Declaration<T> {
    private final String name;
    private final List<String> names = new ArrayList<>();
    private final ValueType<T> type;
    private String help;
    private @Nullable T byDefault;
    private Predicate<T> valid = value -> true;
    private String rule = "";
    private Predicate<Options> possible = options -> true;
    private String need = "";
    private Function<T, List<String>> columns = value -> List.of();

    private Declaration(String name, ValueType<T> type, String help) {
      this.name = name;
      this.type = type;
      this.help = help;
      names.add(name);
      byDefault = type.absent();
    }

    public Declaration<T> byDefault(T value) {
      byDefault = value;
      return this;
    }

    public Declaration<T> alias(String other) {
      names.add(other);
      return this;
    }

    /**
     * Refuses a value that fails the test, with the message "--flag VALUE {@code wording}." An
     * example of the wording is "must not be negative".
     */
    public Declaration<T> check(Predicate<T> test, String wording) {
      valid = test;
      rule = wording;
      return this;
    }

    /**
     * Refuses a number outside a range, which includes both ends, and adds the range to the help.
     */
    public Declaration<T> within(double least, double most) {
      String range = shown(least) + " to " + shown(most);
      help += " From " + range + ".";
      return check(
          value -> value instanceof Number n && n.doubleValue() >= least && n.doubleValue() <= most,
          "must be from " + range);
    }

    private static String shown(double bound) {
      return bound == Math.rint(bound) ? Words.number((long) bound) : Double.toString(bound);
    }

    /**
     * Refuses the option if the other options fail the test, with "--flag needs {@code wording}."
     */
    public Declaration<T> needs(Predicate<Options> test, String wording) {
      possible = test;
      need = wording;
      return this;
    }

    /**
     * Declares that the value names clinical columns, which are then never taken for biomarkers.
     */
    public Declaration<T> namesColumns() {
      return namesColumns(ValueType::texts);
    }

    public Declaration<T> namesColumns(Function<T, List<String>> named) {
      columns = named;
      return this;
    }
  }
}
