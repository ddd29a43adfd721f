package odpscreen.stats.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.base.parallel.Lazily;
import odpscreen.data.result.Column;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.TileIndex;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Status;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.stats.fdr.KnotGrid;
import odpscreen.stats.fdr.KnotMatrix;
import odpscreen.stats.fdr.Knots;
import odpscreen.stats.fdr.LogRatios;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.model.Contrast;

/**
 * Evaluates each fitted biomarker's likelihood ratio R on the knots, which gives the matrix from
 * which the ODP learns its prior.
 */
public final class KnotLikelihoods {
  private KnotLikelihoods() {}

  /** For ODP-P. This is the second pass: it evaluates each biomarker's own profile likelihood. */
  public static KnotMatrix profile(Scan scan, double[] knots) {
    Contrast contrast = scan.contrast();
    Preprocessing preprocessing = scan.preprocessing();
    TileIndex index = scan.index();
    Partitioned<LogRatios> pieces =
        scan.tiles()
            .mapPartitions(
                tiles -> {
                  ProfileLogRatios ratios =
                      new ProfileLogRatios(
                          contrast, preprocessing, knots, Kernels.forPatients(contrast.size()));
                  return Lazily.flatMap(tiles, tile -> pieces(tile, index, ratios));
                });
    KnotGrid grid = new KnotGrid(knots, ofFitted(scan, Column.BETA), ofFitted(scan, Column.SE));
    return new KnotMatrix(pieces, index.fitted(), grid, pieces.engine().holding(grid.bytes()));
  }

  /**
   * For ODP-N. The likelihood is that of β̂ ~ N(β, se²), so no value of a biomarker is read again.
   */
  public static KnotMatrix normal(Scan scan, double[] knots) {
    double[] beta = ofFitted(scan, Column.BETA);
    double[] se = ofFitted(scan, Column.SE);
    List<double[][]> chunks = new ArrayList<>();
    for (int first = 0; first < beta.length; first += LogRatios.CHUNK) {
      int end = Math.min(beta.length, first + LogRatios.CHUNK);
      chunks.add(
          new double[][] {
            {first}, Arrays.copyOfRange(beta, first, end), Arrays.copyOfRange(se, first, end)
          });
    }
    KnotGrid grid = new KnotGrid(knots, beta, se);
    Partitioned<ScannedTile> tiles = scan.tiles();
    Engine holder = tiles.engine().holding(grid.bytes());
    Partitioned<LogRatios> pieces =
        holder
            .distribute(chunks, Math.max(holder.parallelism(), tiles.partitions()))
            .map(chunk -> LogRatios.of((int) chunk[0][0], curves(chunk[1], chunk[2], knots)));
    return new KnotMatrix(pieces, beta.length, grid, holder);
  }

  /** The knots, which span the estimates. */
  public static Knots knots(Scan scan, int count) {
    return Knots.over(ofFitted(scan, Column.BETA), ofFitted(scan, Column.SE), count);
  }

  private static double[] ofFitted(Scan scan, Column column) {
    return scan.statistics().values(column, scan.statistics().fittedRows());
  }

  /** A tile's part of the matrix, cut where whole chunks end. */
  private static List<LogRatios> pieces(
      ScannedTile tile, TileIndex index, ProfileLogRatios ratios) {
    int[] rows =
        IntStream.range(0, tile.statistics().size())
            .filter(row -> tile.statistics().status(TestKind.PROFILE_LIKELIHOOD, row) == Status.OK)
            .toArray();
    List<Curve> curves = ratios.evaluate(tile, rows);
    int first = index.firstFitted(index.tileOf(tile.statistics()));
    List<LogRatios> pieces = new ArrayList<>();
    for (int from = 0, to; from < rows.length; from = to) {
      to = Math.min(rows.length, from + LogRatios.CHUNK - (first + from) % LogRatios.CHUNK);
      pieces.add(LogRatios.of(first + from, curves.subList(from, to)));
    }
    return pieces;
  }

  /** log R = (β̂·a − a²/2) / se². */
  private static List<Curve> curves(double[] beta, double[] se, double[] knots) {
    Chebyshev polynomials = Chebyshev.spanning(knots);
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < beta.length; k++) {
      double precision = 1 / (se[k] * se[k]);
      curves.add(new Curve(polynomials.quadratic(beta[k] * precision, precision), true));
    }
    return curves;
  }
}
