package odpscreen.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.numeric.Normal;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.ScreenReport;
import odpscreen.report.plot.Extent;
import odpscreen.report.plot.Genome;
import odpscreen.report.plot.Thinner;
import org.jspecify.annotations.Nullable;

/** The plots with a point for each biomarker, thinned where the points overlap. */
final class BiomarkerPoints {
  /**
   * So many of the table's first points are kept whatever overlaps them, so that the pointer can
   * name them.
   */
  private static final int NAMED = 100;

  private static final int LINES = 70;
  private static final int VOLCANO_COLUMNS = 140;
  private static final int MANHATTAN_COLUMNS = 280;

  /** Up to this z-score, the normal tail fits a double with full precision. */
  private static final double LARGEST_PLAIN_Z = 30;

  /** A fit is wild where its standard error is over this many times the median. */
  private static final double WILD_ERROR_RATIO = 5;

  private final ScreenReport report;
  private final BiomarkerTable table;
  private final ScoreFigures scores;
  private final Extent heights;
  private final int[] named;

  /** {@code listed} are the rows of the page's table, in its order. */
  BiomarkerPoints(ScreenReport report, ScoreFigures scores, int[] listed) {
    this.report = report;
    table = report.result().findings().table();
    named = Arrays.copyOf(listed, Math.min(NAMED, listed.length));
    this.scores = scores;
    heights = Extent.of(table.size(), this::roughHeight);
  }

  /**
   * Leaves out wild fits that are not selected, since one would squeeze all other points into a
   * line.
   */
  Json volcano() {
    double[] errors = scores.sampledErrors(Column.EFFECT_SE);
    double wild = errors.length == 0 ? 0 : WILD_ERROR_RATIO * errors[errors.length / 2];
    double fdr = report.result().findings().selection().fdr();
    IntToDoubleFunction effect =
        row ->
            table.value(Column.EFFECT_SE, row) <= wild || report.foundFrom(row) <= fdr
                ? table.value(Column.EFFECT, row)
                : Double.NaN;
    return points(effect, Extent.of(table.size(), effect), VOLCANO_COLUMNS);
  }

  @Nullable Json manhattan() {
    KnownAnnotations known = KnownAnnotations.of(table.annotationColumns());
    if (known.chromosome() < 0 || known.position() < 0) {
      return null;
    }
    Genome genome =
        new Genome(
            table.size(),
            row -> table.annotation(row, known.chromosome()),
            row -> table.annotation(row, known.position()));
    List<Genome.Span> spans = genome.spans();
    if (spans.isEmpty()) {
      return null;
    }
    Extent axis = new Extent(spans.get(0).from(), spans.get(spans.size() - 1).to());
    Stream<Genome.Span> shown =
        spans.stream()
            .map(one -> new Genome.Span(Page.shown(one.name(), 20), one.from(), one.to()));
    return points(genome::coordinate, axis, MANHATTAN_COLUMNS).put("chromosomes", shown.toList());
  }

  /** A point's height is -log10 of its two-sided normal p-value. */
  static double height(double z) {
    double size = Math.abs(z);
    return size < LARGEST_PLAIN_Z
        ? -Math.log10(Normal.twoSidedP(size))
        : (size * size / 2 + Math.log(size * Math.sqrt(Math.PI / 2))) / Math.log(10);
  }

  /** This is nearly proportional to {@link #height}, and cheap enough to compute for every row. */
  private double roughHeight(int row) {
    double size = Math.abs(scores.z(row));
    return size * (size + 1);
  }

  private Json points(IntToDoubleFunction x, Extent extent, int columns) {
    Thinner thinner = new Thinner(extent, columns, heights, LINES);
    int leftOut = 0;
    for (int row = 0; row < table.size(); row++) {
      double height = roughHeight(row);
      double abscissa = Double.isNaN(height) ? Double.NaN : x.applyAsDouble(row);
      thinner.offer(row, abscissa, height, report.foundFrom(row));
      leftOut += Double.isNaN(abscissa) && !Double.isNaN(height) ? 1 : 0;
    }
    int[] crowd = thinner.kept();
    return new Json()
        .put("leftOut", leftOut)
        .put(
            "crowd",
            coordinates(crowd, x)
                .put("q", Arrays.stream(crowd).mapToDouble(report::foundFrom).toArray()))
        .put("best", coordinates(named, x));
  }

  private Json coordinates(int[] rows, IntToDoubleFunction x) {
    return new Json()
        .put("x", Arrays.stream(rows).mapToDouble(x).map(BiomarkerPoints::brief).toArray())
        .put(
            "y",
            Json.rounded(
                Arrays.stream(rows).mapToDouble(scores::z).map(BiomarkerPoints::height).toArray()));
  }

  private static double brief(double x) {
    return Math.abs(x) >= 1e4 ? Math.rint(x) : Json.rounded(x);
  }
}
