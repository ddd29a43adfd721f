package odpscreen.io.open;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.survey.SampleTotals;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.error.InputException;

/**
 * Counts as log2((count + 0.5) / (total + 1) * 10^6), as limma's voom has them. A sample's total is
 * over the rows that are biomarkers, so the counts are read once for the totals and once more.
 */
public final class LogCpm {
  private static final double SHARE_OF_SPARSE_ROWS = 0.05;

  /** A library with under this share of the median one's counts has failed. */
  private static final double NEARLY_EMPTY = 0.02;

  private LogCpm() {}

  /** Refuses an input that can't hold counts, before any value is read. */
  static void requireCounts(Sources sources) {
    if (Objects.requireNonNull(sources.matrix()).genotypes()) {
      throw new InputException(
          "--transform log-cpm is for counts of reads, but "
              + sources.matrixName()
              + " holds genotypes. Leave the flag out.");
    }
  }

  /** What the first reading finds. */
  private static final class Counted implements Serializable {
    private static final long serialVersionUID = 1L;
    final SampleTotals totals;
    final ValueSurvey survey;
    long rows;
    long sparseRows;

    Counted(Iterator<Tile> tiles, int patients, String source) {
      totals = new SampleTotals(patients);
      survey = new ValueSurvey(patients);
      double[] counts = new double[patients];
      while (tiles.hasNext()) {
        Tile tile = tiles.next();
        survey.add(tile);
        for (int row = 0; row < tile.size(); row++) {
          if (!tile.labels().has(row, RowMark.NOT_A_BIOMARKER)) {
            tile.copy(row, counts);
            add(counts, source, tile.labels().get(row, 0));
          }
        }
      }
    }

    private void add(double[] counts, String source, String name) {
      int zeros = 0;
      int positives = 0;
      for (double count : counts) {
        if (count < 0) {
          throw new InputException(
              "--transform log-cpm needs counts of 0 or more, but in "
                  + source
                  + " the biomarker "
                  + Words.quote(name)
                  + " has "
                  + count
                  + ". If that is a code for missing, name it with --biomarker-missing; if the values are logs already, leave --transform out.");
        }
        zeros += count == 0 ? 1 : 0;
        positives += count > 0 ? 1 : 0;
      }
      totals.add(counts);
      rows += positives > 0 ? 1 : 0;
      sparseRows += positives > 0 && zeros > positives ? 1 : 0;
    }

    Counted merge(Counted other) {
      totals.merge(other.totals);
      survey.merge(other.survey);
      rows += other.rows;
      sparseRows += other.sparseRows;
      return this;
    }
  }

  /**
   * Transforms the counts of the samples that are analysed together, since which rows are never
   * counted depends on them.
   *
   * @param samples their names, in the tiles' order
   * @param source the input's name, for messages
   */
  public static Partitioned<Tile> of(
      Partitioned<Tile> counts,
      List<String> samples,
      String source,
      Options options,
      Warnings warnings) {
    int patients = samples.size();
    Counted counted =
        counts.reduce(
            tiles -> new Counted(tiles, patients, source),
            2 * new ValueSurvey(patients).bytes(),
            Counted::merge);
    double[] totals = counted.totals.values();
    List<String> empty =
        IntStream.range(0, patients).filter(i -> totals[i] == 0).mapToObj(samples::get).toList();
    if (!empty.isEmpty()) {
      double nearlyNone = NEARLY_EMPTY * Quantile.of(totals, 0.5);
      List<String> shallow =
          IntStream.range(0, patients)
              .filter(i -> totals[i] > 0 && totals[i] < nearlyNone)
              .mapToObj(samples::get)
              .toList();
      throw new InputException(
          "--transform log-cpm divides by each sample's total, but "
              + source
              + " has no counts at all for "
              + Words.some(empty, 10)
              + (shallow.isEmpty() ? "" : ", and almost none for " + Words.some(shallow, 10))
              + ". Leave such samples out with --exclude-samples.");
    }
    counted.survey.warnBeforeLogCpm(options, warnings);
    if (counted.sparseRows > SHARE_OF_SPARSE_ROWS * counted.rows) {
      warnings.add(
          DiagnosticCode.SPARSE_COUNTS,
          Words.number(counted.sparseRows)
              + " of "
              + Words.count(counted.rows, "counted biomarker")
              + " are 0 in most patients. The log-cpm of a 0 follows the depth of sequencing, so distrust discoveries among them, or remove rarely counted genes first.");
    }
    return counts.map(tile -> logCpm(tile, totals));
  }

  private static Tile logCpm(Tile tile, double[] totals) {
    BitSet neverCounted = new BitSet();

    Tile logs =
        TileEdits.changeValues(
            tile,
            totals.length,
            (values, row) -> {
              boolean counted = false;
              for (int i = 0; i < values.length; i++) {
                counted |= values[i] > 0;
                values[i] = SampleTotals.logCpm(values[i], totals[i]);
              }
              neverCounted.set(row, !counted);
            });
    return TileEdits.relabel(
        logs, tile.labels().marked(Map.of(RowMark.NEVER_COUNTED, neverCounted)));
  }
}
