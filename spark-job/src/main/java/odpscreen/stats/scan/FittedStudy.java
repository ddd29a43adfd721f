package odpscreen.stats.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.ResultTable;
import odpscreen.data.result.TileIndex;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.report.check.Checks;
import odpscreen.stats.fdr.Knots;
import odpscreen.stats.fdr.Procedure;
import odpscreen.stats.model.Contrast;
import org.jspecify.annotations.Nullable;

/**
 * A study after the first pass, as the procedures see it. The fitted tiles stay cached where they
 * are, and the driver gets a few numbers a biomarker, never the n×p matrix.
 */
public final class FittedStudy {
  /** The stage of the first pass. */
  public static final String FITTING = "fitting";

  /** The stage of the second pass. */
  public static final String KNOTS = "knots";

  private final PreparedStudy study;
  private final Contrast model;
  private final Progress progress;
  private final Warnings warnings;
  private final Partitioned<CachedFit> cached;
  private final PassTotals totals;
  private final TileIndex index;
  private final ResultTable table;
  private final Map<Long, Integer> partitionOfTile = new HashMap<>();
  private @Nullable Knots knots;

  /** Makes the first pass, with all that the options' procedures need of it. */
  public FittedStudy(PreparedStudy study, Progress progress, Warnings warnings) {
    this.study = study;
    this.progress = progress;
    this.warnings = warnings;
    progress.start(FITTING);
    model = study.model();
    Checks.modelWithoutBiomarkers(model, warnings);
    Set<Column> wanted =
        Procedure.of(options()).stream()
            .flatMap(procedure -> procedure.needs().stream())
            .collect(Collectors.toSet());
    FitPlan plan = new FitPlan(model, options(), wanted);
    int patients = study.patients().size();
    cached =
        study
            .tiles()
            .mapPartitions(part -> CachedFit.of(part, plan, patients))
            .cached("fitted biomarkers");
    totals = new PassTotals(new BlockFitter(plan), new ValueSurvey(patients));

    List<PartitionFits> parts = firstPass();
    index = new TileIndex(parts.stream().flatMap(part -> Arrays.stream(part.entries)).toList());
    table = new ResultTable(index, study.annotationColumns(), cached.engine());
    long[] bytesLeft = parts.stream().mapToLong(part -> part.bytesLeft).toArray();
    parts.forEach(part -> Arrays.stream(part.fits).forEach(table::add));
    parts.clear();
    fits().<TileStatistics>map(ScannedTile::fits).collect(bytesLeft, table::add);
    totals.survey().warn(options(), warnings);
    Checks.biomarkers(table, model, options(), warnings);
  }

  private List<PartitionFits> firstPass() {
    long share = cached.engine().collectBytes() / Math.max(1, cached.partitions());
    List<PartitionFits> parts = new ArrayList<>();
    cached
        .mapPartitions(tiles -> List.of(new PartitionFits(tiles, share)).iterator())
        .collect(
            totals.bytes(),
            part -> {
              for (long[] entry : part.entries) {
                partitionOfTile.put(entry[0], parts.size());
              }
              part.moveTotalsTo(totals);
              parts.add(part);
            });
    return parts;
  }

  /** The values of a few rows of the table, as they were read. */
  public List<double[]> valuesOf(int[] rows) {
    int patients = study.patients().size();
    Map<Long, List<int[]>> wanted = new HashMap<>();
    long[] bytes = new long[cached.partitions()];
    for (int i = 0; i < rows.length; i++) {
      int tile = index.tileOfRow(rows[i]);
      wanted
          .computeIfAbsent(index.order(tile), order -> new ArrayList<>())
          .add(new int[] {i, rows[i] - index.firstRow(tile)});
      bytes[Objects.requireNonNull(partitionOfTile.get(index.order(tile)))] +=
          (long) patients * Double.BYTES;
    }
    double[][] values = new double[rows.length][];
    fits()
        .flatMap(
            fit ->
                wanted.getOrDefault(fit.values().order(), List.of()).stream()
                    .map(
                        place -> new double[][] {{place[0]}, row(fit.values(), place[1], patients)})
                    .toList())
        .collect(bytes, found -> values[(int) found[0][0]] = found[1]);
    return List.of(values);
  }

  public Map<Integer, double[]> valuesByRow(int[] rows) {
    List<double[]> values = valuesOf(rows);
    return IntStream.range(0, rows.length)
        .boxed()
        .collect(Collectors.toMap(i -> rows[i], values::get));
  }

  /** The same as the fits saw them. */
  List<double[]> standardised(int[] rows) {
    Standardiser standardiser = new Standardiser(Preprocessing.of(options()), study.patients());
    List<double[]> values = valuesOf(rows);
    values.forEach(x -> standardiser.standardise("", x));
    return values;
  }

  /** The table so far: the names, statuses and fits. */
  public BiomarkerTable biomarkers() {
    return table;
  }

  private static double[] row(Tile tile, int row, int patients) {
    double[] values = new double[patients];
    tile.copy(row, values);
    return values;
  }

  /** Placed when first asked for, which starts the second pass. */
  public double[] knots() {
    if (knots == null) {
      progress.start(KNOTS);
      knots =
          Knots.over(
              table.ofFitted(Column.BETA),
              table.ofFitted(Column.SE),
              options().get(MethodOptions.KNOTS));
      Checks.knots(knots, warnings);
    }
    return knots.effects();
  }

  public Partitioned<ScannedTile> fits() {
    return cached.map(fit -> fit.tile);
  }

  public Options options() {
    return study.options();
  }

  public Contrast model() {
    return model;
  }

  public PassTotals totals() {
    return totals;
  }

  public TileIndex index() {
    return index;
  }

  public ResultTable table() {
    return table;
  }

  public Progress progress() {
    return progress;
  }

  public Warnings warnings() {
    return warnings;
  }
}
