package odpscreen.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.Result;
import odpscreen.report.Runs;
import odpscreen.report.ScreenReport;
import odpscreen.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalSummaryTest {
  private static String render(Result run, int width, boolean colour) {
    return TerminalSummary.render(new ScreenReport(run), width, colour);
  }

  /** In these runs a high value gives the treated more responses, a higher mean, or more events. */
  @ParameterizedTest
  @CsvSource({"BINARY, more patients with", "CONTINUOUS, higher", "SURVIVAL, a shorter time to"})
  void saysWhatAHighValueDoesAndTakesNoSide(OutcomeType type, String direction) {
    Result run = Runs.of(type);

    String summary = render(run, 80, false);

    assertThat(summary.replaceAll("\\s+", " "))
        .contains(
            "240 analysed: 120 treated (drug), 120 control (placebo)",
            "1 with no outcome",
            "as the biomarker rises, drug gives " + direction)
        .containsPattern("gene0 \\S+ \\S+ \\S+ finding")
        .doesNotContain("favours", "better");
    assertThat(summary.replace('\n', ' ')).endsWith(Verdict.of(run).text() + " ");
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 80, 100})
  void fitsTheWidthAndPassesOnNoControlCharacter(int width) {
    String name = "\033]0;title\007\r" + "治療".repeat(60);
    Result run =
        Runs.worded(
            Runs.withMarkers(Runs.of(OutcomeType.CONTINUOUS), 1_000, name),
            new Cohort.Names(name, name, name + "2", name, name, name),
            List.of(),
            List.of("Look at " + name));

    String summary = render(run, width, false);

    assertThat(summary).doesNotContain("\033", "\007", "\r").contains("\\u001b");
    assertThat(summary.lines()).allMatch(line -> line.replaceAll("[治療]", "..").length() <= width);
  }

  @Test
  void listsTheFindingsByGroupAndThenTheLeads() {
    String summary = render(Runs.withEveryStanding(Runs.of(OutcomeType.BINARY)), 100, false);

    assertThat(summary)
        .containsPattern(
            "\n  gene3 .* finding \\+9\n  gene14 .* finding \\+9\n  gene59 .* 0\\.020  finding\n")
        .containsSubsequence(
            "12.5% (p = 0.046)",
            "drug versus placebo (95% CI)",
            "odds ratio: low 0.",
            "1 finding among 1 gene set",
            "Further leads",
            "gene20",
            "21 findings");
  }

  @Test
  void colourChangesNothingButTheColour() {
    Result run = Runs.of(OutcomeType.BINARY);

    String coloured = render(run, 80, true);

    assertThat(coloured).contains("\033[1m");
    assertThat(coloured.replaceAll("\033\\[[\\d;]+m", "")).isEqualTo(render(run, 80, false));
  }
}
