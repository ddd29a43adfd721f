package odpscreen.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Selection;
import odpscreen.testing.MutationTrial;
import odpscreen.testing.ResultText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @TempDir Path folder;

  /** These are released as the summary's {@code verdict.kind}. */
  @ParameterizedTest
  @CsvSource({
    "ODP_P, 900, 0, 0, 0, 0.41, NOTHING_SELECTED",
    "ODP_P, 900, 0, 0, 0, 0.005, SIGNAL_ONLY",
    "ODP_N, 900, 0, 0, 2, 0.005, NOTHING_SELECTED",
    "ODP_P, 900, 96, 96, 99, 0.005, CONFIRMED",
    "ODP_P, 900, 120, 96, 96, 0.05, PARTLY_CONFIRMED",
    "ODP_P, 900, 43, 0, 0, 0.01, NONE_CONFIRMED",
    "ODP_P, 900, 43, 0, 1, 0.01, NONE_CONFIRMED",
    "CALIBRATED, 12, 7, 7, 7, 0.01, CALIBRATED",
    "ODP_P, 49, 0, 0, 1, 0.01, CALIBRATED",
    "ODP_P, 49, 3, 2, 4, 0.01, PARTLY_CONFIRMED",
    "ODP_P, 49, 3, 0, 0, 0.5, NONE_CONFIRMED"
  })
  void theKindSaysHowTheTwoListsRelate(
      Method method,
      int fitted,
      int selected,
      int confirmed,
      int calibrated,
      double signalP,
      Verdict.Kind kind) {
    FindingCounts counts =
        new FindingCounts(
            fitted,
            selected,
            new FindingCounts.Grouped(confirmed, null),
            new FindingCounts.Grouped(calibrated, null));
    assertThat(Verdict.Kind.of(new Selection(method, 0.15, true), counts, signalP)).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -2 | 1  | --better lower  | Carriers do better on drug, and the others on placebo.
      -2 | 1  | --better higher | Carriers do better on placebo, and the others on drug.
      -2 | 1  | --seed 1        | Among carriers, drug gives lower size than placebo; among the others, higher size.
      -2 | 0  | --better lower  | Carriers do better on drug; for the others, no difference is clear.
      0  | 2  | --better lower  | The others do better on placebo; for carriers, no difference is clear.
      -3 | -1 | --better lower  | Among carriers and the others alike, drug is the better arm, but by more among carriers.
      1  | 3  | --seed 1        | Among the others and carriers alike, drug gives higher size than placebo, but by more among the others.
      """)
  void namesTheFindingAndSaysOnlyWhatItsGroupsBearOut(
      double inCarriers, double inOthers, String flags, String direction) throws IOException {
    assertThat(verdict(new MutationTrial(inCarriers, inOthers), flags))
        .startsWith("1 finding at 5% FDR: BRAF. " + direction);
  }

  @Test
  void withNoFindingItSaysWhatCouldHaveBeenFoundAndWhatToTry() throws IOException {
    assertThat(verdict(new MutationTrial(0, 0), ""))
        .startsWith("No finding at 5% FDR. ")
        .containsPattern(
            "80% power to find a change of 1(\\.\\d)? in the treatment's mean difference between carriers and the others")
        .contains("--candidates", "odp-screen meta");
  }

  @Test
  void aCandidateThatStandsOutOnlyAmongTheCandidatesIsToldApart() throws IOException {
    assertThat(verdict(new MutationTrial(-0.65, 0), "--candidates BRAF,gene1"))
        .startsWith("1 finding at 5% FDR: BRAF.")
        .contains(
            "BRAF stands out among the 2 candidates named in advance, but would not among all");
  }

  @Test
  void whatWasNotCheckedIsNoFinding() throws IOException {
    assertThat(verdict(new MutationTrial(-2, 1), "--no-compare"))
        .startsWith("Nothing was checked, so there can be no finding.")
        .contains("1 lead at 5% FDR: BRAF.");
  }

  @Test
  void groupsGeneSetsAndLeadsFollowTheFindings() {
    assertThat(Verdict.of(Runs.withEveryStanding(Runs.of(OutcomeType.BINARY))).text())
        .startsWith("21 findings at 5% FDR: ")
        .containsSubsequence(
            "these form 3 groups, and 2 stand when each group is tested as one.",
            "Of 1 gene set, 1 is a finding",
            "10 further leads")
        .doesNotContain("ODP", "calibrated", "confirmed");
  }

  private String verdict(MutationTrial trial, String flags) throws IOException {
    Path out = folder.resolve("out");
    trial.screen(out, flags);
    return ResultText.verdict(out);
  }
}
