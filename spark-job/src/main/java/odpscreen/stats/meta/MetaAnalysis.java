package odpscreen.stats.meta;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;
import odpscreen.data.meta.Directions;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredScreen;
import odpscreen.data.result.DetectableEffect;
import odpscreen.stats.fdr.CalibratedTests;
import odpscreen.stats.fdr.QValues;
import odpscreen.stats.test.Power;
import org.jspecify.annotations.Nullable;

/**
 * Combines cohorts one at a time, so that its memory does not grow with their number. The combined
 * scores get the calibrated procedure's priorities and its plain q-values.
 */
public final class MetaAnalysis {
  private static final int MOST_SHOWN = 500;
  private static final int SHOWN_WITHOUT_FINDINGS = 10;

  private final List<StoredScreen> cohorts;
  private final List<Directions> directions;
  private final BiomarkerMatcher matcher = new BiomarkerMatcher();
  private final List<PooledBiomarker> pooled = matcher.all();
  private final double[] priority;
  private final double[] q;
  private final double[] qReplication;
  private final int[] ranking;

  /** Reads every cohort's rows. {@code directions} has one entry for each. */
  public MetaAnalysis(List<StoredScreen> cohorts, List<Directions> directions, Threads threads) {
    this.cohorts = cohorts;
    this.directions = directions;
    for (int j = 0; j < cohorts.size(); j++) {
      int cohort = j;
      cohorts
          .get(j)
          .rows()
          .accept(row -> matcher.match(row, cohort == 0).add(cohort, row, directions.get(cohort)));
    }
    int[] tested =
        IntStream.range(0, pooled.size()).filter(k -> pooled.get(k).scores.cohorts() > 0).toArray();
    double[] ofTested =
        CalibratedTests.priorities(
            Arrays.stream(tested).mapToDouble(k -> pooled.get(k).scores.zPrognostic()).toArray(),
            threads);
    priority = Vectors.filled(pooled.size(), Double.NaN);
    IntStream.range(0, tested.length).forEach(i -> priority[tested[i]] = ofTested[i]);
    double[] weighted =
        IntStream.range(0, pooled.size())
            .mapToDouble(k -> Normal.twoSidedP(pooled.get(k).scores.z()) / priority[k])
            .toArray();
    q = QValues.ofPValues(weighted, 1);
    ranking = Order.ascending(weighted);
    qReplication =
        QValues.ofPValues(pooled.stream().mapToDouble(PooledBiomarker::pReplication).toArray(), 1);
  }

  public BiomarkerMatcher matching() {
    return matcher;
  }

  /** Every biomarker, best first. Each row is made when it is asked for. */
  public List<MetaRow> rows() {
    return new AbstractList<>() {
      @Override
      public MetaRow get(int position) {
        return row(ranking[position]);
      }

      @Override
      public int size() {
        return ranking.length;
      }
    };
  }

  /** Reads the cohorts once more, for their own results of the few biomarkers that are shown. */
  public MetaSummary summary(double fdr) {
    int[] notable =
        IntStream.concat(
                ranked(k -> pooled.get(k).discovered),
                ranked(k -> q[k] <= fdr || pooled.get(k).findingInAny))
            .distinct()
            .limit(MOST_SHOWN)
            .toArray();
    Map<PooledBiomarker, MetaSummary.Shown> shown = new LinkedHashMap<>();
    (notable.length > 0
            ? Arrays.stream(notable)
            : ranked(k -> !Double.isNaN(q[k])).limit(SHOWN_WITHOUT_FINDINGS))
        .forEach(k -> shown.put(pooled.get(k), new MetaSummary.Shown(row(k), new TreeMap<>())));
    for (int j = 0; j < cohorts.size(); j++) {
      int cohort = j;
      cohorts
          .get(j)
          .rows()
          .accept(
              row -> {
                PooledBiomarker one = Objects.requireNonNull(matcher.find(row.label()));
                MetaSummary.Shown wanted = shown.get(one);
                if (wanted != null && !Double.isNaN(row.z()) && (!one.repeated || row.finding())) {
                  wanted
                      .byCohort()
                      .putIfAbsent(
                          cohort,
                          new MetaSummary.InCohort(row, one.turned(row, directions.get(cohort))));
                }
              });
    }
    return new MetaSummary(
        cohorts.stream().map(StoredScreen::summary).toList(),
        directions,
        fdr,
        (int) pooled.stream().filter(one -> one.scores.cohorts() > 0).count(),
        (int) pooled.stream().filter(one -> one.scores.cohorts() == cohorts.size()).count(),
        ranked(k -> q[k] <= fdr).mapToObj(this::row).toList(),
        ranked(k -> pooled.get(k).discovered).mapToObj(this::row).toList(),
        List.copyOf(shown.values()),
        cohorts.get(0).namesAlleles(),
        detectable(fdr));
  }

  /**
   * What the cohorts together could have found; null where their effects are on different scales.
   */
  private @Nullable DetectableEffect detectable(double fdr) {
    List<PooledBiomarker> tested = pooled.stream().filter(one -> one.scores.cohorts() > 0).toList();
    return directions.stream().allMatch(Directions::sameScale)
        ? Power.detectable(
            tested.stream().mapToDouble(one -> one.informationPerSd).toArray(),
            tested.stream().filter(one -> one.counted).count(),
            fdr,
            cohorts.stream().mapToInt(cohort -> cohort.summary().limitingCount()).sum())
        : null;
  }

  private IntStream ranked(IntPredicate wanted) {
    return Arrays.stream(ranking).filter(wanted);
  }

  private MetaRow row(int k) {
    PooledBiomarker one = pooled.get(k);
    ScorePool scores = one.scores;
    return new MetaRow(
        one.label,
        one.gene,
        scores.cohorts(),
        scores.z(),
        scores.zLinear(),
        scores.zPrognostic(),
        Normal.twoSidedP(scores.z()),
        priority[k],
        q[k],
        one.effects.estimate(),
        one.effects.heterogeneityP(),
        one.effects.i2(),
        one.discovered,
        one.pReplication(),
        qReplication[k]);
  }
}
