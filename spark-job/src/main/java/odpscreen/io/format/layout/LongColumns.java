package odpscreen.io.format.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.match.KnownIds;

/**
 * The columns of a table with a row a measurement.
 *
 * @param labels the biomarker's name, then the columns that describe it
 */
public record LongColumns(List<Integer> labels, int patient, int value) {
  private static final Predicate<String> OLINK =
      Pattern.compile("olinkid|uniprot|panel|assaytype").asMatchPredicate();

  /** The names of columns that say when or where a sample was taken, the most telling first. */
  private static final List<String> OCCASIONS =
      List.of(
          "ablfl",
          "a?visit(name)?|timepoint|a?tpt",
          "a?visit.*|time.*|timing|week|day|cycle|a?period|tissue|specimen|replicate");

  /** The columns of {@code --long-columns}; or else those that the table shows, if it is long. */
  public static Optional<LongColumns> find(TablePreview table, InputSpec spec, KnownIds known) {
    List<String> given = spec.get(InputOptions.LONG_COLUMNS);
    if (given.isEmpty()) {
      return new LongGuess(table, spec, known).columns();
    }
    List<Integer> named =
        given.stream().map(name -> table.column(InputOptions.LONG_COLUMNS, name)).toList();
    if (Set.copyOf(named).size() < named.size()) {
      throw new InputException(
          "--long-columns must name three different columns: biomarker, patient and value.");
    }
    return Optional.of(of(table, spec, named.get(0), named.get(1), named.get(2)));
  }

  /**
   * Adds the columns that tell biomarkers of one name apart: Olink measures one protein in several
   * panels, and a gene may have several probes.
   */
  static LongColumns of(TablePreview table, InputSpec spec, int biomarker, int patient, int value) {
    List<Integer> describing =
        isOlink(table)
            ? table.columnsNamed(OLINK)
            : table.plainName(biomarker).matches("biomarker|hugosymbol")
                ? List.of()
                : table.columnsNamed(LongGuess.NAMES_BIOMARKER);
    return new LongColumns(
        Stream.of(List.of(biomarker), describing, table.givenAnnotations(spec))
            .flatMap(List::stream)
            .filter(column -> column != patient && column != value)
            .distinct()
            .toList(),
        patient,
        value);
  }

  public static boolean isOlink(TablePreview table) {
    return !table.columnsNamed("olinkid"::equals).isEmpty();
  }

  public List<String> annotationNames(TablePreview table) {
    return labels.stream().skip(1).map(table.names()::get).toList();
  }

  /**
   * The conditions on the table's rows. It watches the columns that may tell apart a pair's several
   * rows: by their names, or by the first rows.
   */
  public MeasurementFilter filter(TablePreview table, InputSpec spec) {
    List<String> names = table.cells(labels.get(0));
    List<String> ids = table.cells(patient);
    ToLongFunction<Integer> combinations =
        column -> {
          List<String> cells = table.cells(column);
          return IntStream.range(0, ids.size())
              .mapToObj(row -> List.of(names.get(row), ids.get(row), cells.get(row)))
              .distinct()
              .count();
        };
    long pairs = combinations.applyAsLong(patient);
    Stream<Integer> differing =
        table.columns(column -> pairs < ids.size()).stream()
            .filter(column -> combinations.applyAsLong(column) == ids.size())
            .sorted(Comparator.comparing(column -> Set.copyOf(table.cells(column)).size()));
    Stream<Integer> named =
        OCCASIONS.stream().flatMap(form -> table.columnsNamed(name -> name.matches(form)).stream());
    return new MeasurementFilter(
        table,
        spec,
        Stream.concat(named, differing)
            .filter(column -> column != patient && column != value && !labels.contains(column))
            .distinct()
            .limit(OCCASIONS.size())
            .toList());
  }
}
