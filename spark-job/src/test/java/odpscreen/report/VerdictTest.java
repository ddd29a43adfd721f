package odpscreen.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import odpscreen.base.choice.Method;
import odpscreen.base.option.Options;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SetFindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ODP_P      | 900 | 0   | 0  | 0  | 0.41  | NOTHING_SELECTED | No biomarker selected at 15% FDR, and no sign of signal (p = 0.41).
      ODP_P      | 900 | 0   | 0  | 0  | 0.005 | SIGNAL_ONLY      | No biomarker selected at 15% FDR. There is a sign of signal (p = 0.005) among the biomarkers as a whole, but
      ODP_N      | 900 | 0   | 0  | 2  | 0.005 | NOTHING_SELECTED | 2 biomarkers selected at 15% FDR by the calibrated check. ODP-N selects none of them. With correlated ones counted once, 1 group of the calibrated selection holds at that FDR. Among
      ODP_P      | 900 | 96  | 96 | 99 | 0.005 | CONFIRMED        | 96 confirmed of 96 biomarkers selected at 15% FDR. The calibrated check also selects 3 that ODP-P does not.
      ODP_P      | 900 | 1   | 1  | 1  | 0.3   | CONFIRMED        | 1 confirmed of 1 biomarker selected at 15% FDR. Among the biomarkers as a whole there is no sign
      ODP_P      | 900 | 120 | 96 | 96 | 0.05  | PARTLY_CONFIRMED | 96 confirmed of 120 biomarkers selected at 15% FDR. Treat the other 24 as leads. With correlated ones counted once, 23 groups of the confirmed biomarkers hold at that FDR. Among the biomarkers as a whole there is a sign of signal (p = 0.05).
      ODP_P      | 900 | 43  | 0  | 0  | 0.41  | NONE_CONFIRMED   | 43 biomarkers selected at 15% FDR, but the calibrated check confirms none and finds no sign of signal (p = 0.41): treat them as leads.
      ODP_P      | 900 | 43  | 0  | 0  | 0.01  | NONE_CONFIRMED   | 43 biomarkers selected at 15% FDR, but the calibrated check confirms none, though it finds a sign
      ODP_P      | 900 | 43  | 0  | 1  | 0.01  | NONE_CONFIRMED   | 1 biomarker selected at 15% FDR by the calibrated check. ODP-P does not select it; treat its 43 others as leads.
      CALIBRATED | 12  | 7   | 7  | 7  | 0.01  | CALIBRATED       | 7 biomarkers selected at 15% FDR by the calibrated procedure. With correlated ones counted once, 2 groups
      ODP_P      | 49  | 0   | 0  | 1  | 0.01  | CALIBRATED       | 1 biomarker selected at 15% FDR by the calibrated check. ODP-P does not select it.
      ODP_P      | 49  | 3   | 2  | 4  | 0.01  | PARTLY_CONFIRMED | 4 biomarkers selected at 15% FDR by the calibrated check. ODP-P selects 2 of them; treat its one other as a lead.
      ODP_P      | 49  | 3   | 0  | 0  | 0.5   | NONE_CONFIRMED   | No biomarker selected at 15% FDR by the calibrated check, which finds no sign of signal (p = 0.5). Treat the 3 that ODP-P selects as leads.
      ODP_P      | 900 | 1   | 1  | 1  | 1e-90 | CONFIRMED        | 1 confirmed of 1 biomarker selected at 15% FDR. Among the biomarkers as a whole there is a sign of signal (p < 0.0001).
      ODP_P      | 50  | 3   | 2  | 4  | 0.01  | PARTLY_CONFIRMED | 2 confirmed of 3 biomarkers
      """)
  void opensWithWhatCanBeTrusted(
      Method method,
      int fitted,
      int selected,
      int confirmed,
      int calibrated,
      double signalP,
      Verdict.Kind kind,
      String opening) {
    Verdict verdict =
        Verdict.checked(
            new Selection(method, 0.15, true),
            new FindingCounts(fitted, selected, grouped(confirmed), grouped(calibrated)),
            signalP);

    assertThat(verdict.kind()).isEqualTo(kind);
    assertThat(verdict.text()).startsWith(opening);
    assertThat(verdict.text().contains("rests on the calibrated check"))
        .isEqualTo(fitted < 50 && method != Method.CALIBRATED);
  }

  @Test
  void saysWhenNothingWasChecked() {
    assertThat(unchecked(900)).startsWith("3 biomarkers selected at 5% FDR. Nothing was checked: ");
    assertThat(unchecked(12)).contains("no prior can be learnt from 12 biomarkers");
  }

  @Test
  void namesSelectedGeneSetsAlsoWhereNoBiomarkerIs() {
    Verdict nothing =
        Verdict.checked(
            Selection.of(Options.DEFAULTS), new FindingCounts(900, 0, grouped(0), grouped(0)), 0.5);
    SetFindings sets =
        new SetFindings(List.of(set(0.03), set(0.4), set(Double.NaN)), "biomarker", 9, 9);

    assertThat(nothing.with(sets, 0.05).text()).endsWith(". Of 2 gene sets, 1 is selected.");
    assertThat(nothing.with(sets, 0.01)).isEqualTo(nothing);
  }

  private static SetFindings.SetTest set(double q) {
    return new SetFindings.SetTest("set", new int[0], 1, 1, 1, q, q, new double[0]);
  }

  private static String unchecked(int fitted) {
    return Verdict.unchecked(
            Selection.of(Options.DEFAULTS), new FindingCounts(fitted, 3, grouped(0), grouped(0)))
        .text();
  }

  private static FindingCounts.Grouped grouped(int biomarkers) {
    return new FindingCounts.Grouped(biomarkers, biomarkers > 90 ? 23 : (biomarkers + 3) / 4);
  }
}
