package odpscreen.stats.scan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Sketcher;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Findings;
import odpscreen.engine.Engine;
import odpscreen.stats.kernel.Kernels;

/**
 * Puts the selected biomarkers in groups of correlated ones, as PLINK's clumping does: the best
 * first, each joins the first representative with which its correlation is at least 0.5 in size, or
 * else becomes one. Short sketches rule out nearly every pair, and only the biomarkers of the other
 * pairs are fetched whole and compared exactly.
 */
public final class Clumping {
  /** No more biomarkers than this are grouped. */
  private static final int MAX_GROUPED = 5_000;

  private static final double MIN_CORRELATION = 0.5;
  private static final int MAX_IN_A_BATCH = 1024;
  private static final long BYTES_IN_A_BATCH = 1 << 26;

  /**
   * The representatives of one batch, kept on the driver: to fetch them again costs a pass over the
   * study.
   *
   * @param places in the order of the grouping
   */
  private record Kept(List<Integer> places, DoubleBuffer values) {
    static Kept of(List<Integer> places, List<double[]> values, IntFunction<ByteBuffer> memory) {
      int bytes = Double.BYTES * values.size() * values.get(0).length;
      DoubleBuffer buffer = memory.apply(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
      values.forEach(buffer::put);
      return new Kept(places, buffer);
    }

    List<double[]> read(int patients) {
      double[][] x = new double[places.size()][patients];
      for (int k = 0; k < x.length; k++) {
        values.get(k * patients, x[k]);
      }
      return List.of(x);
    }
  }

  private Clumping() {}

  public static CorrelatedGroups of(Findings findings, Scan scan) {
    Engine engine = scan.tiles().engine();
    int[] rows = listed(findings);
    int patients = scan.contrast().size();
    long rowBytes = (long) Double.BYTES * patients;
    long fitting = Math.min(BYTES_IN_A_BATCH, engine.collectBytes() / 4) / rowBytes;
    int batch = (int) Math.max(1, Math.min(MAX_IN_A_BATCH, fitting));
    NearPairs near =
        new NearPairs(
            scan.sketches(rows), patients, Kernels.forPatients(Sketcher.LENGTH), engine.threads());
    // A quarter of what the table may take of the heap, since the table is there too.
    IntFunction<ByteBuffer> memory = engine.memoryFor(4 * rowBytes * rows.length);
    return of(rows, near, scan::standardised, batch, engine.threads(), memory);
  }

  /** No row is fetched twice. Beside {@code memory}, two batches are held at a time. */
  static CorrelatedGroups of(
      int[] rows,
      NearPairs near,
      Function<int[], List<double[]>> standardised,
      int batch,
      Threads threads,
      IntFunction<ByteBuffer> memory) {
    int[] leads = IntStream.range(0, rows.length).toArray();
    int[] paired = Arrays.stream(leads).filter(near::isPaired).toArray();
    List<Kept> byBatch = new ArrayList<>();
    for (int from = 0; from < paired.length; from += batch) {
      int[] some = Arrays.copyOfRange(paired, from, Math.min(paired.length, from + batch));
      List<double[]> x = standardised.apply(Arrays.stream(some).map(k -> rows[k]).toArray());
      for (Kept kept : byBatch) {
        List<double[]> values = kept.read(x.get(0).length);
        threads.map(some.length, k -> join(some[k], x.get(k), kept.places(), values, near, leads));
      }
      List<Integer> places = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      for (int k = 0; k < some.length; k++) {
        if (!join(some[k], x.get(k), places, values, near, leads)) {
          places.add(some[k]);
          values.add(x.get(k));
        }
      }
      if (!places.isEmpty()) {
        byBatch.add(Kept.of(places, values, memory));
      }
    }
    Map<Integer, Integer> representativeOf = new HashMap<>();
    IntStream.range(0, rows.length).forEach(k -> representativeOf.put(rows[k], rows[leads[k]]));
    return new CorrelatedGroups(rows, representativeOf);
  }

  private static int[] listed(Findings findings) {
    BiomarkerTable table = findings.table();
    int[] byRank = findings.byRank(row -> findings.selected(row) || findings.passesCheck(row));
    double[] p =
        Arrays.stream(byRank).mapToDouble(row -> table.value(Column.P_CALIBRATED, row)).toArray();
    return Arrays.stream(Order.ascending(p)).limit(MAX_GROUPED).map(rank -> byRank[rank]).toArray();
  }

  /** Gives a biomarker that has no lead the first of some that is alike. True if it has one. */
  private static boolean join(
      int place,
      double[] x,
      List<Integer> places,
      List<double[]> values,
      NearPairs near,
      int[] leads) {
    // A correlation of exactly a half is common among genotypes, and rounding must not decide it.
    double least = (MIN_CORRELATION - 1e-12) * (x.length - 1);
    for (int k = 0; leads[place] == place && k < places.size(); k++) {
      if (near.areNear(places.get(k), place) && Math.abs(Vectors.dot(x, values.get(k))) >= least) {
        leads[place] = places.get(k);
      }
    }
    return leads[place] != place;
  }
}
