package odpscreen.base.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingCodesTest {
  private static final Map<String, ToDoubleFunction<Random>> KINDS =
      Map.of(
          "normal", random -> random.nextGaussian(),
          "age", random -> 30 + random.nextInt(55),
          "days", random -> random.nextInt(4000),
          "genotype", random -> random.nextInt(3),
          "copy number", random -> random.nextInt(5) - 2,
          "counts", random -> Math.floor(Math.exp(3 + 2.5 * random.nextGaussian())),
          "cauchy", random -> Math.tan(Math.PI * random.nextDouble()),
          "log counts", random -> Math.log(random.nextInt(50) + 0.5) / Math.log(2),
          "real zeros", random -> random.nextBoolean() ? 0 : 1000 + random.nextInt(50),
          "change", random -> Math.rint(4 * random.nextGaussian()));

  private static double[] draw(String kind, int size, Random random) {
    return DoubleStream.generate(() -> KINDS.get(kind).applyAsDouble(random)).limit(size).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "normal, -999", "normal, -99", "normal, -9", "normal, 9999", "normal, -32768", "normal, 1E+30",
    "normal, -999 -888 999", "age, 999", "age, 99", "age, -1", "age, 997 998 999", "age, 999.9",
    "days, 9999", "days, -9", "genotype, -9", "genotype, 9", "genotype, 88 99", "counts, -999"
  })
  void findsCodes(String kind, String typed) {
    List<String> codes = List.of(typed.split(" ", -1));
    double[] values = draw(kind, 200, new Random(1));
    for (int i = 0; i < 3 * codes.size(); i++) {
      values[7 * i] = Double.parseDouble(codes.get(i % codes.size()));
    }
    assertThat(MissingCodes.among(values)).extracting(MissingCodes.Code::text).isEqualTo(codes);
    assertThat(MissingCodes.among(values)).allMatch(code -> code.count() == 3);
  }

  @Test
  void realValuesAreNone() {
    for (String kind : KINDS.keySet()) {
      Random random = new Random(2);
      for (int round = 0; round < 150; round++) {
        double[] values = draw(kind, new int[] {20, 100, 2000}[round % 3], random);
        assertThat(MissingCodes.among(values)).as(kind).isEmpty();
      }
    }
  }

  @Test
  void partsMergeInAnyOrder() {
    Random random = new Random(3);
    double[] values = draw("normal", 900, random);
    for (int i = 0; i < 40; i++) {
      values[random.nextInt(values.length)] = i % 2 == 0 ? -999 : Double.NaN;
    }
    MissingCodes merged = new MissingCodes();
    for (int part : new int[] {2, 0, 1}) {
      MissingCodes tally = new MissingCodes();
      Arrays.stream(values, 300 * part, 300 * part + 300).forEach(value -> tally.add(value, 1));
      merged.addAll(tally);
    }
    long planted = Arrays.stream(values).filter(value -> value == -999).count();
    assertThat(merged.codes()).containsExactly(new MissingCodes.Code(-999, planted));
  }
}
