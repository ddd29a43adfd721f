package odpscreen.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.data.result.Prior;
import org.junit.jupiter.api.Test;

class ManyPointsTest {
  @Test
  void thinningKeepsALonePointAndTheBestOfACrowd() {
    Thinner thinner = new Thinner(new Extent(0, 10), 10, new Extent(0, 10), 10);
    for (int row = 0; row < 1_000; row++) {
      thinner.offer(row, row / 2_000.0, 0.5, row == 700 ? 0.01 : 0.9);
    }
    thinner.offer(1_000, 10, 10, 1);
    thinner.offer(1_001, Double.NaN, 5, 0);

    assertThat(thinner.kept()).containsExactly(700, 1_000);
  }

  @Test
  void theQuantilePlotHoldsTrueOrderStatisticsAndBothEnds() {
    double[] z = new Random(2).doubles(100_000, -3, 3).sorted().toArray();
    Histogram observed = Histogram.empty(-3, 3, 1 << 15);
    Arrays.stream(z).forEach(observed::add);
    // Redraw k has all its values in the bin from k to k + 1.
    List<Histogram> redraws =
        IntStream.range(0, 199)
            .mapToObj(k -> new Histogram(k, k + 1, new int[] {z.length}))
            .toList();

    QuantileBand band = QuantileBand.of(observed, redraws);

    assertThat(band.expected().length).isBetween(200, 600);
    int[] ranks =
        Arrays.stream(band.expected())
            .mapToInt(expected -> (int) (z.length * Normal.upperTail(-expected)))
            .toArray();
    assertThat(ranks).startsWith(0, 1, 2).endsWith(z.length - 1);
    assertThat(band.observed())
        .containsExactly(Arrays.stream(ranks).mapToDouble(rank -> z[rank]).toArray(), within(2e-4));
    assertThat(Arrays.stream(band.low())).allMatch(low -> low > 4 && low < 5);
    assertThat(Arrays.stream(band.high())).allMatch(high -> high > 194 && high < 195);
  }

  @Test
  void aPriorOnEffectsShiftsZByEffectOverStandardError() {
    Prior prior = new Prior(0.6, new double[] {1}, new double[] {1}, 1);

    ZMixture mixture = ZMixture.of(prior, new double[] {0.1, 0.05});

    assertThat(mixture.density(0)).isCloseTo(0.6 * 0.39894, within(1e-3));
    assertThat(mixture.density(10)).isCloseTo(0.2 * 0.39894, within(1e-3));
  }

  @Test
  void chromosomesStandInTheirUsualOrderAndUnplacedMarkersNowhere() {
    List<String> chromosomes = List.of("chrX", "10", "chr2", "2", "MT", "0", "2", "2");
    List<String> positions = List.of("5", "7", "1e+05", "300", "9", "12", "0", "4 kb");

    Genome genome = new Genome(chromosomes.size(), chromosomes::get, positions::get);

    assertThat(genome.spans()).extracting(Genome.Span::name).containsExactly("2", "10", "X", "MT");
    assertThat(IntStream.of(3, 2, 1, 0, 4).mapToDouble(genome::coordinate).toArray()).isSorted();
    assertThat(genome.coordinate(2) - genome.coordinate(3)).isCloseTo(99_700, within(1e-6));
    assertThat(IntStream.of(5, 6, 7).mapToDouble(genome::coordinate))
        .allMatch(place -> place.isNaN());
  }
}
