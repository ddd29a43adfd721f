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
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Findings;
import odpscreen.engine.Engine;

/**
 * Puts the selected biomarkers in groups of correlated ones, as PLINK's clumping does: the best
 * first, each joins the first representative with which its correlation is at least 0.5 in size, or
 * else becomes one.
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
   */
  private record Kept(List<Integer> rows, DoubleBuffer values) {
    static Kept of(List<Integer> rows, List<double[]> values, IntFunction<ByteBuffer> memory) {
      int bytes = Double.BYTES * values.size() * values.get(0).length;
      DoubleBuffer buffer = memory.apply(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
      values.forEach(buffer::put);
      return new Kept(rows, buffer);
    }

    List<double[]> read(int patients) {
      double[][] x = new double[rows.size()][patients];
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
    long rowBytes = (long) Double.BYTES * scan.contrast().size();
    long fitting = Math.min(BYTES_IN_A_BATCH, engine.collectBytes() / 4) / rowBytes;
    int batch = (int) Math.max(1, Math.min(MAX_IN_A_BATCH, fitting));
    // A quarter of what the table may take of the heap, since the table is there too.
    IntFunction<ByteBuffer> memory = engine.memoryFor(4 * rowBytes * rows.length);
    return of(rows, scan::standardised, batch, engine.threads(), memory);
  }

  /** Each row is fetched once. Beside {@code memory}, two batches are held at a time. */
  static CorrelatedGroups of(
      int[] rows,
      Function<int[], List<double[]>> standardised,
      int batch,
      Threads threads,
      IntFunction<ByteBuffer> memory) {
    Map<Integer, Integer> representativeOf = new HashMap<>();
    List<Kept> byBatch = new ArrayList<>();
    for (int from = 0; from < rows.length; from += batch) {
      int[] some = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + batch));
      List<double[]> x = standardised.apply(some);
      for (Kept representatives : byBatch) {
        List<double[]> values = representatives.read(x.get(0).length);
        List<Integer> found =
            threads.map(
                some.length,
                k -> representativeOf.containsKey(some[k]) ? -1 : firstAlike(x.get(k), values));
        IntStream.range(0, some.length)
            .filter(k -> found.get(k) >= 0)
            .forEach(k -> representativeOf.put(some[k], representatives.rows().get(found.get(k))));
      }
      List<Integer> representatives = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      for (int k = 0; k < some.length; k++) {
        if (!representativeOf.containsKey(some[k])) {
          int found = firstAlike(x.get(k), values);
          representativeOf.put(some[k], found < 0 ? some[k] : representatives.get(found));
          if (found < 0) {
            representatives.add(some[k]);
            values.add(x.get(k));
          }
        }
      }
      if (!representatives.isEmpty()) {
        byBatch.add(Kept.of(representatives, values, memory));
      }
    }
    return new CorrelatedGroups(rows, representativeOf);
  }

  private static int[] listed(Findings findings) {
    BiomarkerTable table = findings.table();

    int[] byRank =
        IntStream.range(0, table.size())
            .map(table::rowAt)
            .filter(row -> findings.selected(row) || findings.passesCheck(row))
            .toArray();
    double[] p =
        Arrays.stream(byRank).mapToDouble(row -> table.value(Column.P_CALIBRATED, row)).toArray();
    return Arrays.stream(Order.ascending(p)).limit(MAX_GROUPED).map(rank -> byRank[rank]).toArray();
  }

  private static int firstAlike(double[] x, List<double[]> representatives) {
    // A correlation of exactly a half is common among genotypes, and rounding must not decide it.
    double least = (MIN_CORRELATION - 1e-12) * (x.length - 1);
    for (int representative = 0; representative < representatives.size(); representative++) {
      if (Math.abs(Vectors.dot(x, representatives.get(representative))) >= least) {
        return representative;
      }
    }
    return -1;
  }
}
