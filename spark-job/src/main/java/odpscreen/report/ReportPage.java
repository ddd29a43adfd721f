package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import odpscreen.base.json.Json;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.base.text.Words;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Result;
import odpscreen.data.result.SetFindings;

/** The page that {@code screen} writes. Its data's shape is in {@code scripts/data.d.ts}. */
public final class ReportPage {
  private ReportPage() {}

  public static String render(Result result, Threads threads) {
    Wording wording = Wording.of(result.cohort());
    IdMask mask = IdMask.of(result);
    Findings findings = result.findings();
    Paragraph methods = MethodsText.of(result);
    BiomarkerPoints points = new BiomarkerPoints(findings);
    SetFindings sets = result.geneSets();
    FoundBiomarkers shortlist = new FoundBiomarkers(result);
    ArmFigures arms = ArmFigures.of(result);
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
                            .put("groups", result.counts().confirmed().groups())),
            () -> new Json().put("histogram", ScoreFigures.histogram(findings)),
            () -> new Json().put("quantiles", ScoreFigures.quantiles(findings)));
    Json data =
        new Json()
            .put("study", Overview.study(result))
            .put("overview", Overview.counts(result, mask))
            .put("run", Overview.run(result.run(), Options.ofScreen(), mask))
            .put("table", ListedRows.of(result, shortlist, arms, threads))
            .put("grid", arms.grid())
            .put("components", result.population().components())
            .put("geneSets", sets == null ? null : GeneSetFigures.of(result, sets, arms))
            .put("top", top(result, shortlist, arms))
            .put("priors", ScoreFigures.priors(findings))
            .put("weighting", WeightFigures.of(result, mask))
            .put("references", methods.references());
    threads.map(parts.size(), part -> parts.get(part).get()).forEach(data::putAll);
    String comparison = wording.arm(true) + " versus " + wording.arm(false);
    return Page.render(
        "report",
        Map.of(
            "title", Words.printable("Predictive biomarkers: " + comparison),
            "comparison", Words.printable(comparison),
            "tone", tone(Verdict.of(result)),
            "verdict", Verdict.of(result).text(),
            "methods", Words.printable(methods.text())),
        data);
  }

  private static List<Json> top(Result result, FoundBiomarkers shortlist, ArmFigures arms) {
    List<Json> cards = new ArrayList<>();
    for (FoundBiomarkers.Entry entry : shortlist.highlights(PlottedValues.TOP)) {
      double[] values = result.values().of(entry.row());
      if (values != null) {
        cards.add(
            new Json()
                .put("rank", entry.place() + 1)
                .put("picture", arms.picture(values, result.values().genotypes())));
      }
    }
    return cards;
  }

  private static String tone(Verdict verdict) {
    return verdict.hasTrusted() ? "trusted" : verdict.counts().selected() > 0 ? "caution" : "";
  }
}
