package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import odpscreen.base.json.Json;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.base.text.Paragraph;
import odpscreen.base.text.Words;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Screening;
import odpscreen.stats.geneset.SetFindings;

/** The page that {@code screen} writes. Its data's shape is in {@code scripts/data.d.ts}. */
public final class ReportPage {
  private ReportPage() {}

  public static String render(Screening screening, Threads threads) {
    Wording wording = Wording.of(screening.cohort());
    IdMask mask = IdMask.of(screening);
    Findings findings = screening.findings();
    Paragraph methods = MethodsText.of(screening);
    BiomarkerPoints points = new BiomarkerPoints(findings);
    SetFindings sets = screening.geneSets();
    FoundBiomarkers shortlist = new FoundBiomarkers(screening);
    ArmFigures arms = ArmFigures.of(screening);
    // Each of these passes over every biomarker; the slowest comes first.
    List<Supplier<Json>> parts =
        List.of(
            () -> new Json().put("manhattan", points.manhattan()),
            () -> new Json().put("volcano", points.volcano()),
            () ->
                new Json()
                    .put(
                        "selection",
                        SelectionCounts.of(findings)
                            .put("groups", screening.verdict().counts().confirmed().groups())),
            () -> new Json().put("histogram", ScoreFigures.histogram(findings)),
            () -> new Json().put("quantiles", ScoreFigures.quantiles(findings)));
    Json data =
        new Json()
            .put("study", Overview.study(screening))
            .put("overview", Overview.counts(screening, mask))
            .put(
                "run",
                Overview.run(screening.provenance(), screening.options(), Options.ofScreen(), mask))
            .put("table", ListedRows.of(screening, shortlist, arms, threads))
            .put("grid", arms.grid())
            .put("components", screening.components())
            .put("geneSets", sets == null ? null : GeneSetFigures.of(screening, sets, arms))
            .put("top", top(screening, shortlist, arms))
            .put("priors", ScoreFigures.priors(findings))
            .put("weighting", WeightFigures.of(screening, mask))
            .put("references", methods.references());
    threads.map(parts.size(), part -> parts.get(part).get()).forEach(data::putAll);
    String comparison = wording.arm(true) + " versus " + wording.arm(false);
    return Page.render(
        "report",
        Map.of(
            "title", Words.printable("Predictive biomarkers: " + comparison),
            "comparison", Words.printable(comparison),
            "tone", tone(screening.verdict()),
            "verdict", screening.verdict().text(),
            "methods", Words.printable(methods.text())),
        data);
  }

  private static List<Json> top(Screening screening, FoundBiomarkers shortlist, ArmFigures arms) {
    List<Json> cards = new ArrayList<>();
    for (FoundBiomarkers.Entry entry : shortlist.highlights(Screening.TOP)) {
      double[] values = screening.values().get(entry.row());
      if (values != null) {
        cards.add(
            new Json()
                .put("rank", entry.place() + 1)
                .put("picture", arms.picture(values, screening.genotypes())));
      }
    }
    return cards;
  }

  private static String tone(Verdict verdict) {
    return verdict.hasTrusted() ? "trusted" : verdict.counts().selected() > 0 ? "caution" : "";
  }
}
