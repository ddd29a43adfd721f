package odpscreen.io.clinical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignWarningsTest {
  private static final int N = 120;
  private static final String CONTINUOUS = "outcome=y";
  private static final String BINARY = "outcome=e";
  private static final String SURVIVAL = "time=t event=e";

  private final Map<String, List<Object>> columns = new LinkedHashMap<>();

  private void column(String name, IntFunction<Object> value) {
    columns.put(name, IntStream.range(0, N).mapToObj(value).toList());
  }

  private double number(String name, int row) {
    return ((Number) columns.get(name).get(row)).doubleValue();
  }

  /** Runs of so many rows share their arm, and runs of so many their outcomes. */
  private void study(long seed, int armRun, int outcomeRun) {
    Random random = new Random(seed);
    double[] noise = random.doubles(N).map(u -> random.nextGaussian()).toArray();
    int[] coins = random.ints(N, 0, 2).toArray();
    column("id", i -> "S" + (1000 + i));
    column("arm", i -> i / armRun % 2);
    column("y", i -> Math.rint(100 * noise[i / outcomeRun]) / 100);
    column("t", i -> Math.ceil(300 * Math.exp(noise[i / outcomeRun])));
    column("e", i -> coins[i / outcomeRun]);
  }

  private List<String> warnings(String flags) {
    TextTable table =
        new TextTable(
            IntStream.range(0, N)
                .mapToObj(
                    row ->
                        columns.values().stream()
                            .map(cells -> cells.get(row).toString())
                            .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", String.join(",", columns.keySet()) + "\n", "")));
    Warnings warnings = new Warnings();
    CohortBuilder.build(table, table.links(), SixPatients.spec("treatment=arm " + flags), warnings);
    return warnings.messages();
  }

  @ParameterizedTest
  @ValueSource(strings = {CONTINUOUS, BINARY, SURVIVAL})
  void findsThePersonByValuesAndNotWhatMerelyDescribesThem(String outcome) {
    study(1, 3, 3);
    column("weight", i -> 20.5 + i / 3 * 7 % 40);
    column("it's", i -> "M" + i / 3);
    columns.keySet().removeIf(name -> name.matches("[yte]") && !outcome.contains("=" + name));

    assertThat(warnings(outcome))
        .singleElement()
        .asString()
        .contains(
            "Column \"it's\" seems to name the person: 120 samples have only 40 values",
            "--patient 'it'\\''s' --repeated-samples first");
  }

  @Test
  void findsAFewRepeatedPersonsAmongManySingleOnes() {
    study(2, 1, 1);
    IntFunction<Integer> person = i -> i < N - 4 ? i : i - 50;
    for (String name : List.of("arm", "y")) {
      List<Object> cells = columns.get(name);
      column(name, i -> cells.get(person.apply(i)));
    }
    column("no", i -> 400 + person.apply(i));

    assertThat(warnings(CONTINUOUS)).singleElement().asString().contains("--patient no ");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 30})
  void findsWardsThatHaveOneArmEach(int size) {
    study(3, size, 1);
    column("ward", i -> i / size);

    assertThat(warnings(BINARY + " covariates=ward"))
        .singleElement()
        .asString()
        .contains("column \"ward\": 120 patients share its " + N / size, "randomised singly");
  }

  @Test
  void namesBothThePersonAndTheCageThatWasTreated() {
    study(4, 12, 3);
    column("cage", i -> "C" + i / 12);
    column("mouse", i -> "M" + i / 3);

    assertThat(warnings(CONTINUOUS))
        .satisfiesExactly(
            text -> assertThat(text).startsWith("Column \"mouse\" seems to name the person"),
            text -> assertThat(text).startsWith("Treatment seems to go by column \"cage\":"));
  }

  @Test
  void aSoundTrialWithColumnsThatRestateTheArmOrTheOutcomeIsLeftInPeace() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      study(seed, 1, 1);
      column("arm", i -> random.nextDouble() < 0.67 ? 1 : 0);
      column("drug", i -> number("arm", i) == 1 ? "new" : "placebo");
      column("dose", i -> number("arm", i) * (1 + random.nextInt(6)));
      column("months", i -> number("t", i) / 30.4);
      column("percent", i -> 100 * number("y", i));
      column("death_day", i -> number("e", i) == 1 ? number("t", i) : "NA");
      column("lot", i -> number("arm", i) == 1 ? "L" + random.nextInt(9) : "NA");
      column("site", i -> random.nextInt(12));
      for (int range = 100; range < 100_000; range *= 2) {
        int most = range;
        column("lab" + range, i -> random.nextInt(most));
      }
      assertThat(warnings(CONTINUOUS)).as("seed %d", seed).isEmpty();
      column("group", i -> "g" + number("arm", i) + number("e", i));
      assertThat(warnings(BINARY)).as("seed %d", seed).isEmpty();
      columns.remove("group");
    }
  }

  @ParameterizedTest
  @CsvSource({"2, every z-score is 0", "4, about 67% of the patients", "8, about 36% of the"})
  void saysWhatSmallStrataCost(int size, String cost) {
    study(5, 1, 1);
    column("set", i -> i / size);
    column("region", i -> i / 10);

    assertThat(warnings(SURVIVAL + " strata=set"))
        .singleElement()
        .asString()
        .contains("--strata \"set\"", cost, "run without --strata");
    assertThat(warnings(SURVIVAL + " strata=region")).isEmpty();
  }

  @Test
  void namesThePatientsFarBeyondTheRestOfTheirArmThoughTheyMaskEachOther() {
    study(6, 1, 1);
    List<Object> noise = columns.get("y");
    IntFunction<Double> usual = i -> (Double) noise.get(i) + 40 * (i % 2);

    column("y", usual::apply);
    assertThat(warnings(CONTINUOUS)).isEmpty();
    column("y", i -> usual.apply(i) + (i == 7 ? -20 : 0));
    assertThat(warnings(CONTINUOUS))
        .singleElement()
        .asString()
        .contains("column y", "for patient \"S1007\", by at least");
    column("y", i -> usual.apply(i) + (i == 7 || i == 20 || i == 31 ? 200 + i : 0));
    assertThat(warnings(CONTINUOUS))
        .singleElement()
        .asString()
        .contains("for patients \"S1031\", \"S1020\", \"S1007\", by");
  }
}
