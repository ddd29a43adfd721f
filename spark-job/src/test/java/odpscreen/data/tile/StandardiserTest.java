package odpscreen.data.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import odpscreen.base.choice.Transform;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.error.InputException;
import org.junit.jupiter.api.Test;

class StandardiserTest {
  private static final double NA = Double.NaN;

  @Test
  void fillsInTheMeanThenCentresAndScales() {
    Standardiser standardiser = new Standardiser(Preprocessing.of(Options.DEFAULTS));
    double[] x = {1, 7, NA, 3, 5};
    assertThat(standardiser.standardise("g", x)).isEqualTo(Status.OK);
    double sd = Math.sqrt(20.0 / 4);
    assertThat(x)
        .containsExactly(new double[] {-3 / sd, 3 / sd, 0, -1 / sd, 1 / sd}, within(1e-15));
    assertThat(List.of(standardiser.mean(), standardiser.sd(), standardiser.missing()))
        .containsExactly(4.0, sd, 1);
  }

  @Test
  void takesLog2OfOnePlusTheValue() {
    Standardiser standardiser =
        new Standardiser(
            Preprocessing.of(Options.DEFAULTS.with(MethodOptions.TRANSFORM, Transform.LOG2)));
    standardiser.standardise("g", new double[] {0, 3, 15});
    assertThat(standardiser.mean()).isCloseTo(2, within(1e-14));
    assertThat(standardiser.sd()).isCloseTo(2, within(1e-14));
    assertThatThrownBy(() -> standardiser.standardise("TP53", new double[] {1, -0.5}))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("TP53", "-0.5");
  }

  @Test
  void ranksAsRDoes() {
    // qnorm((rank(c(900, 0, -0, 2, 5)) - 0.5) / 5)
    double[] expected = {
      1.2815515655446, -0.841621233572914, -0.841621233572914, 0, 0.524400512708041
    };
    Standardiser standardiser =
        new Standardiser(
            Preprocessing.of(
                Options.DEFAULTS.with(MethodOptions.TRANSFORM, Transform.RANK_NORMAL)));
    double[] x = {900, 0, -0.0, 2, 5, NA};
    standardiser.standardise("g", x);
    for (int i = 0; i < expected.length; i++) {
      assertThat(standardiser.mean() + x[i] * standardiser.sd())
          .isCloseTo(expected[i], within(1e-12));
    }
  }

  @Test
  void countsWhicheverAlleleIsRarer() {
    Standardiser standardiser =
        new Standardiser(Preprocessing.of(Options.DEFAULTS.with(MethodOptions.MIN_MAC, 3)));
    assertThat(standardiser.standardise("a", new double[] {0, 0, 2, 0, NA}))
        .isEqualTo(Status.LOW_ALLELE_COUNT);
    assertThat(standardiser.standardise("b", new double[] {2, 1, 2, 1, NA}))
        .isEqualTo(Status.LOW_ALLELE_COUNT);
    assertThat(standardiser.standardise("c", new double[] {2, 1, 2, 0, NA})).isEqualTo(Status.OK);
    assertThatThrownBy(() -> standardiser.standardise("d", new double[] {0, 7.5}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--min-mac");
  }
}
