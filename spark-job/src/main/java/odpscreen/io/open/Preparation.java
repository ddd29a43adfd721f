package odpscreen.io.open;

import java.util.List;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.tile.HalfMinimumTile;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.error.InputException;

/**
 * The steps that depend on which samples are analysed together: gene panels, blanks below
 * detection, and log-cpm.
 */
public final class Preparation {
  private Preparation() {}

  /**
   * Refuses steps that don't go together, or that these inputs can't take, before any value is
   * read.
   */
  public static void check(Sources sources, Options options) {
    boolean logCpm = options.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM;
    if (logCpm) {
      LogCpm.requireCounts(sources);
    }
    if (fillsHalfMinimum(options) && (logCpm || options.isChanged(InputOptions.PANEL_COLUMN))) {
      throw new InputException(
          "--biomarker-blank half-min is for concentrations, and %s. There a blank that means none is --biomarker-blank zero."
              .formatted(
                  logCpm ? "--transform log-cpm is for counts" : "gene panels are for mutations"));
    }
  }

  private static boolean fillsHalfMinimum(Options options) {
    return options.find(InputOptions.BIOMARKER_BLANK) == BiomarkerBlank.HALF_MIN;
  }

  /**
   * Prepares the tiles of some samples. Log-cpm takes a pass of its own, for the samples' totals.
   *
   * @param samples their names, in the tiles' order
   * @param source the input's name, for messages
   */
  public static Partitioned<Tile> of(
      Partitioned<Tile> read,
      List<String> samples,
      PanelCoverage coverage,
      String source,
      Options options,
      Warnings warnings) {
    int patients = samples.size();
    Partitioned<Tile> tiles = coverage.isFull() ? read : read.map(coverage::blanked);
    if (fillsHalfMinimum(options)) {
      tiles = tiles.map(tile -> new HalfMinimumTile(tile, patients));
    }
    return options.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM
        ? LogCpm.of(tiles, samples, source, options, warnings)
        : tiles;
  }

  /**
   * The same tiles, which refuse a value that has no logarithm while its file and sample are still
   * known.
   */
  public static Partitioned<Tile> positive(
      Partitioned<Tile> tiles, List<String> samples, String source) {
    return tiles.map(
        tile -> {
          double[] values = new double[samples.size()];
          for (int row = 0; row < tile.size(); row++) {
            tile.unfilled().copy(row, values);
            for (int i = 0; i < values.length; i++) {
              if (values[i] <= 0 && !tile.labels().has(row, RowMark.NOT_A_BIOMARKER)) {
                throw Standardiser.noLogarithm(
                    "in %s, biomarker %s of sample %s"
                        .formatted(
                            source,
                            Words.quote(tile.labels().get(row, 0)),
                            Words.quote(samples.get(i))),
                    values[i]);
              }
            }
          }
          return tile;
        });
  }
}
