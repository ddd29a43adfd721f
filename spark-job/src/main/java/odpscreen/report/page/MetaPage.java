package odpscreen.report.page;

import static odpscreen.report.page.Html.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.json.Json;
import odpscreen.base.text.Words;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaRun;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredSummary;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.result.Version;
import odpscreen.report.ArmWords;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.MetaVerdict;
import odpscreen.report.Wording;

/** The page that {@code meta} writes. Its data's shape is in {@code scripts/data.d.ts}. */
public final class MetaPage {
  private MetaPage() {}

  public static String render(MetaRun run) {
    MetaSummary meta = run.summary();
    List<String> labels = meta.labels();
    Wording wording = ArmWords.of(meta.design()).wording();
    MetaVerdict verdict = MetaVerdict.of(meta);
    EffectScale scale = EffectScale.of(meta.design().type());
    IdMask mask =
        new IdMask(
            meta.cohorts().stream().flatMap(cohort -> cohort.design().patients().stream()),
            Set.of());
    Map<String, Object> slots = new HashMap<>();
    slots.put("title", "Cohorts combined: " + wording.title());
    slots.put("comparison", wording.comparison());
    slots.put("outcome", "Outcome: " + wording.subject());
    slots.put("tone", Page.cssClass(verdict.tone()));
    slots.put("verdict", Page.headlined(verdict.text()));
    slots.put("warnings", Page.warningBox(run.run().warnings().stream().map(mask::plain).toList()));
    slots.put("lead", lead(meta));
    slots.put(
        "table",
        new CohortTable(meta, labels)
            .of(meta.shown(), "Cohorts differ: I² (p-value)", shown -> heterogeneity(shown.row())));
    slots.put(
        "meaning",
        CohortTable.meaning(meta.design(), meta.shown().get(0).row().z())
            + (meta.shown().stream().anyMatch(shown -> shown.row().q() < shown.row().p())
                ? " A q-value can be below its p-value: " + FindingWords.WHY_Q_BELOW_P + "."
                : ""));
    slots.put("cohorts", cohorts(meta, labels));
    slots.put(
        "counts",
        "We combined %s with %s, using odp-screen %s."
            .formatted(
                Words.count(labels.size(), "cohort"),
                Words.count(
                    meta.cohorts().stream().mapToLong(StoredSummary::patients).sum(), "patient"),
                Version.number()));
    slots.put("fdr", Words.percent(meta.fdr()));
    slots.put(
        "command",
        Objects.requireNonNullElse(
            Page.command(run.run().provenance().arguments(), mask), "Called from the Java API."));
    return Page.render(
        "meta",
        slots,
        new Json()
            .put("effectName", scale.name())
            .put("ratio", scale.ratio())
            .put(
                "forests",
                meta.shown().stream()
                    .limit(PlottedValues.TOP)
                    .map(shown -> forest(meta, labels, shown))
                    .toList()));
  }

  private static String lead(MetaSummary meta) {
    boolean any =
        meta.shown().stream()
            .anyMatch(
                shown ->
                    meta.isFinding(shown.row())
                        || shown.byCohort().values().stream()
                            .anyMatch(own -> own.stored().finding()));
    long held = meta.shown().stream().filter(shown -> meta.isFinding(shown.row())).count();
    return (any
            ? "These are findings in some cohort or in all together, the first cohort's first."
            : "None of these is a finding: they are only the nearest.")
        + (held < meta.findings().size() ? " The table is cut." : "")
        + " The file meta.tsv has all "
        + Words.count(meta.biomarkers(), "biomarker")
        + ".";
  }

  private static String heterogeneity(MetaRow row) {
    return Double.isNaN(row.i2())
        ? "–"
        : "%d%% (%s)".formatted(Math.round(100 * row.i2()), Words.decimal(row.heterogeneityP()));
  }

  private static Html cohorts(MetaSummary meta, List<String> labels) {
    return Html.table(
        "Cohorts",
        List.of(
            element("th.name", "Cohort"),
            element("th.number", "Patients"),
            element("th.number", "Warnings"),
            element("th", "Its own answer")),
        IntStream.range(0, labels.size())
            .mapToObj(
                j -> {
                  StoredSummary cohort = meta.cohorts().get(j);
                  return element(
                      "tr",
                      CohortTable.name(labels.get(j)),
                      element("td.number", Words.number(cohort.patients())),
                      element("td.number", cohort.diagnostics().size()),
                      element("td.wrapped", cohort.verdict().split("(?<=\\.) ", 2)[0]));
                })
            .toList());
  }

  private static Json forest(MetaSummary meta, List<String> labels, MetaSummary.Shown shown) {
    List<Json> lines = new ArrayList<>();
    shown
        .byCohort()
        .forEach(
            (cohort, own) ->
                lines.add(
                    line(
                        Page.shown(labels.get(cohort), 60),
                        CohortTable.isOnScale(meta, cohort)
                            ? own.estimate()
                            : UsualEstimate.NONE)));
    lines.add(line("Together", shown.row().estimate()));
    return new Json().put("label", Page.shown(MetaVerdict.label(shown.row()))).put("lines", lines);
  }

  private static Json line(String label, UsualEstimate estimate) {
    return new Json()
        .put("label", label)
        .put("effect", Json.rounded(estimate.effect()))
        .put("se", Json.rounded(estimate.se()))
        .put("unit", EffectScale.unit(estimate, false));
  }
}
