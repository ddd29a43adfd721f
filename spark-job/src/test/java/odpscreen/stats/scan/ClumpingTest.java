package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Sketcher;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.stats.kernel.Kernels;
import odpscreen.testing.Trial;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClumpingTest {
  @ParameterizedTest
  @CsvSource({"1,30", "7,30", "100,30", "7,1500"})
  void eachJoinsTheFirstLeadThatItCorrelatesWithInAnyBatches(int batch, int patients) {
    double[][] x = Trial.simulated(OutcomeType.BINARY, patients, 60, 4).biomarkers();
    for (int k = 1; k < 50; k++) {
      Vectors.add(x[k], k % 2 == 0 ? 0.8 : -0.8, x[k - 1]);
    }
    int[] rows = IntStream.range(0, 60).map(k -> 37 * k % 60).toArray();
    List<Integer> leads = new ArrayList<>();
    Map<Integer, Integer> expected = new HashMap<>();
    for (int row : rows) {
      int lead =
          leads.stream()
              .filter(
                  other -> Math.abs(new PearsonsCorrelation().correlation(x[row], x[other])) >= 0.5)
              .findFirst()
              .orElse(row);
      expected.put(row, lead);
      if (lead == row) {
        leads.add(row);
      }
    }

    List<Integer> fetched = new ArrayList<>();
    CorrelatedGroups groups =
        Clumping.of(
            rows,
            nearPairs(Arrays.stream(rows).mapToObj(row -> x[row]).toList()),
            some -> {
              Arrays.stream(some).forEach(fetched::add);
              return Arrays.stream(some).mapToObj(row -> StatUtils.normalize(x[row])).toList();
            },
            batch,
            new Threads(2),
            ByteBuffer::allocate);

    assertThat(fetched).hasSizeLessThan(rows.length).doesNotHaveDuplicates();
    assertThat(groups.representatives()).isEqualTo(expected);
    assertThat(Set.copyOf(groups.representatives().values()).size())
        .isEqualTo(leads.size())
        .isBetween(10, 40);
  }

  private static NearPairs nearPairs(List<double[]> x) {
    int n = x.get(0).length;
    Sketcher sketcher = new Sketcher(n);
    List<double[]> sketches = x.stream().map(StatUtils::normalize).map(sketcher::sketch).toList();
    return new NearPairs(sketches, n, Kernels.forPatients(n), new Threads(2));
  }

  /** Each two share half of their carriers, or of their variance. */
  @ParameterizedTest
  @CsvSource({"600,1", "5000,1", "5000,2", "5000,10", "5000,1000", "20000,3"})
  void sketchesKeepEveryPairAtAHalfHoweverFewPatientsMakeItAndDropTheUnrelated(int n, int shared) {
    Random random = new Random(n + shared);
    List<double[]> x = new ArrayList<>();
    for (int pair = 0; pair < 150; pair++) {
      double[][] both = new double[2][n];
      int[] carriers = random.ints(0, n).distinct().limit(3L * shared).toArray();
      for (int k = 0; k < 2 * shared; k++) {
        both[0][carriers[k]] = 1;
        both[1][carriers[k + shared]] = 1;
      }
      Vectors.add(both[1], 2.0 * shared / n, both[0]);
      x.addAll(List.of(both));
    }

    NearPairs near = nearPairs(x);

    assertThat(IntStream.range(0, 150)).allMatch(pair -> near.areNear(2 * pair, 2 * pair + 1));
    assertThat(IntStream.range(1, 150).filter(pair -> near.areNear(0, 2 * pair)))
        .hasSizeLessThan(5);
  }

  @Test
  void onlySelectedBiomarkersAreGroupedAndTheBestLeads() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 400, 120, 6);
    Vectors.add(trial.biomarkers()[50], -1.2, trial.biomarkers()[0]);
    Scan fitted = trial.scan(Options.DEFAULTS, new Warnings());

    CorrelatedGroups groups =
        Clumping.of(Trial.analysis(Options.DEFAULTS, new Warnings()).discover(fitted), fitted);

    assertThat(IntStream.of(0, 50, 1, 60).map(groups::representativeOf))
        .containsExactly(0, 0, 1, -1);
  }
}
