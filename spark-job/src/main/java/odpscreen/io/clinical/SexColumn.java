package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.survey.RecordedSex;
import odpscreen.io.text.ColumnNames;
import org.jspecify.annotations.Nullable;

/** Finds the clinical column that records the patients' sex. */
public final class SexColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(plink|patient|pt|biological|reported|demographic|dm)?(sex|gender)(atbirth|code|cd|n|ch1|\\d)?|(is)?(fe)?male|geschlecht|sexe|sexo");
  private static final Pattern MALE = Pattern.compile("(?i)(\\d\\W+)?(m|male|man|men|boy)");
  private static final Pattern FEMALE =
      Pattern.compile("(?i)(\\d\\W+)?(f|w|female|woman|women|girl)");

  private SexColumn() {}

  /** The sex of these rows by the first column that gives it, or null. */
  public static @Nullable RecordedSex find(ClinicalTable table, int[] rows) {
    return IntStream.range(0, table.columns().size())
        .filter(column -> NAME.matcher(ColumnNames.plain(table.columns().get(column))).matches())
        .mapToObj(
            column ->
                read(
                    table.columns().get(column),
                    Arrays.stream(rows)
                        .mapToObj(row -> Objects.requireNonNullElse(table.text(row, column), ""))
                        .toList()))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(null);
  }

  /** Words say which sex they are. Other codes don't, and the two commonest are taken. */
  private static Optional<RecordedSex> read(String name, List<String> cells) {
    double[] named =
        cells.stream()
            .mapToDouble(
                cell ->
                    MALE.matcher(cell).matches()
                        ? 1
                        : FEMALE.matcher(cell).matches() ? 0 : Double.NaN)
            .toArray();
    if (Arrays.stream(named).anyMatch(Double::isFinite)) {
      // M is also the Spanish for woman, beside H for man.
      return Optional.of(new RecordedSex(name, named, !cells.contains("H")));
    }
    Map<String, Long> counts =
        cells.stream()
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.groupingBy(cell -> cell, TreeMap::new, Collectors.counting()));
    List<String> codes =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(2)
            .map(Map.Entry::getKey)
            .toList();
    return codes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new RecordedSex(
                name,
                cells.stream()
                    .mapToDouble(cell -> codes.contains(cell) ? codes.indexOf(cell) : Double.NaN)
                    .toArray(),
                false));
  }
}
