package odpscreen.report.page;

import static odpscreen.report.page.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.result.UsualEstimate;
import odpscreen.report.ArmWords;
import odpscreen.report.EffectScale;
import odpscreen.report.MetaVerdict;

/**
 * A table of biomarkers with each cohort's estimate, the combined one, and whether they replicated.
 */
record CohortTable(MetaSummary meta, List<String> labels) {
  /**
   * With more cohorts than this, only the first has a column, so that the table fits a sheet of
   * paper.
   */
  private static final int MOST_COLUMNS = 3;

  /** A longer name may be broken over lines in print. */
  private static final int LONGEST_UNBROKEN = 44;

  /** Lays out some rows. {@code further} gives the cells of one more column. */
  Html of(
      List<MetaSummary.Shown> rows,
      String furtherTitle,
      Function<MetaSummary.Shown, String> further) {
    int cohorts = labels.size() > MOST_COLUMNS ? 1 : labels.size();
    EffectScale scale = EffectScale.of(meta.design().type());
    List<Html> titles =
        new ArrayList<>(List.of(element("th.name", "Biomarker"), element("th", "Replication")));
    labels.stream()
        .limit(cohorts)
        .forEach(label -> titles.add(element("th.number", Page.shown(label, 40))));
    Stream.of("Together", "p-value, together", "q-value, together")
        .forEach(title -> titles.add(element("th.number", title)));
    titles.add(element("th.number", furtherTitle));
    return Html.table(
        "Biomarkers by cohort",
        titles,
        rows.stream()
            .map(
                shown -> {
                  MetaRow row = shown.row();
                  String replication = MetaVerdict.replicated(meta, row);
                  return element(
                      "tr",
                      name(MetaVerdict.label(row)),
                      element(
                          "td",
                          replication.isEmpty()
                              ? ""
                              : element(
                                  meta.isReplicated(row)
                                      ? "span.badge.selected"
                                      : "span.badge.lead-only",
                                  replication)),
                      IntStream.range(0, cohorts)
                          .mapToObj(cohort -> inCohort(shown, cohort))
                          .toList(),
                      estimate(scale, row.estimate(), meta.isFinding(row)),
                      element("td.number", Words.decimal(row.p())),
                      element("td.number", Words.decimal(row.q())),
                      element("td.number", further.apply(shown)));
                })
            .toList());
  }

  /** A cohort that has another measure than the first has no estimate on this scale. */
  private Html inCohort(MetaSummary.Shown shown, int cohort) {
    MetaSummary.InCohort own = shown.byCohort().get(cohort);
    if (own == null) {
      return element("td.number.faint", "not tested");
    }
    return isOnScale(meta, cohort)
        ? estimate(EffectScale.of(meta.design().type()), own.estimate(), own.stored().finding())
        : element(
            "td.number",
            element(own.stored().finding() ? "span.found" : "span.faint", "another scale"));
  }

  static boolean isOnScale(MetaSummary meta, int cohort) {
    return meta.directions().get(cohort).sameScale();
  }

  static Html name(String label) {
    return element(
        label.length() > LONGEST_UNBROKEN ? "td.name.long" : "td.name", Page.shown(label));
  }

  /** An estimate over its interval and unit, marked where it is a finding. */
  static Html estimate(EffectScale scale, UsualEstimate estimate, boolean finding) {
    String[] parts = scale.withInterval(estimate).split(" (?=\\()", 2);
    return element(
        "td.number",
        element(finding ? "span.found" : "span", parts[0]),
        parts.length == 1
            ? ""
            : element(
                "span.faint.range", " " + parts[1] + " per " + EffectScale.unit(estimate, false)));
  }

  /** Says what the estimates are, and which way they point. */
  static String meaning(CohortDesign design, double firstEffect) {
    return "Each estimate is a %s, with its 95%% interval; ● marks a finding. %s."
        .formatted(
            EffectScale.of(design.type()).name(),
            Words.capitalised(ArmWords.of(design).key(firstEffect)));
  }
}
