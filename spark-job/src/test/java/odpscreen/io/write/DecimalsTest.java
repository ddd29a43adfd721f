package odpscreen.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "1, 1",
    "100, 100",
    "-2.5, -2.5",
    "0.05, 0.05",
    "0.0001, 0.0001",
    "0.00001234, 1.234e-05",
    "0.33333333333333, 0.3333333333",
    "0.99999999999, 1",
    "9999999999, 9999999999",
    "9999999999.6, 1e+10",
    "2147483647, 2147483647",
    "1e100, 1e+100",
    "-1.7976931348623157e308, -1.797693135e+308",
    "4.9e-324, 4.940656458e-324",
    "NaN, NA",
    "Infinity, Inf",
    "-Infinity, -Inf"
  })
  void printsAsCDoes(double value, String text) {
    assertThat(Decimals.text(value)).isEqualTo(text);
  }

  @Test
  void roundsAsBigDecimalDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10_000; i++) {
      check(Double.longBitsToDouble(random.nextLong(0x7ff0000000000000L)));
      check(random.nextGaussian() * Math.pow(10, random.nextInt(-8, 12)));
    }
    for (int power = -323; power <= 308; power++) {
      double value = Double.parseDouble("1e" + power);
      check(value);
      check(Math.nextDown(value));
      check(Math.nextUp(value));
    }
  }

  /** Either neighbour will do for a value within a few bits of their midpoint. */
  private static void check(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal slack = exact.abs().scaleByPowerOfTen(-15);
    MathContext ten = new MathContext(10);
    assertThat(new BigDecimal(Decimals.text(value)))
        .isBetween(exact.subtract(slack).round(ten), exact.add(slack).round(ten));
  }
}
