package odpscreen.data.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.app.pipeline.VectorScorer;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFormatTest {
  /** Never rewrite it: it stands for the files that users have stored. */
  private static String versionOne() throws IOException {
    try (InputStream in = RuleFormatTest.class.getResourceAsStream("version-1.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void versionOneStillScoresAndAdvises() throws IOException {
    Rule rule = RuleFormat.read(versionOne(), "rule.json");
    VectorScorer scorer =
        new VectorScorer(rule, List.of("rs7", "ESR1", "ESR1"), 0.2, new Warnings());

    // (3·(log2(4095 + 1) − 10)/2 − (log2(0 + 1) − 1)/0.5) / 2
    assertThat(scorer.score(new double[] {0, 5, 4095})).isCloseTo(2.5, within(1e-9));
    assertThat(rule.advice(2.5)).isEqualTo("placebo");
    assertThat(rule.advice(0.4)).isEqualTo("drug");
    assertThat(rule.signature().terms().get(1).annotations()).containsEntry("counted_allele", "G");
    assertThat(RuleFormat.write(rule, "1.0.0")).isEqualTo(versionOne());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format_version" : 1  | "format_version" : 3        | has format_version 3, and this release reads up to 2
          "format_version" : 1  | "format_version" : "one"    | "format_version" is not a whole number
          odp-screen rule       | odp-screen summary          | is not a rule
          "weight" : 3.0        | "weight" : 3.1              | checksum
          "weight" : 3.0        | "weight" : null             | "biomarkers[0].weight" is not a number
          "weight" : 3.0        | "weight" : 3.0, "weight" : 4 | not whole JSON
          "sd" : 0.5            | "sd" : 0                    | "biomarkers[1].sd" is not above 0
          "mean" : 10.0         | "average" : 10.0            | "biomarkers[0].mean" is missing
          "occurrence" : 2      | "occurrence" : 3            | at most
          "treat_above" : false | "treat_above" : true        | checksum
          "log2"                | "none"                      | checksum
          "log2"                | "sqrt"                      | "transform" is not a value
          "z" : 3.0             | "z" : 1.0                   | not validated
          "threshold"           | "cut"                       | "threshold.score" is missing
          "placebo"             | "drug"                      | one name
          """)
  void damageAndNewerVersionsAreRefused(String old, String changed, String message)
      throws IOException {
    assertThat(versionOne()).contains(old);
    String text = versionOne().replace(old, changed);
    assertThatThrownBy(() -> RuleFormat.read(text, "rule.json"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rule.json", message);
  }

  @Test
  void soIsAFileCutAnywhereOrWithMoreAfterIt() throws IOException {
    String whole = versionOne().strip();
    Stream.concat(
            IntStream.range(0, whole.length()).mapToObj(end -> whole.substring(0, end)),
            Stream.of(whole + whole, "[]", "null"))
        .forEach(
            text ->
                assertThatThrownBy(() -> RuleFormat.read(text, "rule.json"))
                    .isInstanceOf(InputException.class));
  }
}
