package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Sketcher;
import odpscreen.base.parallel.Lazily;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.ScanTable;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.result.TileIndex;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.test.RedrawCounts;

/**
 * The first pass over a matrix, for one contrast. The scanned tiles stay cached where they are, and
 * the driver gets a few numbers a biomarker, never the n×p matrix.
 */
public final class Scan {
  private final ScanPlan plan;
  private final Preprocessing preprocessing;
  private final Partitioned<CachedScan> cached;
  private final Map<Long, Integer> partitionOfTile;
  private final TileIndex index;
  private final SummaryStatistics statistics;
  private final ScanTotals totals;

  private Scan(
      ScanPlan plan,
      Preprocessing preprocessing,
      Partitioned<CachedScan> cached,
      Map<Long, Integer> partitionOfTile,
      TileIndex index,
      SummaryStatistics statistics,
      ScanTotals totals) {
    this.plan = plan;
    this.preprocessing = preprocessing;
    this.cached = cached;
    this.partitionOfTile = partitionOfTile;
    this.index = index;
    this.statistics = statistics;
    this.totals = totals;
  }

  /** Makes the pass, with a {@link Scanner} in each task. */
  public static Scan run(Matrix matrix, ScanPlan plan) {
    Preprocessing preprocessing = matrix.preprocessing();
    Partitioned<CachedScan> cached =
        matrix
            .tiles()
            .mapPartitions(tiles -> CachedScan.of(tiles, plan, preprocessing))
            .cached("fitted biomarkers");
    ScanTotals totals = new ScanTotals(new RedrawCounts(plan.redraws()), plan.survey());
    long maxBytes = cached.engine().collectBytes() / Math.max(1, cached.partitions());
    List<PartitionStatistics> parts = new ArrayList<>();
    Map<Long, Integer> partitionOfTile = new HashMap<>();
    cached
        .mapPartitions(tiles -> List.of(new PartitionStatistics(tiles, maxBytes)).iterator())
        .collect(
            totals.bytes(),
            part -> {
              Arrays.stream(part.entries)
                  .forEach(entry -> partitionOfTile.put(entry[0], parts.size()));
              part.moveTotalsTo(totals);
              parts.add(part);
            });
    TileIndex index =
        new TileIndex(parts.stream().flatMap(part -> Arrays.stream(part.entries)).toList());
    ScanTable table =
        new ScanTable(
            index,
            matrix.annotationColumns(),
            cached.engine().memoryFor(ScanTable.bytes(index.rows())),
            receiver -> drain(parts, cached, receiver));
    return new Scan(plan, preprocessing, cached, partitionOfTile, index, table, totals);
  }

  /**
   * Hands over the statistics that came with the pass, and then fetches those that were too large.
   */
  private static void drain(
      List<PartitionStatistics> parts,
      Partitioned<CachedScan> cached,
      Consumer<TileStatistics> receiver) {
    long[] bytesLeft = parts.stream().mapToLong(part -> part.bytesLeft).toArray();
    parts.forEach(part -> Arrays.stream(part.statistics).forEach(receiver));
    parts.clear();
    cached.map(element -> element.tile.statistics()).collect(bytesLeft, receiver);
  }

  public Contrast contrast() {
    return plan.contrast();
  }

  public Preprocessing preprocessing() {
    return preprocessing;
  }

  public SummaryStatistics statistics() {
    return statistics;
  }

  public RedrawCounts redraws() {
    return totals.redraws;
  }

  /** What the values showed of themselves, such as codes for missing. */
  public ValueSurvey survey() {
    return totals.survey;
  }

  /** The name of the kernel that the tasks ran, or "mixed". */
  public String kernel() {
    return totals.kernels.size() == 1 ? totals.kernels.iterator().next() : "mixed";
  }

  public TileIndex index() {
    return index;
  }

  /** The cached tiles, for a later pass. */
  public Partitioned<ScannedTile> tiles() {
    return cached.map(element -> element.tile);
  }

  /** Fetches the values of a few rows, as they were read. */
  public List<double[]> valuesOf(int[] rows) {
    return fetch(rows, plan.contrast().size(), () -> values -> values);
  }

  /** Fetches the values of a few rows, as the tests saw them. */
  List<double[]> standardised(int[] rows) {
    return fetch(rows, plan.contrast().size(), standardising());
  }

  /** Fetches their sketches. */
  List<double[]> sketches(int[] rows) {
    int patients = plan.contrast().size();
    RowWork standardising = standardising();
    return fetch(
        rows,
        Sketcher.LENGTH,
        () -> standardising.inTask().andThen(new Sketcher(patients)::sketch));
  }

  /** What is done to a row's values on the executors. */
  private interface RowWork extends Serializable {
    Function<double[], double[]> inTask();
  }

  private RowWork standardising() {
    Preprocessing steps = preprocessing;
    Patients patients = plan.contrast().patients();
    return () -> {
      Standardiser standardiser = new Standardiser(steps, patients);
      return values -> {
        standardiser.standardise("", values);
        return values;
      };
    };
  }

  /** {@code length} is that of the work's results. */
  private List<double[]> fetch(int[] rows, int length, RowWork work) {
    int patients = plan.contrast().size();
    Map<Long, List<int[]>> wanted = new HashMap<>();
    long[] bytes = new long[cached.partitions()];
    for (int i = 0; i < rows.length; i++) {
      int tile = index.tileOfRow(rows[i]);
      wanted
          .computeIfAbsent(index.order(tile), order -> new ArrayList<>())
          .add(new int[] {i, rows[i] - index.firstRow(tile)});
      bytes[Objects.requireNonNull(partitionOfTile.get(index.order(tile)))] +=
          (long) length * Double.BYTES;
    }
    double[][] values = new double[rows.length][];
    tiles()
        .mapPartitions(
            tiles -> {
              Function<double[], double[]> ofRow = work.inTask();
              return Lazily.flatMap(
                  tiles,
                  scanned ->
                      wanted.getOrDefault(scanned.values().order(), List.of()).stream()
                          .map(
                              request ->
                                  new double[][] {
                                    {request[0]},
                                    ofRow.apply(row(scanned.values(), request[1], patients))
                                  })
                          .toList());
            })
        .collect(bytes, found -> values[(int) found[0][0]] = found[1]);
    return List.of(values);
  }

  public Map<Integer, double[]> valuesByRow(int[] rows) {
    List<double[]> values = valuesOf(rows);
    return IntStream.range(0, rows.length)
        .boxed()
        .collect(Collectors.toMap(i -> rows[i], values::get));
  }

  private static double[] row(Tile tile, int row, int patients) {
    double[] values = new double[patients];
    tile.copy(row, values);
    return values;
  }
}
