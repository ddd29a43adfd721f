package odpscreen.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Collectors;
import odpscreen.base.choice.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalParserTest {
  private static double parse(String text) {
    byte[] bytes = ("x" + text + "9").getBytes(StandardCharsets.UTF_8);
    return DecimalParser.parse(bytes, 1, bytes.length - 1, (byte) '.');
  }

  private static String digits(Random random, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, 10)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining());
  }

  @Test
  void bothPathsRoundAsTheJdkDoes() {
    Random random = new Random(1);
    int fast = 0;
    for (int i = 0; i < 100_000; i++) {
      String text =
          (random.nextBoolean() ? "-" : "")
              + digits(random, 10)
              + "."
              + digits(random, 14)
              + (i % 3 == 0 ? "e" + (random.nextInt(700) - 350) : "");
      double expected = Double.parseDouble(text);
      double inOnePass =
          new LineCells(text.getBytes(StandardCharsets.UTF_8), Delimiter.TAB, "UTF-8")
              .nextShortDecimal((byte) '.');
      fast += Double.isNaN(inOnePass) ? 0 : 1;
      if (Double.compare(parse(text), expected) != 0
          || (!Double.isNaN(inOnePass) && Double.compare(inOnePass, expected) != 0)) {
        throw new AssertionError(text);
      }
    }
    assertThat(fast).isGreaterThan(30_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740993",
        "9007199254740992.5",
        "2.2250738585072011e-308",
        "4.9e-324",
        "1.7976931348623157E+308",
        "1e23",
        "1e999",
        "1e-99999999999",
        "18446744073709551617",
        "0.000000000000000000000000001",
        "-0",
        ".5",
        "5.",
        "+7",
        "0e400"
      })
  void hardCases(String text) {
    assertThat(Double.valueOf(parse(text))).isEqualTo(Double.valueOf(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1d",
        "1f",
        "0x1p3",
        "1e",
        "1e+",
        "e5",
        "1.2.3",
        "1,5",
        "1 2",
        "--1",
        "Infinity",
        "NaN",
        "1e5.0"
      })
  void otherTextIsNoNumber(String text) {
    assertThat(parse(text)).isNaN();
  }

  @Test
  void thousandsAreReadOnlyWhereTheyAreCertain() {
    assertThat(Notation.POINT.parse("1,234.5")).isEqualTo(1234.5);
    assertThat(Notation.COMMA.parse("1.234.567")).isEqualTo(1234567);
    assertThat(Notation.COMMA.parse("\u22121 234,5")).isEqualTo(-1234.5);
    assertThat(Notation.POINT.parse("1,234")).isNaN();
    assertThat(new Notation(DecimalMark.POINT, true).parse("1,234")).isEqualTo(1234);
    assertThat(new Notation(DecimalMark.POINT, true).parse("12,5")).isNaN();
  }
}
