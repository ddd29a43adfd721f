package odpscreen.report.table;

import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Result;
import odpscreen.data.result.SetFindings;
import odpscreen.data.table.SmallTable;
import odpscreen.data.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables of {@code screen}, for its files and its DataFrames. */
public final class ScreenTables {
  private ScreenTables() {}

  public static Table biomarkers(Result result) {
    return new BiomarkerRows(result.findings(), result.groups());
  }

  /** For each method, the null's mass and then each knot's. */
  public static Table prior(Result result) {
    SmallTable table =
        new SmallTable().with(Table.Type.TEXT, "method").with(Table.Type.NUMBER, "effect", "mass");
    for (Method method : Method.values()) {
      Prior prior = result.findings().priors().get(method);
      if (prior != null) {
        table.add(method.spelling(), 0.0, prior.nullShare());
        for (int knot = 0; knot < prior.knots().length; knot++) {
          table.add(
              method.spelling(),
              prior.knots()[knot],
              (1 - prior.nullShare()) * prior.masses()[knot]);
        }
      }
    }
    return table;
  }

  /** Best first, the skipped last; null where no sets were given. */
  public static @Nullable Table geneSets(Result result) {
    SetFindings sets = result.geneSets();
    if (sets == null) {
      return null;
    }
    SmallTable table =
        new SmallTable()
            .with(Table.Type.TEXT, "gene_set")
            .with(Table.Type.INTEGER, "members")
            .with(Table.Type.FLAG, "selected")
            .with(
                Table.Type.NUMBER,
                "z_score",
                "z_prognostic",
                "priority",
                "p_calibrated",
                "q_calibrated");
    double fdr = result.options().get(MethodOptions.FDR);
    for (SetFindings.SetTest set : sets.sets()) {
      table.add(
          set.name(),
          set.members().length,
          set.q() <= fdr,
          set.z(),
          set.zPrognostic(),
          set.priority(),
          set.p(),
          set.q());
    }
    return table;
  }

  /** Those analysed, then those left out. */
  public static Table patients(Result result) {
    SmallTable table =
        new SmallTable()
            .with(Table.Type.TEXT, "patient")
            .with(Table.Type.FLAG, "included")
            .with(Table.Type.TEXT, "reason")
            .with(Table.Type.FLAG, "treated")
            .with(Table.Type.NUMBER, "propensity", "weight");
    Cohort cohort = result.cohort();
    Weights weights = result.population().weights();
    for (int i = 0; i < cohort.analysed().size(); i++) {
      boolean treated = cohort.patients().treated()[i];
      String id = cohort.analysed().get(i).id();
      table.add(id, true, null, treated, weights.propensity()[i], weights.weight()[i]);
    }
    cohort.excluded().forEach(patient -> table.add(patient.id(), false, patient.reason()));
    return table;
  }
}
