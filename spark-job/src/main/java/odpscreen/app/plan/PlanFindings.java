package odpscreen.app.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

  /** A row that is kept, and its place among all the plan's tests; -1 where it was not tested. */
  private record Kept(StoredRow row, int test) {}

  /** Reads the screens in some directories. */
  PlanFindings(Storage storage, Map<AnalysisName, String> directories) {
    StoredResults stored = new StoredResults(storage);
    Map<AnalysisName, Map<String, Boolean>> reported = new HashMap<>();
    directories.forEach((name, directory) -> reported.put(name, stored.reported(directory)));
    Set<String> inAny =
        reported.values().stream()
            .flatMap(names -> names.entrySet().stream())
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    DoubleStream.Builder weighted = DoubleStream.builder();
    int[] tested = {0};
    Map<AnalysisName, List<Kept>> kept = new HashMap<>();
    directories.forEach(
        (name, directory) -> {
          StoredScreen screen = MetaPipeline.open(storage, directory);
          summaries.put(name, screen.summary());
          Set<String> own = reported.getOrDefault(name, Map.of()).keySet();
          List<Kept> wanted = kept.computeIfAbsent(name, key -> new ArrayList<>());
          screen
              .rows()
              .accept(
                  row -> {
                    int test = Double.isNaN(row.p()) ? -1 : tested[0]++;
                    if (test >= 0) {
                      weighted.add(row.p() / row.priority());
                    }
                    if (own.contains(row.name())
                        || row.label().names().stream().anyMatch(inAny::contains)) {
                      wanted.add(new Kept(row, test));
                    }
                  });
        });
    tests = tested[0];
    double[] q = QValues.ofPValues(weighted.build().toArray(), 1);
    kept.forEach(
        (name, wanted) ->
            rows.put(
                name,
                wanted.stream()
                    .sorted(
                        Comparator.comparing((Kept one) -> !one.row.finding())
                            .thenComparingDouble(one -> one.row.p()))
                    .map(one -> new PlanRun.Row(one.row, one.test < 0 ? Double.NaN : q[one.test]))
                    .toList()));
  }

  int tests() {
    return tests;
  }

  PlanRun.Entry entry(AnalysisName name, boolean kept, @Nullable StoredRule rule) {
    return new PlanRun.Entry(
        name, summaries.get(name), kept, rule, rows.getOrDefault(name, List.of()));
  }
}
