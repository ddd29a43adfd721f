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
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.engine.Engine;

/**
 * The selected biomarkers in groups of correlated ones, since a long list is often one signal.
 *
 * @param rows those that the chosen method or the calibrated procedure selects, best first
 * @param leads each grouped row's lead; a lead is its own
 */
public record LeadGroups(int[] rows, Map<Integer, Integer> leads) {
  public static final LeadGroups NONE = new LeadGroups(new int[0], Map.of());

  /** The rest are left ungrouped. */
  public static final int MOST = 5_000;

  private static final double LEAST_CORRELATION = 0.5;
  private static final int MOST_IN_A_BATCH = 1024;
  private static final long BYTES_IN_A_BATCH = 1 << 26;

  /**
   * The leads of one batch, kept on the driver: to fetch them again costs a pass over the study.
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

  /** Each joins the first lead with which its correlation is at least 0.5 in size, or leads. */
  public static LeadGroups of(Findings findings, FittedStudy study) {
    Engine engine = study.fits().engine();
    int[] rows = listed(findings);
    long rowBytes = (long) Double.BYTES * study.model().patients().size();
    long fitting = Math.min(BYTES_IN_A_BATCH, engine.collectBytes() / 4) / rowBytes;
    int batch = (int) Math.max(1, Math.min(MOST_IN_A_BATCH, fitting));
    // A quarter of what the table may take of the heap, since the table is there too.
    IntFunction<ByteBuffer> memory = engine.memoryFor(4 * rowBytes * rows.length);
    return of(rows, study::standardised, batch, engine.threads(), memory);
  }

  /** Each row is fetched once. Beside {@code memory}, two batches are held at a time. */
  static LeadGroups of(
      int[] rows,
      Function<int[], List<double[]>> standardised,
      int batch,
      Threads threads,
      IntFunction<ByteBuffer> memory) {
    Map<Integer, Integer> leadOf = new HashMap<>();
    List<Kept> leadsByBatch = new ArrayList<>();
    for (int from = 0; from < rows.length; from += batch) {
      int[] some = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + batch));
      List<double[]> x = standardised.apply(some);
      for (Kept leads : leadsByBatch) {
        List<double[]> values = leads.read(x.get(0).length);
        List<Integer> found =
            threads.map(
                some.length, k -> leadOf.containsKey(some[k]) ? -1 : firstAlike(x.get(k), values));
        IntStream.range(0, some.length)
            .filter(k -> found.get(k) >= 0)
            .forEach(k -> leadOf.put(some[k], leads.rows().get(found.get(k))));
      }
      List<Integer> leads = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      for (int k = 0; k < some.length; k++) {
        if (!leadOf.containsKey(some[k])) {
          int found = firstAlike(x.get(k), values);
          leadOf.put(some[k], found < 0 ? some[k] : leads.get(found));
          if (found < 0) {
            leads.add(some[k]);
            values.add(x.get(k));
          }
        }
      }
      if (!leads.isEmpty()) {
        leadsByBatch.add(Kept.of(leads, values, memory));
      }
    }
    return new LeadGroups(rows, leadOf);
  }

  /** The row of its group's lead, or -1 where it is in no group. */
  public int leadOf(int row) {
    return leads.getOrDefault(row, -1);
  }

  /** The number of groups that these biomarkers fall in. */
  public int countAmong(IntPredicate wanted) {
    return (int) Arrays.stream(rows).filter(wanted).map(this::leadOf).distinct().count();
  }

  private static int[] listed(Findings findings) {
    BiomarkerTable table = findings.table();
    double fdr = findings.options().get(MethodOptions.FDR);
    int[] byRank =
        IntStream.range(0, table.size())
            .map(table::rowAt)
            .filter(row -> findings.selected(row) || table.value(Column.Q_CALIBRATED, row) <= fdr)
            .toArray();
    double[] p =
        Arrays.stream(byRank).mapToDouble(row -> table.value(Column.P_CALIBRATED, row)).toArray();
    return Arrays.stream(Order.ascending(p)).limit(MOST).map(place -> byRank[place]).toArray();
  }

  private static int firstAlike(double[] x, List<double[]> leads) {
    // A correlation of exactly a half is common among genotypes, and rounding must not decide it.
    double least = (LEAST_CORRELATION - 1e-12) * (x.length - 1);
    for (int lead = 0; lead < leads.size(); lead++) {
      if (Math.abs(Vectors.dot(x, leads.get(lead))) >= least) {
        return lead;
      }
    }
    return -1;
  }
}
