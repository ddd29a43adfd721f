package odpscreen.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.parallel.Threads;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.tile.Status;
import odpscreen.report.ArmFigures;
import odpscreen.report.EffectScale;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.ScreenReport;
import odpscreen.report.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the page's table: the biomarkers that were found, and as many of the best-ranked
 * others as keep the page small.
 */
final class ListedRows {

  private static final int MOST_ANNOTATIONS = 30;
  private static final int MOST_TEXT_BYTES = 1_200_000;

  private ListedRows() {}

  static Json of(ScreenReport report, Threads threads) {
    Result result = report.result();
    BiomarkerTable table = result.findings().table();
    List<String> columns = table.annotationColumns();
    int annotations = Math.min(MOST_ANNOTATIONS, columns.size());
    SortedMap<Integer, List<String>> labels = labelsByPosition(table, report, annotations);
    int[] rows = labels.keySet().stream().mapToInt(table::rowAt).toArray();
    Map<Integer, Integer> ranks = new HashMap<>();
    labels.keySet().forEach(position -> ranks.put(table.rowAt(position), position + 1));
    KnownAnnotations known = KnownAnnotations.of(columns.subList(0, annotations));
    return new Json()
        .put("total", table.size())
        .put("annotations", columns.stream().limit(annotations).map(Page::shown).toList())
        .put("annotationsLeftOut", columns.size() - annotations)
        .put("symbol", known.symbol())
        .put("allele", known.allele())
        .put("labels", labels.values())
        .put("ranks", Arrays.stream(rows).map(ranks::get).toArray())
        .put(
            "leads",
            Arrays.stream(rows)
                .map(result.groups()::representativeOf)
                .mapToObj(ranks::get)
                .toList())
        .put("direction", Arrays.stream(rows).map(row -> (int) report.direction(row)).toArray())
        .put("splits", threads.map(rows.length, i -> split(report, rows[i])))
        .put("effect", Json.rounded(table.values(Column.EFFECT, rows)))
        .put("se", Json.rounded(table.values(Column.EFFECT_SE, rows)))
        .put(
            "units",
            Arrays.stream(rows)
                .mapToObj(
                    row ->
                        EffectScale.unit(UsualEstimate.of(table, row), result.values().genotypes()))
                .toList())
        .put(
            "kept",
            Json.rounded(
                Arrays.stream(rows).mapToDouble(row -> keptByShrinkage(table, row)).toArray()))
        // Q-values are not rounded, or the page could select what the table on disk does not.
        .put("q", table.values(Column.Q_VALUE, rows))
        .put("qCalibrated", table.values(Column.Q_CALIBRATED, rows))
        .put(
            "unfitted",
            Arrays.stream(rows)
                .mapToObj(table::status)
                .map(status -> status == Status.OK ? null : Wording.status(status))
                .toList());
  }

  /**
   * The split is null where the values were not kept, and empty where a group is too small to show.
   */
  private static @Nullable List<ArmFigures.Effect> split(ScreenReport report, int row) {
    return report.result().values().of(row) == null
        ? null
        : Objects.requireNonNullElse(report.split(row), List.of());
  }

  /** The highlights and all else that is found come first, wherever they stand in the ranking. */
  private static SortedMap<Integer, List<String>> labelsByPosition(
      BiomarkerTable table, ScreenReport report, int annotations) {
    PrimitiveIterator.OfInt positions =
        IntStream.concat(
                Stream.concat(
                        report.highlights(PlottedValues.TOP).stream(), report.found().stream())
                    .mapToInt(ScreenReport.Entry::position),
                IntStream.range(0, table.size()))
            .iterator();
    SortedMap<Integer, List<String>> labels = new TreeMap<>();
    int bytes = 0;
    while (positions.hasNext()
        && labels.size() < ScreenReport.MOST_LISTED
        && bytes < MOST_TEXT_BYTES) {
      int position = positions.nextInt();
      int row = table.rowAt(position);
      List<String> cells = new ArrayList<>(annotations + 1);
      cells.add(Page.shown(table.name(row)));
      for (int column = 0; column < annotations; column++) {
        cells.add(Page.shown(table.annotation(row, column)));
      }
      if (labels.put(position, cells) == null) {
        bytes += cells.stream().mapToInt(ListedRows::bytesAsJson).sum();
      }
    }
    return labels;
  }

  /** The ODP's posterior mean of β over its estimate; NaN where that is too near 0 to divide by. */
  private static double keptByShrinkage(BiomarkerTable table, int row) {
    double beta = table.value(Column.BETA, row);
    return Math.abs(beta) > table.value(Column.SE, row)
        ? table.value(Column.POSTERIOR_MEAN, row) / beta
        : Double.NaN;
  }

  private static int bytesAsJson(String text) {
    int bytes = "\"\",".length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c > '~' || c == '<' || c == '"' || c == '\\' ? 6 : 1;
    }
    return bytes;
  }
}
