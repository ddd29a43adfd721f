package odpscreen.io.clinical;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.error.InputException;

/** Builds cohorts from a small table, whose columns a test replaces or adds to. */
abstract class SixPatients {
  static final String BINARY = "treatment=arm outcome=y";
  static final String SURVIVAL = "treatment=arm time=t event=y";

  final Warnings warnings = new Warnings();

  /** {@code flags} are NAME=VALUE with spaces between. */
  static Options spec(String flags) {
    Options options = Options.DEFAULTS;
    for (String flag : flags.split(" ", -1)) {
      String[] pair = flag.replaceFirst("^type=", "outcome-type=").split("=", 2);
      for (Option<?> option : Options.ofScreen()) {
        options = option.name().equals(pair[0]) ? options.withParsed(option, pair[1]) : options;
      }
    }
    return options;
  }

  /**
   * Six patients, with the usual columns and these, given as NAME=CELL CELL ..., with ~ for a
   * space.
   */
  static TextTable table(String... columns) {
    Map<String, List<String>> cells = new LinkedHashMap<>();
    Stream.concat(
            Stream.of("id=a b c d e f", "arm=1 0 1 0 1 0", "y=1 1 0 0 1 0", "t=3 1 4 1 5 0"),
            Arrays.stream(columns))
        .map(column -> column.split("=", 2))
        .forEach(
            pair ->
                cells.put(
                    pair[0],
                    Stream.of(pair[1].split(" ", -1))
                        .map(cell -> cell.replace('~', ' '))
                        .toList()));
    StringBuilder text = new StringBuilder(String.join(",", cells.keySet()));
    IntStream.range(0, 6)
        .forEach(
            row ->
                text.append(
                    cells.values().stream()
                        .map(column -> column.get(row))
                        .collect(Collectors.joining(",", "\n", ""))));
    return new TextTable(text.toString());
  }

  Cohort build(String flags, String... columns) {
    TextTable table = table(columns);
    return CohortBuilder.build(table, table.links(), spec(flags), warnings);
  }

  String refusal(String flags, String... columns) {
    return catchThrowableOfType(InputException.class, () -> build(flags, columns)).getMessage();
  }
}
