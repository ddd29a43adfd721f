package odpscreen.app.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.GeneSetOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.SetFindings.SetTest;
import odpscreen.engine.Matrix;
import odpscreen.io.open.GeneSets;
import odpscreen.io.open.SetMembers;
import odpscreen.stats.geneset.SetScores;
import odpscreen.stats.scan.Scan;

/** Puts gene sets through the calibrated procedure, as a family of their own. */
public record GeneSetScreen(GeneSets sets) {
  /** Stops where almost no name matches a biomarker. */
  public SetFindings run(Analysis analysis, Scan scan) {
    analysis.progress().start("gene sets");
    SetMembers members =
        SetMembers.match(
            sets, scan.statistics(), analysis.options().find(GeneSetOptions.GENE_COLUMN));
    List<String> names = List.copyOf(sets.genes().keySet());
    int[][] rows = members.rows();
    int[] large =
        IntStream.range(0, rows.length)
            .filter(set -> rows[set].length >= SetFindings.FEWEST_MEMBERS)
            .toArray();
    List<SetTest> tests = new ArrayList<>();
    if (large.length == 0) {
      analysis
          .warnings()
          .add(
              DiagnosticCode.NO_SET_TESTED,
              "No set of %s has %d or more members among the fitted biomarkers, so none was tested."
                  .formatted(sets.source(), SetFindings.FEWEST_MEMBERS));
    } else {
      // This analysis's warnings are dropped, since the biomarkers' analysis has given them all.
      Analysis ofSets =
          new Analysis(
              analysis
                  .options()
                  .with(MethodOptions.METHOD, Method.CALIBRATED)
                  .with(MethodOptions.NO_COMPARE, true),
              Progress.SILENT,
              new Warnings());
      Matrix scores =
          SetScores.of(scan, Arrays.stream(large).mapToObj(set -> rows[set]).toArray(int[][]::new));
      Scan family = ofSets.scan(scores, scan.contrast());
      BiomarkerTable table = ofSets.discover(family).table();
      List<double[]> best =
          family.valuesOf(
              IntStream.range(0, Math.min(SetFindings.WITH_SCORES, large.length))
                  .map(table::rowAt)
                  .toArray());
      for (int rank = 0; rank < large.length; rank++) {
        int row = table.rowAt(rank);
        tests.add(
            test(
                names.get(large[row]),
                rows[large[row]],
                column -> table.value(column, row),
                rank < best.size() ? best.get(rank) : new double[0]));
      }
    }
    IntStream.range(0, rows.length)
        .filter(set -> rows[set].length < SetFindings.FEWEST_MEMBERS)
        .forEach(
            set -> tests.add(test(names.get(set), rows[set], column -> Double.NaN, new double[0])));
    return new SetFindings(
        List.copyOf(tests), members.column(), members.genes(), members.matched());
  }

  private static SetTest test(
      String name, int[] members, ToDoubleFunction<Column> value, double[] scores) {
    return new SetTest(
        name,
        members,
        value.applyAsDouble(Column.Z_SCORE),
        value.applyAsDouble(Column.Z_PROGNOSTIC),
        value.applyAsDouble(Column.PRIORITY),
        value.applyAsDouble(Column.P_CALIBRATED),
        value.applyAsDouble(Column.Q_CALIBRATED),
        scores);
  }
}
