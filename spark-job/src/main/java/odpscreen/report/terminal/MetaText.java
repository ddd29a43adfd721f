package odpscreen.report.terminal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaRun;
import odpscreen.data.meta.MetaSummary;
import odpscreen.report.ArmWords;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.MetaVerdict;

/** The short result that {@code meta} prints. */
public final class MetaText {
  private static final int LISTED = 10;

  private MetaText() {}

  public static String render(MetaRun run, int width, boolean colour) {
    TerminalText text = new TerminalText(width, colour);
    MetaSummary meta = run.summary();
    List<String> labels = meta.labels();
    ArmWords arms = ArmWords.of(meta.design());
    EffectScale scale = EffectScale.of(meta.design().type());
    text.labelled(
        "Cohorts",
        IntStream.range(0, labels.size())
            .mapToObj(
                j ->
                    labels.get(j)
                        + " ("
                        + Words.count(meta.cohorts().get(j).patients(), "patient")
                        + ")")
            .collect(Collectors.joining(", ")));
    text.labelled("Compared", arms.wording().title());
    text.labelled(
        "Biomarkers",
        "%s tested, %s of them in every cohort"
            .formatted(Words.number(meta.biomarkers()), Words.number(meta.inEvery())));
    List<MetaRow> best =
        run.rows().stream().limit(LISTED).filter(row -> row.cohorts() > 0).toList();
    TextTable.write(
        text,
        meta.findings().isEmpty() ? "No finding; the nearest" : "Findings",
        List.of("effect", "p-value", "q-value"),
        "",
        best.stream()
            .map(
                row ->
                    TextTable.Row.of(
                        meta.isFinding(row),
                        MetaVerdict.label(row),
                        List.of(
                            Words.decimal(scale.show(row.estimate().effect())),
                            Words.decimal(row.p()),
                            Words.decimal(row.q())),
                        Stream.of(
                                meta.isFinding(row) ? "finding" : "",
                                MetaVerdict.replicated(meta, row))
                            .filter(word -> !word.isEmpty())
                            .collect(Collectors.joining("; "))))
            .toList());
    text.note(
        "effect: %s, per standard deviation, or per unit where all values are 0, 1 or 2"
            .formatted(scale.name()));
    text.note(arms.key(best.get(0).z()));
    if (best.stream().anyMatch(row -> row.q() < row.p())) {
      text.note("a q-value can be below its p-value: " + FindingWords.WHY_Q_BELOW_P);
    }
    MetaVerdict verdict = MetaVerdict.of(meta);
    text.conclusion(run.run().warnings(), verdict.tone(), verdict.text());
    return text.toString();
  }
}
