package odpscreen.app.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.MetaPipeline;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.meta.StoredRule;
import odpscreen.data.meta.StoredScreen;
import odpscreen.data.meta.StoredSummary;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.plan.PlanRun;
import odpscreen.io.storage.Storage;
import odpscreen.io.stored.StoredResults;
import odpscreen.stats.fdr.QValues;
import org.jspecify.annotations.Nullable;

/** Gathers the finished screens' findings, reading one table at a time. */
final class PlanFindings {
  private final Map<AnalysisName, StoredSummary> summaries = new HashMap<>();
  private final Map<AnalysisName, List<PlanRun.Row>> rows = new HashMap<>();
  private final int tests;

  /**
   * What is kept of one screen.
   *
   * @param weighted p / priority of each biomarker that was tested
   */
  private record Gathered(StoredSummary summary, double[] weighted, List<StoredRow> wanted) {}

  /** Reads the screens in some directories. */
  PlanFindings(Storage storage, Map<AnalysisName, String> directories) {
    List<AnalysisName> names = List.copyOf(directories.keySet());
    List<String> paths = List.copyOf(directories.values());
    List<Map<String, Boolean>> reported =
        paths.stream().map(new StoredResults(storage)::reported).toList();
    Set<String> inAny =
        reported.stream()
            .flatMap(own -> own.entrySet().stream())
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    List<Gathered> screens =
        IntStream.range(0, paths.size())
            .mapToObj(
                k ->
                    gather(
                        MetaPipeline.open(storage, paths.get(k)),
                        row ->
                            reported.get(k).containsKey(row.name())
                                || row.label().names().stream().anyMatch(inAny::contains)))
            .toList();
    double[] weighted =
        screens.stream().flatMapToDouble(screen -> Arrays.stream(screen.weighted)).toArray();
    Arrays.sort(weighted);
    tests = weighted.length;
    double[] q = QValues.ofPValues(weighted, 1);
    for (int k = 0; k < names.size(); k++) {
      summaries.put(names.get(k), screens.get(k).summary);
      rows.put(
          names.get(k),
          screens.get(k).wanted.stream()
              .sorted(
                  Comparator.comparing((StoredRow row) -> !row.finding())
                      .thenComparingDouble(StoredRow::p))
              .map(
                  row ->
                      new PlanRun.Row(
                          row,
                          Double.isNaN(row.p())
                              ? Double.NaN
                              : q[Arrays.binarySearch(weighted, row.p() / row.priority())]))
              .toList());
    }
  }

  private static Gathered gather(StoredScreen screen, Predicate<StoredRow> isWanted) {
    DoubleStream.Builder weighted = DoubleStream.builder();
    List<StoredRow> wanted = new ArrayList<>();
    screen
        .rows()
        .accept(
            row -> {
              if (!Double.isNaN(row.p())) {
                weighted.add(row.p() / row.priority());
              }
              if (isWanted.test(row)) {
                wanted.add(row);
              }
            });
    return new Gathered(screen.summary(), weighted.build().toArray(), wanted);
  }

  int tests() {
    return tests;
  }

  PlanRun.Entry entry(AnalysisName name, boolean kept, @Nullable StoredRule rule) {
    return new PlanRun.Entry(
        name, summaries.get(name), kept, rule, rows.getOrDefault(name, List.of()));
  }
}
