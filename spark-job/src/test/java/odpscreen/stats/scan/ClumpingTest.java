package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.testing.Trial;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClumpingTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 100})
  void eachJoinsTheFirstLeadThatItCorrelatesWithInAnyBatches(int batch) {
    double[][] x = Trial.simulated(OutcomeType.BINARY, 30, 60, 4).biomarkers();
    for (int k = 1; k < x.length; k++) {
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
            some -> {
              Arrays.stream(some).forEach(fetched::add);
              return Arrays.stream(some).mapToObj(row -> StatUtils.normalize(x[row])).toList();
            },
            batch,
            new Threads(2),
            ByteBuffer::allocate);

    assertThat(fetched).hasSize(rows.length).doesNotHaveDuplicates();
    assertThat(groups.representatives()).isEqualTo(expected);
    assertThat(Set.copyOf(groups.representatives().values()).size())
        .isEqualTo(leads.size())
        .isBetween(10, 40);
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
