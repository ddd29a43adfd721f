package odpscreen.report.table;

import static odpscreen.data.table.Table.Type.FLAG;
import static odpscreen.data.table.Table.Type.INTEGER;
import static odpscreen.data.table.Table.Type.NUMBER;
import static odpscreen.data.table.Table.Type.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.result.VariableTest;
import odpscreen.data.table.SmallTable;
import odpscreen.data.table.Table;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.Wording;
import org.jspecify.annotations.Nullable;

/** The tables that go into a manuscript. */
public final class FindingTables {
  private static final List<String> SIDES = List.of("low_group", "high_group");

  /** A group's label, its effect with two ends, and each arm's patients and events. */
  private static final int CELLS_OF_A_GROUP = 8;

  private FindingTables() {}

  /** Lists the findings, and then the other candidates. */
  public static Table findings(Result result) {
    SmallTable table =
        new SmallTable()
            .with(TEXT, "biomarker", "gene")
            .with(FLAG, "finding", "candidate")
            .with(TEXT, "measure", "effect_unit")
            .with(
                NUMBER,
                "estimate",
                "low",
                "high",
                "effect",
                "effect_se",
                "p_calibrated",
                "q_calibrated",
                "q_candidate")
            .with(TEXT, "lead")
            .with(NUMBER, "q_group")
            .with(TEXT, "group_measure");
    for (String side : SIDES) {
      table
          .with(TEXT, side)
          .with(NUMBER, side + "_estimate", side + "_low", side + "_high")
          .with(
              INTEGER,
              side + "_treated",
              side + "_treated_events",
              side + "_control",
              side + "_control_events");
    }
    table.with(NUMBER, "cutoff", "cutoff_low", "cutoff_high").with(TEXT, "reading");

    Findings findings = result.findings();
    BiomarkerTable all = findings.table();
    EffectScale scale = EffectScale.of(result);
    FindingWords words = new FindingWords(result);
    String groupMeasure = FindingWords.measure(Wording.of(result.cohort()).traits());
    int symbol = KnownAnnotations.of(all.annotationColumns()).symbol();
    for (Reported one : result.reported()) {
      int row = one.row();
      int lead = result.groups().representativeOf(row);
      UsualEstimate estimate = UsualEstimate.of(all, row);
      String gene = symbol < 0 ? "" : all.annotation(row, symbol);
      List<@Nullable Object> cells = new ArrayList<>();
      Collections.<@Nullable Object>addAll(
          cells,
          all.name(row),
          gene.isEmpty() ? null : gene,
          findings.isFinding(row),
          findings.candidates().containsKey(row),
          scale.name(),
          unit(estimate),
          scale.show(estimate.effect()),
          scale.show(estimate.low()),
          scale.show(estimate.high()),
          estimate.effect(),
          estimate.se(),
          all.value(Column.P_CALIBRATED, row),
          all.value(Column.Q_CALIBRATED, row),
          findings.qCandidate(row),
          lead < 0 ? null : all.name(lead),
          result.groups().q(row),
          groupMeasure);
      for (Reported.Subgroup group : one.groups()) {
        Collections.<@Nullable Object>addAll(
            cells,
            group.label(),
            group.estimate(),
            group.low(),
            group.high(),
            group.treated().patients(),
            group.treated().events(),
            group.control().patients(),
            group.control().events());
      }
      cells.addAll(
          Collections.nCopies(CELLS_OF_A_GROUP * (SIDES.size() - one.groups().size()), Double.NaN));
      Collections.addAll(
          cells, one.cutoff().value(), one.cutoff().low(), one.cutoff().high(), words.reading(one));
      table.add(cells.toArray());
    }
    return table;
  }

  /** Lists the clinical variables, best first. It is null where none was asked for. */
  public static @Nullable Table clinicalTests(Result result) {
    if (result.variables().isEmpty()) {
      return null;
    }
    SmallTable table =
        new SmallTable()
            .with(TEXT, "variable", "level")
            .with(NUMBER, "z_score", "p_calibrated", "q_calibrated", "effect", "effect_se")
            .with(TEXT, "effect_unit");
    for (VariableTest test : result.variables()) {
      String level = test.variable().level();
      table.add(
          test.variable().column(),
          level.isEmpty() ? null : level,
          test.z(),
          test.p(),
          test.q(),
          test.estimate().effect(),
          test.estimate().se(),
          unit(test.estimate()));
    }
    return table;
  }

  static @Nullable String unit(UsualEstimate estimate) {
    return Double.isNaN(estimate.effect()) ? null : UsualEstimate.unitSpelling(estimate.perUnit());
  }
}
