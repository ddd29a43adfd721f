package odpscreen.io.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.match.KnownIds;
import odpscreen.io.text.ColumnNames;

/**
 * The columns of a table with a row a measurement.
 *
 * @param labels the biomarker's name, then the columns that describe it
 */
public record LongColumns(List<Integer> labels, int patient, int value) {
  private static final Predicate<String> OLINK =
      Pattern.compile("olinkid|uniprot|panel|assaytype").asMatchPredicate();

  /** A table's start. Where only the schema is at hand, there are no cells. */
  public interface Start {
    String source();

    List<String> names();

    boolean holdsNumbers(int column);

    List<String> cells(int column);
  }

  /** Those of {@code --long-columns}; else those that the table shows, if it is long. */
  public static Optional<LongColumns> find(Start table, InputSpec spec, KnownIds known) {
    List<String> given = spec.get(InputOptions.LONG_COLUMNS);
    if (!given.isEmpty()) {
      List<Integer> named =
          given.stream().map(name -> column(table, InputOptions.LONG_COLUMNS, name)).toList();
      if (Set.copyOf(named).size() < named.size()) {
        throw new InputException(
            "--long-columns must name three different columns: biomarker, patient and value.");
      }
      return Optional.of(of(table, spec, named.get(0), named.get(1), named.get(2)));
    }
    return new LongGuess(table, spec, known).columns();
  }

  /** Olink measures one protein in several panels, and a gene may have several probes. */
  static LongColumns of(Start table, InputSpec spec, int biomarker, int patient, int value) {
    List<Integer> describing =
        isOlink(table)
            ? columns(table, OLINK)
            : plain(table, biomarker).matches("biomarker|hugosymbol")
                ? List.of()
                : columns(table, LongGuess.NAMES_BIOMARKER);
    return new LongColumns(
        Stream.of(Stream.of(biomarker), describing.stream(), annotations(table, spec).stream())
            .flatMap(columns -> columns)
            .filter(column -> column != patient && column != value)
            .distinct()
            .toList(),
        patient,
        value);
  }

  /** The columns of {@code --annotation-columns}. */
  public static List<Integer> annotations(Start table, InputSpec spec) {
    return spec.get(InputOptions.ANNOTATION_COLUMNS).stream()
        .map(name -> column(table, InputOptions.ANNOTATION_COLUMNS, name))
        .toList();
  }

  /** The column that a flag names. */
  public static int column(Start table, Option<?> option, String name) {
    return all(table)
        .filter(column -> table.names().get(column).equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    option.flag()
                        + " "
                        + Words.quote(name)
                        + ": "
                        + table.source()
                        + " has no such column, only "
                        + Words.some(table.names(), 12)
                        + "."));
  }

  /** Those whose plain names pass a test. */
  public static List<Integer> columns(Start table, Predicate<String> test) {
    return all(table).filter(column -> test.test(plain(table, column))).toList();
  }

  public List<String> annotationNames(Start table) {
    return labels.stream().skip(1).map(table.names()::get).toList();
  }

  static Stream<Integer> all(Start table) {
    return IntStream.range(0, table.names().size()).boxed();
  }

  static String plain(Start table, int column) {
    return ColumnNames.plain(table.names().get(column));
  }

  public static boolean isOlink(Start table) {
    return !columns(table, "olinkid"::equals).isEmpty();
  }
}
