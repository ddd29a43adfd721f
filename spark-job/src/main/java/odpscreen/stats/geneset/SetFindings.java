package odpscreen.stats.geneset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.GeneSetOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.io.open.GeneSets;
import odpscreen.io.open.SetMembers;
import odpscreen.stats.scan.FittedStudy;
import odpscreen.stats.scan.PreparedStudy;

/**
 * The gene sets, put through the calibrated procedure as a family of their own.
 *
 * @param sets best first, and the skipped ones last
 * @param column the column of the result by which genes were matched
 * @param genes how many different names the sets hold
 * @param matched how many of those name a biomarker
 */
public record SetFindings(List<SetTest> sets, String column, int genes, int matched) {
  /** A set with fewer fitted members is skipped. */
  public static final int FEWEST_MEMBERS = 5;

  /** How many sets come with their scores. */
  public static final int WITH_SCORES = 12;

  /**
   * One set. Its numbers are NaN where it was skipped.
   *
   * @param members their rows in the biomarkers' table
   * @param scores each patient's mean standardised member; empty but for the best sets
   */
  public record SetTest(
      String name,
      int[] members,
      double z,
      double zPrognostic,
      double priority,
      double p,
      double q,
      double[] scores) {}

  /** Stops where almost no name matches. */
  public static SetFindings of(
      GeneSets sets,
      PreparedStudy study,
      FittedStudy fitted,
      Progress progress,
      Warnings warnings) {
    progress.start("gene sets");
    SetMembers members =
        SetMembers.match(
            sets, fitted.biomarkers(), study.options().find(GeneSetOptions.GENE_COLUMN));
    List<String> names = List.copyOf(sets.genes().keySet());
    int[][] rows = members.rows();
    int[] large =
        IntStream.range(0, rows.length).filter(set -> rows[set].length >= FEWEST_MEMBERS).toArray();
    List<SetTest> tests = new ArrayList<>();
    if (large.length == 0) {
      warnings.add(
          DiagnosticCode.NO_SET_TESTED,
          "No set of "
              + sets.source()
              + " has "
              + FEWEST_MEMBERS
              + " or more members among the fitted biomarkers, so none was tested.");
    } else {
      Partitioned<Tile> scores =
          SetScores.of(
              fitted, Arrays.stream(large).mapToObj(set -> rows[set]).toArray(int[][]::new));
      // What this family would warn of, the biomarkers' own run has said.
      FittedStudy family =
          new FittedStudy(
              study.withBiomarkers(scores).withOptions(calibratedAlone(study.options())),
              Progress.SILENT,
              new Warnings());
      BiomarkerTable table = Analysis.of(family).table();
      List<double[]> best =
          family.valuesOf(
              IntStream.range(0, Math.min(WITH_SCORES, large.length)).map(table::rowAt).toArray());
      for (int place = 0; place < large.length; place++) {
        int row = table.rowAt(place);
        tests.add(
            test(
                names.get(large[row]),
                rows[large[row]],
                column -> table.value(column, row),
                place < best.size() ? best.get(place) : new double[0]));
      }
    }
    IntStream.range(0, rows.length)
        .filter(set -> rows[set].length < FEWEST_MEMBERS)
        .forEach(
            set -> tests.add(test(names.get(set), rows[set], column -> Double.NaN, new double[0])));
    return new SetFindings(
        List.copyOf(tests), members.column(), members.genes(), members.matched());
  }

  /** Those that were not skipped. */
  public List<SetTest> tested() {
    return sets.stream().filter(set -> !Double.isNaN(set.q)).toList();
  }

  public int selected(double fdr) {
    return (int) sets.stream().filter(set -> set.q <= fdr).count();
  }

  /** The members were filtered and transformed already. */
  private static Options calibratedAlone(Options options) {
    return options
        .with(MethodOptions.METHOD, Method.CALIBRATED)
        .with(MethodOptions.NO_COMPARE, true)
        .with(MethodOptions.TRANSFORM, null)
        .with(MethodOptions.MIN_MAC, null);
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
