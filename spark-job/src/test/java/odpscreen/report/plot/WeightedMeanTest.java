package odpscreen.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedMeanTest {
  /** R 4.2.2: {@code prop.test(3, 10, correct = FALSE)}. */
  @Test
  void equalWeightsGiveWilsonsInterval() {
    double[] y = {1, 1, 1, 0, 0, 0, 0, 0, 0, 0};

    WeightedMean share = WeightedMean.proportion(all(10), y, equal(10));

    assertThat(share.low()).isCloseTo(0.107791267406, within(1e-10));
    assertThat(share.high()).isCloseTo(0.603221852539, within(1e-10));
  }

  /** R 4.2.2: {@code t.test(c(2, 4, 4, 7, 13))}. */
  @Test
  void equalWeightsGiveStudentsInterval() {
    WeightedMean mean = WeightedMean.of(all(5), new double[] {2, 4, 4, 7, 13}, equal(5));

    assertThat(mean.low()).isCloseTo(0.659401207537, within(1e-7));
    assertThat(mean.high()).isCloseTo(11.340598792463, within(1e-7));
  }

  @Test
  void weightsMoveTheMean() {
    double[] y = {1, 0, 0, 1};

    assertThat(WeightedMean.proportion(all(3), y, new double[] {6, 1, 1, 9}).mean())
        .isEqualTo(0.75);
  }

  private static int[] all(int patients) {
    return IntStream.range(0, patients).toArray();
  }

  private static double[] equal(int patients) {
    return DoubleStream.generate(() -> 2.5).limit(patients).toArray();
  }
}
