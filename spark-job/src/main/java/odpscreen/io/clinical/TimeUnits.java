package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import org.jspecify.annotations.Nullable;

/**
 * Looks for follow-up that is in days at some sites and in months at others. Another unit
 * multiplies all of a site's times and leaves its events alone, which prognosis and late
 * recruitment don't.
 *
 * @param rows each patient's row of the table
 * @param events 1 for a patient with the event, and else 0
 * @param comparedWithin each patient's group, within which alone the model compares times
 */
public record TimeUnits(
    ClinicalTable table, int[] rows, double[] times, double[] events, int[] comparedWithin) {
  /** Days are 7 times the weeks, and months 12 times the years. */
  private static final double AMONG_SITES = 5;

  /**
   * A column that is not named as a site may follow the outcome, so only days against months, 30
   * times, count there.
   */
  private static final double AMONG_OTHERS = 15;

  private static final int FEWEST_AT_A_SITE = 3;
  private static final int FEWEST_ON_A_SIDE = 5;
  private static final int MOST_SITES = 200;
  private static final int SHOWN = 4;

  /** The sites of a column, or of the ids' prefixes, that have the shorter and the longer times. */
  private record Split(String column, List<String> shorter, List<String> longer, double factor) {}

  /** Warns of the likeliest split. {@code time} names the column of times. */
  public void warn(List<PatientLink> patients, String time, Warnings warnings) {
    Stream<Optional<Split>> ofColumns =
        IntStream.range(0, table.columns().size())
            .boxed()
            .sorted(Comparator.comparing(column -> !isSite(column)))
            .map(
                column ->
                    split(
                        table.columns().get(column),
                        patient -> table.text(rows[patient], column),
                        isSite(column) ? AMONG_SITES : AMONG_OTHERS));
    ofColumns
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                split(
                    "",
                    patient -> patients.get(patient).id().replaceFirst("\\d+$", ""),
                    AMONG_OTHERS))
        .ifPresent(
            split ->
                warnings.add(
                    DiagnosticCode.TIME_UNITS_DIFFER,
                    Stream.of(split.column, time).filter(name -> !name.isEmpty()).toList(),
                    "The times in %s seem to have two units, as days and months are: they are about %s times as long where %s %s as where it %s %s. Write them all in one unit.%s"
                        .formatted(
                            Words.quote(time),
                            Words.number(Math.round(split.factor)),
                            split.column.isEmpty()
                                ? "the id starts with"
                                : "column " + Words.quote(split.column) + " is",
                            Words.some(split.longer, SHOWN),
                            split.column.isEmpty() ? "starts with" : "is",
                            Words.some(split.shorter, SHOWN),
                            split.column.isEmpty()
                                ? ""
                                : " For a screen of the hazard, "
                                    + Shell.flag("--strata", split.column)
                                    + " serves too.")));
  }

  private boolean isSite(int column) {
    return CovariateColumns.namesSite(table.columns().get(column));
  }

  /** Orders the sites by their median time, and cuts at the widest step. */
  private Optional<Split> split(String column, IntFunction<@Nullable String> siteOf, double least) {
    Map<String, List<Integer>> members = new TreeMap<>();
    for (int patient = 0; patient < rows.length && members.size() <= MOST_SITES; patient++) {
      String site = siteOf.apply(patient);
      if (site != null && times[patient] > 0) {
        members.computeIfAbsent(site, none -> new ArrayList<>()).add(patient);
      }
    }
    Map<String, Double> medians = new HashMap<>();
    members.forEach(
        (site, patients) -> {
          if (members.size() <= MOST_SITES && patients.size() >= FEWEST_AT_A_SITE) {
            medians.put(site, quantile(patients, 0.5));
          }
        });
    List<String> sites =
        members.keySet().stream()
            .filter(medians::containsKey)
            .sorted(Comparator.comparing(medians::get))
            .toList();
    double[] sorted = sites.stream().mapToDouble(medians::get).toArray();
    int cut =
        IntStream.range(1, sites.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> sorted[at] / sorted[at - 1]))
            .orElse(0);
    List<Integer> shorter =
        sites.subList(0, cut).stream().map(members::get).flatMap(List::stream).toList();
    List<Integer> longer =
        sites.subList(cut, sites.size()).stream().map(members::get).flatMap(List::stream).toList();
    // A measurement with a few ties has no sites.
    boolean differ =
        Math.min(shorter.size(), longer.size()) >= FEWEST_ON_A_SIDE
            && 2 * (shorter.size() + longer.size()) > rows.length
            && areRescaled(shorter, longer, least)
            && areCompared(shorter, longer);
    return differ
        ? Optional.of(
            new Split(
                column,
                sites.subList(0, cut),
                sites.subList(cut, sites.size()),
                quantile(longer, 0.5) / quantile(shorter, 0.5)))
        : Optional.empty();
  }

  private boolean areRescaled(List<Integer> shorter, List<Integer> longer, double least) {
    return DoubleStream.of(0.5, 0.9)
            .allMatch(at -> quantile(longer, at) >= least * quantile(shorter, at))
        && Math.abs(eventShare(shorter) - eventShare(longer)) < 0.5
        && isBeyondChance(shorter, longer);
  }

  /** A rank-sum test at about 1 in 1,000, for sides of a few patients. */
  private boolean isBeyondChance(List<Integer> shorter, List<Integer> longer) {
    double[] others = longer.stream().mapToDouble(patient -> times[patient]).sorted().toArray();
    double below =
        shorter.stream()
            .mapToDouble(patient -> Order.midRank(others, times[patient]))
            .average()
            .orElseThrow();
    return (0.5 - below) / Math.sqrt((1.0 / shorter.size() + 1.0 / longer.size()) / 12) > 3.3;
  }

  private boolean areCompared(List<Integer> shorter, List<Integer> longer) {
    Set<Integer> groups =
        shorter.stream().map(patient -> comparedWithin[patient]).collect(Collectors.toSet());
    return longer.stream().anyMatch(patient -> groups.contains(comparedWithin[patient]));
  }

  private double eventShare(List<Integer> patients) {
    return patients.stream().mapToDouble(patient -> events[patient]).average().orElseThrow();
  }

  private double quantile(List<Integer> patients, double probability) {
    return Quantile.of(
        patients.stream().mapToDouble(patient -> times[patient]).toArray(), probability);
  }
}
