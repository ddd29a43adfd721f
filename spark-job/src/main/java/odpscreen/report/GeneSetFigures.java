package odpscreen.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Result;
import odpscreen.data.result.SetFindings;

/** The best gene sets, arm against arm and with their strongest members. */
final class GeneSetFigures {
  private static final int STRONGEST = 5;

  private GeneSetFigures() {}

  static Json of(Result result, SetFindings sets, ArmFigures arms) {
    double fdr = result.options().get(MethodOptions.FDR);
    List<SetFindings.SetTest> tested = sets.tested();
    return new Json()
        .put("summary", summary(sets, fdr))
        .put("matching", Words.printable(matching(sets)))
        .put("tested", tested.size())
        .put(
            "sets",
            tested.stream()
                .limit(PlottedValues.TOP)
                .map(set -> set(result, set, arms).put("selected", set.q() <= fdr))
                .toList());
  }

  /** "2 of 40 gene sets selected at 5% FDR." */
  static String summary(SetFindings sets, double fdr) {
    int selected = sets.selected(fdr);
    return "%s of %s selected at %s FDR."
        .formatted(
            selected == 0 ? "None" : Words.number(selected),
            Words.count(sets.tested().size(), "gene set"),
            Words.percent(fdr));
  }

  static String matching(SetFindings sets) {
    int skipped = sets.sets().size() - sets.tested().size();
    return "%s of their %s matched a biomarker, by the column %s%s."
        .formatted(
            Words.number(sets.matched()),
            Words.count(sets.genes(), "name"),
            Words.quote(sets.column()),
            skipped == 0
                ? ""
                : "; " + Words.count(skipped, "further set") + " had too few members to test");
  }

  private static Json set(Result result, SetFindings.SetTest set, ArmFigures arms) {
    double[] scores = set.scores().length == 0 ? null : set.scores();
    return new Json()
        .put("name", ListedRows.shown(set.name(), ListedRows.LONGEST_CELL))
        .put("members", set.members().length)
        .put("z", set.z())
        .put("p", set.p())
        .put("q", set.q())
        .put("split", arms.split(scores, false))
        .put("picture", scores == null ? null : arms.picture(scores, false))
        .put("strongest", strongest(result, set));
  }

  /** Those that pull hardest in the set's own direction. */
  private static List<Json> strongest(Result result, SetFindings.SetTest set) {
    BiomarkerTable table = result.findings().table();
    KnownAnnotations known = KnownAnnotations.of(table.annotationColumns());
    IntToDoubleFunction z = ScoreFigures.zScores(result.findings());
    double sign = set.z() < 0 ? 1 : -1;
    return Arrays.stream(set.members())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> sign * z.applyAsDouble(row)))
        .limit(STRONGEST)
        .map(
            row ->
                new Json()
                    .put(
                        "label", ListedRows.shown(known.label(table, row), ListedRows.LONGEST_CELL))
                    .put("z", Json.rounded(z.applyAsDouble(row))))
        .toList();
  }
}
