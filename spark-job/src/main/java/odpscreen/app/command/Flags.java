package odpscreen.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.ValueType.Arity;
import odpscreen.io.open.Formats;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns declared options into a picocli command's flags, and what was typed back into options. */
final class Flags {
  private final CommandSpec command;
  private final Options defaults;
  private final Map<Option<?>, OptionSpec> flags = new LinkedHashMap<>();

  Flags(CommandSpec command) {
    this(command, Options.DEFAULTS);
  }

  Flags(CommandSpec command, Options defaults) {
    this.command = command;
    this.defaults = defaults;
  }

  /** Adds a flag for each option. The help lists flags in the order in which they were added. */
  Flags add(List<Option<?>> options, Option<?>... required) {
    for (Option<?> option : options) {
      Arity arity = option.type().arity();
      OptionSpec flag =
          OptionSpec.builder(option.names().stream().map("--"::concat).toArray(String[]::new))
              .type(
                  switch (arity) {
                    case NONE -> boolean.class;
                    case ONE -> String.class;
                    case REPEATED, LIST -> String[].class;
                  })
              .splitRegex(arity == Arity.LIST ? "," : "")
              .paramLabel(option.type().label())
              .required(List.of(required).contains(option))
              .order(flags.size())
              .description(help(option, defaults).replace("%", "%%"))
              .build();
      command.addOption(flag);
      flags.put(option, flag);
    }
    return this;
  }

  CommandSpec command() {
    return command;
  }

  /** Returns the values that were typed, by option name, as the Java API takes them. */
  Map<String, Object> given() {
    Map<String, Object> given = new LinkedHashMap<>();
    flags.forEach(
        (option, flag) -> {
          if (command.commandLine().getParseResult().hasMatchedOption(flag)) {
            given.put(option.name(), flag.getValue());
          }
        });
    return given;
  }

  /** Returns the values that were typed, with the command's defaults for the rest. */
  Options options() {
    return defaults.withNamed(given(), List.copyOf(flags.keySet()));
  }

  /**
   * Returns an option's help. The formats are listed here, since the declarations can't see the
   * readers.
   */
  static String help(Option<?> option, Options defaults) {
    return option.equals(InputOptions.INPUT_FORMAT)
        ? option.help(defaults) + " One of: " + String.join(", ", Formats.names()) + "."
        : option.help(defaults);
  }
}
