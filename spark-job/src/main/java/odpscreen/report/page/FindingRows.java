package odpscreen.report.page;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.ScreenReport;

/** The page's tables of the findings and candidates, and of the clinical variables. */
final class FindingRows {
  private static final int MOST = 25;

  private FindingRows() {}

  static Json of(ScreenReport report, IdMask mask) {
    Result result = report.result();
    Map<Integer, Double> candidates = result.findings().candidates();
    // Many findings must not push the candidates off the page.
    Set<Integer> shown =
        Stream.concat(
                result.reported().stream().limit(MOST),
                new FindingWords(result).candidates().stream().limit(MOST))
            .map(Reported::row)
            .collect(Collectors.toSet());
    return new Json()
        .put("total", result.reported().size())
        .put("candidates", !candidates.isEmpty())
        .put(
            "rows",
            result.reported().stream()
                .filter(one -> shown.contains(one.row()))
                .map(one -> row(report, one))
                .toList())
        .put(
            "variables",
            result.variables().stream()
                .map(
                    test ->
                        estimate(mask.plain(test.variable().label()), test.estimate(), false)
                            .put("p", test.p())
                            .put("q", test.q())
                            .put("selected", test.q() <= result.findings().selection().fdr()))
                .toList());
  }

  private static Json row(ScreenReport report, Reported one) {
    Result result = report.result();
    Findings findings = result.findings();
    BiomarkerTable table = findings.table();
    int row = one.row();
    double[] values = result.values().of(row);
    // The top biomarkers have their pictures already, but a candidate need not be among them.
    boolean drawn = findings.isFinding(row) && !findings.passesCheck(row);
    return estimate(report.label(row), UsualEstimate.of(table, row), result.values().genotypes())
        .put("p", table.value(Column.P_CALIBRATED, row))
        .put("q", table.value(Column.Q_CALIBRATED, row))
        .put("qCandidate", findings.qCandidate(row))
        .put("selected", findings.isFinding(row))
        .put("groups", one.groups())
        .put("reading", Words.printable(new FindingWords(result).reading(one)))
        .put(
            "picture",
            drawn && values != null
                ? report.arms().picture(values, result.values().genotypes())
                : null);
  }

  private static Json estimate(String label, UsualEstimate estimate, boolean genotypes) {
    return new Json()
        .put("label", Page.shown(label))
        .put("effect", Json.rounded(estimate.effect()))
        .put("se", Json.rounded(estimate.se()))
        .put("unit", EffectScale.unit(estimate, genotypes));
  }
}
