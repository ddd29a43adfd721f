package odpscreen.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.PlanOptions;
import odpscreen.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReaderTest {
  private static Plan read(String text, Map<String, ?> flags) {
    return PlanReader.read(PlanYaml.parse("/trial/plan.yaml", text), "/trial/plan.yaml", flags);
  }

  private static Map<String, Map<String, Object>> analyses(String text) {
    Map<String, Map<String, Object>> given = new LinkedHashMap<>();
    read(text, Map.of()).analyses().forEach(one -> given.put(one.name().directory(), one.given()));
    return given;
  }

  @Test
  void everyCombinationIsAnAnalysisAndAnEntryReplacesTheTop() {
    Map<String, Map<String, Object>> analyses =
        analyses(
            """
        clinical: a.csv
        fdr: 0.1
        endpoints:
          pcr: {outcome: pcr, where: [site=1]}
          os: {time: months, event: died, fdr: 0.2}
        assays:
          rna: {biomarkers: rna.tsv, transform: log-cpm}
        cohorts:
          first: {where: study=A}
          second:
            clinical: s3a://bucket/b.csv
            assays:
              rna: {biomarkers: /data/other.tsv}
        """);

    assertThat(analyses.keySet())
        .containsExactly(
            "first/all/pcr/rna", "first/all/os/rna", "second/all/pcr/rna", "second/all/os/rna");
    assertThat(analyses.get("first/all/pcr/rna"))
        .containsEntry("where", List.of("study=A", "site=1"))
        .containsEntry("fdr", "0.1")
        .containsEntry("clinical", "/trial/a.csv")
        .containsEntry("biomarkers", "/trial/rna.tsv");
    assertThat(analyses.get("second/all/os/rna"))
        .containsEntry("fdr", "0.2")
        .containsEntry("clinical", "s3a://bucket/b.csv")
        .containsEntry("biomarkers", "/data/other.tsv")
        .containsEntry("transform", "log-cpm")
        .doesNotContainKey("where");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"no", "007", "1e3", "0x1F", "1.10", "null", "~", "2024-01-01", "12:30", "TRUE"})
  void aValueOrANameStaysTheTextThatWasTyped(String typed) {
    Plan plan = read("treated: %s\ncandidates: [%s, b]\n".formatted(typed, typed), Map.of());
    Plan again = read(plan.filled(PlanOptions.DEFAULTS, List.of(), path -> path), Map.of());

    assertThat(List.of(plan, again))
        .allSatisfy(
            one -> {
              assertThat(one.options().texts(CohortOptions.TREATED)).containsExactly(typed);
              assertThat(one.analyses().get(0).given())
                  .containsEntry("candidates", List.of(typed, "b"));
            });
    assertThat(analyses("cohorts: {007: , no: }")).containsOnlyKeys("007/all/all", "no/all/all");
  }

  @Test
  void anyTextIsWrittenSoThatItReadsBack() {
    Random random = new Random(1);
    int[] letters = "ab1 \t\n\\\"':#-[]{},&*!|>%@`é€\u0085\u2028\u007f😀".codePoints().toArray();
    for (int round = 0; round < 500; round++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, letters.length)
              .mapToObj(i -> Character.toString(letters[i]))
              .collect(Collectors.joining());

      assertThat(PlanYaml.parse("plan", PlanYaml.write(Map.of(text, text))))
          .isEqualTo(
              new PlanNode.Keys(
                  1, List.of(new PlanNode.Key(1, text, new PlanNode.Value(1, text)))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
      fdr: 0.1;tretment: arm                                   | line 2 (tretment): unknown key | "treatment"
      endpoint:;  os: {time: t}                                | line 1 (endpoint): unknown key | "endpoints"
      endpoints:;  os:;    time: t;    evnt: e                 | line 4 (endpoints.os.evnt)     | "event"
      seed: 1;fdr: low                                         | line 2 (fdr)                   | number
      seed: 1;method: calibrate                                | line 2 (method)                | calibrated
      rule: perhaps                                            | line 1 (rule)                  | neither true nor false
      treatment: [a, b]                                        | line 1 (treatment)             | one
      treatment: {a: b}                                        | line 1 (treatment)             | but found keys of its own
      treatment:                                               | line 1 (treatment)             | but found nothing
      endpoints: [os, pfs]                                     | line 1 (endpoints)             | but found a list
      fdr: 0.1;seed: 1;fdr: 0.2                                | line 3 (fdr)                   | repeats line 1
      cohorts:;  A: {};  a: {}                                 | line 3 (cohorts.a)             | repeats line 2
      cohorts:;  meta: {}                                      | line 2                         | Choose another
      out: /etc                                                | line 1 (out)                   | as --out
      cohorts: {a: {fdr: 0.1}};endpoints: {b: {fdr: 0.2}}      | line 2 (endpoints.b.fdr)       | line 1 (cohorts.a.fdr) sets this too
      assays: {rna: {}};cohorts: {a: {assays: {rnaa: {}}}}     | line 2                         | "rna"
      seed: 1;treated: !!javax.script.ScriptEngineManager [a]  | line 2                         | takes no tag
      seed: 1;biomarkers: *.tsv                                | line 2                         | put quotes round
      seed: 1;adjust: [age, sex;fdr: 0.1                       | line 3                         | begins at line 2
      seed: 1;---;seed: 2                                      | line 2                         | a second document
      cohorts: &a {b: *a}                                      | line 1                         | none has this name
      """)
  void aFaultNamesItsLineAndWhatWasMeant(String lines, String place, String advice) {
    assertThatThrownBy(() -> analyses(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("/trial/plan.yaml, " + place)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "..", ".", "../x", "a/b", "/tmp/x", "a\\\\b", "C:x", "", ".hidden", "_x", "a.", "a*",
        "a%2Fb", "a\\nb"
      })
  void noNameLeadsOutOfTheResults(String name) {
    for (String part : List.of("cohorts", "comparisons", "endpoints", "assays")) {
      assertThatThrownBy(() -> analyses(part + ":\n  \"" + name + "\": {}"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("line 2")
          .hasMessageContaining("can't name a directory");
    }
  }

  @Test
  void anAliasRepeatsAPartButASmallFileCannotBecomeAHugePlan() {
    assertThat(
            analyses("endpoints: {a: {adjust: &c [age, sex]}, b: {adjust: *c}}").get("all/all/b"))
        .containsEntry("adjust", List.of("age", "sex"));

    String names = IntStream.range(0, 2000).mapToObj(i -> "n" + i).collect(Collectors.joining(","));
    String repeated =
        "candidates: &c ["
            + names
            + "]\nendpoints: {"
            + names.replace(",", ": {candidates: *c},")
            + ": }";
    String laughs =
        "adjust: [&a0 [x, x], "
            + IntStream.range(0, 60)
                .mapToObj(i -> "&a%d [*a%d, *a%d]".formatted(i + 1, i, i))
                .collect(Collectors.joining(","))
            + "]";
    String product =
        "endpoints: &e {" + names.replace(",", ": {},") + ": }\ncohorts: *e\ncomparisons: *e";
    for (String text : List.of(repeated, laughs, product, "adjust: " + "[".repeat(100_000))) {
      assertThatThrownBy(() -> analyses(text))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*(limit of|nested more than|but found a list).*");
    }
  }

  @Test
  void aFlagReplacesAKeyAtTheTopAndIsRefusedWhereAnEntryWouldOverruleIt() {
    assertThat(read("fdr: 0.1", Map.of("fdr", "0.2")).options().get(MethodOptions.FDR))
        .isEqualTo(0.2);
    assertThatThrownBy(() -> read("endpoints:\n  os: {fdr: 0.1}", Map.of("fdr", "0.2")))
        .hasMessageContaining("line 2")
        .hasMessageContaining("this would replace --fdr");
  }

  @Test
  void aConditionAtTheTopThatAnEntryDropsIsWarnedOf() {
    Warnings dropped = new Warnings();
    Warnings repeated = new Warnings();

    read("where: [consent=yes]\ncohorts: {a: {where: [study=A]}}", Map.of())
        .warnOfReplacedConditions(dropped);
    read("where: [consent=yes]\ncohorts: {a: {where: [study=A, consent=yes]}}", Map.of())
        .warnOfReplacedConditions(repeated);

    assertThat(dropped.all()).singleElement().matches(one -> one.message().contains("consent=yes"));
    assertThat(repeated.all()).isEmpty();
  }
}
