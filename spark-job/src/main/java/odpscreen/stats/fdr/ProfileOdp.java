package odpscreen.stats.fdr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Lazily;
import odpscreen.data.result.Column;
import odpscreen.data.result.TileIndex;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Status;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.scan.FittedStudy;
import odpscreen.stats.scan.ProfileLogRatios;
import odpscreen.stats.scan.ScannedTile;

/** ODP-P: a second pass evaluates each biomarker's own likelihood on the knots. */
final class ProfileOdp extends Odp {
  @Override
  public Method method() {
    return Method.ODP_P;
  }

  @Override
  public Set<Column> needs() {
    return Set.of(Column.Q_ODP_P);
  }

  @Override
  double tolerance() {
    return 1e-3;
  }

  @Override
  boolean isReported(Options options) {
    return options.get(MethodOptions.METHOD) != Method.ODP_N;
  }

  @Override
  Partitioned<LogRatios> likelihood(FittedStudy study, double[] knots, Engine holder) {
    Contrast model = study.model();
    Preprocessing preprocessing = Preprocessing.of(study.options());
    TileIndex index = study.index();
    return study
        .fits()
        .mapPartitions(
            tiles -> {
              ProfileLogRatios ratios = new ProfileLogRatios(model, preprocessing, knots);
              return Lazily.flatMap(tiles, tile -> pieces(tile, index, ratios));
            });
  }

  /** A tile's part of the matrix, cut where whole chunks end. */
  private static List<LogRatios> pieces(
      ScannedTile tile, TileIndex index, ProfileLogRatios ratios) {
    int[] rows =
        IntStream.range(0, tile.fits().size())
            .filter(row -> tile.fits().status(row) == Status.OK)
            .toArray();
    int first = index.firstFitted(index.tileOf(tile.fits()));
    List<LogRatios> pieces = new ArrayList<>();
    for (int from = 0, to; from < rows.length; from = to) {
      to = Math.min(rows.length, from + LogRatios.CHUNK - (first + from) % LogRatios.CHUNK);
      pieces.add(
          LogRatios.of(
              first + from,
              Arrays.stream(rows, from, to).mapToObj(row -> ratios.evaluate(tile, row)).toList()));
    }
    return pieces;
  }
}
