package odpscreen.report;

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
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Result;
import odpscreen.data.tile.Status;
import org.jspecify.annotations.Nullable;

/** What is found, and the best-ranked other rows: as many as keep the page small. */
final class ListedRows {
  static final int MOST_ROWS = 5_000;
  static final int LONGEST_CELL = 200;

  private static final int MOST_ANNOTATIONS = 30;
  private static final int MOST_TEXT_BYTES = 1_200_000;

  private ListedRows() {}

  static Json of(Result result, FoundBiomarkers shortlist, ArmFigures arms, Threads threads) {
    BiomarkerTable table = result.findings().table();
    List<String> columns = table.annotationColumns();
    int annotations = Math.min(MOST_ANNOTATIONS, columns.size());
    SortedMap<Integer, List<String>> labels = labelsByPlace(table, shortlist, annotations);
    int[] rows = labels.keySet().stream().mapToInt(table::rowAt).toArray();
    Map<Integer, Integer> ranks = new HashMap<>();
    labels.keySet().forEach(place -> ranks.put(table.rowAt(place), place + 1));
    KnownAnnotations known = KnownAnnotations.of(columns.subList(0, annotations));
    return new Json()
        .put("total", table.size())
        .put(
            "annotations",
            columns.stream().limit(annotations).map(name -> shown(name, LONGEST_CELL)).toList())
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
        .put("direction", Arrays.stream(rows).map(row -> (int) shortlist.direction(row)).toArray())
        .put("splits", threads.map(rows.length, i -> split(result, arms, rows[i])))
        .put("beta", Json.rounded(table.values(Column.BETA, rows)))
        .put(
            "se",
            Json.rounded(
                Arrays.stream(rows).mapToDouble(row -> cautiousError(table, row)).toArray()))
        .put("shrunken", Json.rounded(table.values(Column.POSTERIOR_MEAN, rows)))
        // Not rounded, or the page could select what the table on disk does not.
        .put("q", table.values(Column.Q_VALUE, rows))
        .put("qCalibrated", table.values(Column.Q_CALIBRATED, rows))
        .put(
            "unfitted",
            Arrays.stream(rows)
                .mapToObj(table::status)
                .map(status -> status == Status.OK ? null : Wording.status(status))
                .toList());
  }

  /** Null where the values were not kept, and empty where a group is too small to show. */
  private static @Nullable List<ArmFigures.Effect> split(Result result, ArmFigures arms, int row) {
    double[] values = result.values().of(row);
    return values == null
        ? null
        : Objects.requireNonNullElse(arms.split(values, result.values().genotypes()), List.of());
  }

  /** The highlights and all else that is found come first, wherever they stand in the ranking. */
  private static SortedMap<Integer, List<String>> labelsByPlace(
      BiomarkerTable table, FoundBiomarkers shortlist, int annotations) {
    PrimitiveIterator.OfInt places =
        IntStream.concat(
                Stream.concat(
                        shortlist.highlights(PlottedValues.TOP).stream(),
                        shortlist.found().stream())
                    .mapToInt(FoundBiomarkers.Entry::place),
                IntStream.range(0, table.size()))
            .iterator();
    SortedMap<Integer, List<String>> labels = new TreeMap<>();
    int bytes = 0;
    while (places.hasNext() && labels.size() < MOST_ROWS && bytes < MOST_TEXT_BYTES) {
      int place = places.nextInt();
      int row = table.rowAt(place);
      List<String> cells = new ArrayList<>(annotations + 1);
      cells.add(shown(table.name(row), LONGEST_CELL));
      for (int column = 0; column < annotations; column++) {
        cells.add(shown(table.annotation(row, column), LONGEST_CELL));
      }
      if (labels.put(place, cells) == null) {
        bytes += cells.stream().mapToInt(ListedRows::bytesAsJson).sum();
      }
    }
    return labels;
  }

  /** Users' text with nothing invisible in it, cut where it is long. */
  static String shown(String text, int longest) {
    String printable = Words.printable(text);
    return printable.length() > longest ? printable.substring(0, longest) + "…" : printable;
  }

  /** The sandwich allows for a wrong model, but is far too small where a few patients dominate. */
  private static double cautiousError(BiomarkerTable table, int row) {
    double se = table.value(Column.SE, row);
    double robust = table.value(Column.SE_ROBUST, row);
    return robust > se ? robust : se;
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
