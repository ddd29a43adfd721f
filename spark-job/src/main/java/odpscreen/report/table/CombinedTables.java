package odpscreen.report.table;

import static odpscreen.data.table.Table.Type.FLAG;
import static odpscreen.data.table.Table.Type.INTEGER;
import static odpscreen.data.table.Table.Type.NUMBER;
import static odpscreen.data.table.Table.Type.TEXT;

import odpscreen.data.meta.MetaRun;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.plan.PlanRun;
import odpscreen.data.rule.Label;
import odpscreen.data.table.SmallTable;
import odpscreen.data.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables that span several analyses: a plan's findings, and several cohorts combined. */
public final class CombinedTables {
  private CombinedTables() {}

  /** Lists, for each analysis, its candidates and the findings of any analysis. */
  public static Table findings(PlanRun run) {
    SmallTable table =
        new SmallTable()
            .with(TEXT, "cohort", "comparison", "endpoint", "assay", "biomarker")
            .with(
                NUMBER,
                "effect",
                "effect_se",
                "z_score",
                "p_calibrated",
                "q_calibrated",
                "q_candidate")
            .with(FLAG, "finding")
            .with(NUMBER, "q_plan")
            .with(TEXT, "effect_unit", "gene", "counted_allele");
    for (PlanRun.Entry entry : run.analyses()) {
      AnalysisName name = entry.name();
      for (PlanRun.Row one : entry.rows()) {
        StoredRow row = one.stored();
        table.add(
            name.cohort(),
            name.comparison(),
            name.endpoint(),
            name.assay(),
            row.name(),
            row.estimate().effect(),
            row.estimate().se(),
            row.z(),
            row.p(),
            row.q(),
            row.qCandidate(),
            row.finding(),
            one.qPlan(),
            FindingTables.unit(row.estimate()),
            orMissing(row.gene()),
            orMissing(row.label().allele(Label.COUNTED)));
      }
    }
    return table;
  }

  /** Lists every biomarker of any cohort, best first. */
  public static Table meta(MetaRun run) {
    MetaSummary meta = run.summary();
    return SmallTable.of(
            run.rows(),
            row ->
                new @Nullable Object[] {
                  row.name(),
                  row.cohorts(),
                  row.z(),
                  row.p(),
                  row.priority(),
                  row.q(),
                  meta.isFinding(row),
                  row.estimate().effect(),
                  row.estimate().se(),
                  row.heterogeneityP(),
                  row.i2(),
                  row.pReplication(),
                  row.qReplication(),
                  Double.isNaN(row.qReplication()) ? null : meta.isReplicated(row),
                  row.zLinear(),
                  row.zPrognostic(),
                  FindingTables.unit(row.estimate()),
                  orMissing(row.gene()),
                  orMissing(row.label().allele(Label.COUNTED))
                })
        .with(TEXT, "biomarker")
        .with(INTEGER, "cohorts")
        .with(NUMBER, "z_score", "p_calibrated", "priority", "q_calibrated")
        .with(FLAG, "finding")
        .with(
            NUMBER,
            "effect",
            "effect_se",
            "heterogeneity_p",
            "i2",
            "p_replication",
            "q_replication")
        .with(FLAG, "replicated")
        .with(NUMBER, "z_linear", "z_prognostic")
        .with(TEXT, "effect_unit", "gene", "counted_allele");
  }

  private static @Nullable String orMissing(String text) {
    return text.isEmpty() ? null : text;
  }
}
