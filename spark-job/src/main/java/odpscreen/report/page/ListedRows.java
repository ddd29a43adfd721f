package odpscreen.report.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.parallel.Threads;
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.tile.Status;
import odpscreen.report.ArmFigures;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.ScreenReport;
import odpscreen.report.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the page's tables: the findings, candidates and leads, and as many of the strongest
 * others as keep the page small.
 */
final class ListedRows {
  private static final int MOST_ANNOTATIONS = 30;
  private static final int MOST_TEXT_BYTES = 1_200_000;

  /**
   * So many rows get a sentence and their groups' counts, and so many leads are sure of a place.
   */
  private static final int MOST_IN_FULL = 500;

  private final ScreenReport report;
  private final Findings findings;
  private final BiomarkerTable table;
  private final int annotations;
  private final Map<Integer, List<String>> labels = new HashMap<>();
  private final Map<Integer, Integer> places = new HashMap<>();
  private final int[] rows;

  ListedRows(ScreenReport report) {
    this.report = report;
    findings = report.result().findings();
    table = findings.table();
    annotations = Math.min(MOST_ANNOTATIONS, table.annotationColumns().size());
    int[] inOrder =
        IntStream.concat(report.listed(), Arrays.stream(report.leads())).distinct().toArray();
    // What is drawn, the candidates and the first leads are listed however many findings there are.
    PrimitiveIterator.OfInt wanted =
        Stream.of(
                report.highlights(PlottedValues.TOP).stream().mapToInt(ScreenReport.Entry::row),
                findings.candidates().keySet().stream()
                    .mapToInt(row -> row)
                    .sorted()
                    .limit(MOST_IN_FULL),
                Arrays.stream(report.leads()).limit(MOST_IN_FULL),
                Arrays.stream(inOrder))
            .flatMapToInt(some -> some)
            .iterator();
    for (int bytes = 0;
        wanted.hasNext() && labels.size() < ScreenReport.MOST_LISTED && bytes < MOST_TEXT_BYTES; ) {
      int row = wanted.nextInt();
      List<String> cells =
          Arrays.stream(table.labels(row)).limit(annotations + 1).map(Page::shown).toList();
      if (labels.put(row, cells) == null) {
        bytes += cells.stream().mapToInt(ListedRows::bytesAsJson).sum();
      }
    }
    rows = Arrays.stream(inOrder).filter(labels::containsKey).toArray();
    IntStream.range(0, rows.length).forEach(place -> places.put(rows[place], place));
  }

  /** In the page's order, by whose places its other parts name them. */
  int[] rows() {
    return rows;
  }

  @Nullable Integer placeOf(int row) {
    return places.get(row);
  }

  Json json(Threads threads) {
    Result result = report.result();
    List<String> columns = table.annotationColumns();
    KnownAnnotations known = KnownAnnotations.of(columns.subList(0, annotations));
    FindingWords words = new FindingWords(result);
    Map<Integer, Json> inFull = new TreeMap<>();
    IntStream.range(0, rows.length)
        .filter(place -> report.reported(rows[place]) != null)
        .limit(MOST_IN_FULL)
        .forEach(
            place -> {
              Reported one = Objects.requireNonNull(report.reported(rows[place]));
              inFull.put(
                  place,
                  new Json()
                      .put("reading", Words.printable(words.reading(one)))
                      .put(
                          "tallies",
                          one.groups().stream()
                              .map(group -> tally(group.treated()) + " v " + tally(group.control()))
                              .toList()));
            });
    return new Json()
        .put("total", table.size())
        .put("annotations", columns.stream().limit(annotations).map(Page::shown).toList())
        .put("annotationsLeftOut", columns.size() - annotations)
        .put("symbol", known.symbol())
        .put("allele", known.allele())
        .put("labels", each(labels::get))
        .put("groups", each(row -> places.get(result.groups().representativeOf(row))))
        .put("direction", each(words::sign))
        .put("splits", threads.map(rows.length, place -> split(rows[place])))
        .put("inFull", inFull)
        .put("effect", Json.rounded(table.values(Column.EFFECT, rows)))
        .put("se", Json.rounded(table.values(Column.EFFECT_SE, rows)))
        .put(
            "units",
            each(
                row -> EffectScale.unit(UsualEstimate.of(table, row), result.values().genotypes())))
        .put("kept", each(row -> Json.rounded(keptByShrinkage(row))))
        .put("p", table.values(Column.P_CALIBRATED, rows))
        // Q-values are not rounded, or the page could find what the table on disk does not.
        .put("q", table.values(Column.Q_CALIBRATED, rows))
        .put("qCandidate", each(findings::qCandidate))
        .put("qLead", each(findings::leadFrom))
        .put(
            "candidates",
            IntStream.range(0, rows.length)
                .filter(place -> findings.candidates().containsKey(rows[place]))
                .toArray())
        .put(
            "untested",
            each(
                row ->
                    Double.isNaN(report.foundFrom(row)) && table.status(row) != Status.OK
                        ? Wording.status(table.status(row))
                        : null));
  }

  private List<@Nullable Object> each(IntFunction<@Nullable Object> cell) {
    return Arrays.stream(rows).mapToObj(cell).toList();
  }

  private static String tally(Reported.Tally arm) {
    return (arm.events() == null ? "" : Words.number(arm.events()) + "/")
        + Words.number(arm.patients());
  }

  /**
   * The split is null where the values were not kept, and empty where a group is too small to show.
   */
  private @Nullable List<ArmFigures.Effect> split(int row) {
    return report.result().values().of(row) == null && report.reported(row) == null
        ? null
        : Objects.requireNonNullElse(report.split(row), List.of());
  }

  /** The ODP's posterior mean of β over its estimate; NaN where that is too near 0 to divide by. */
  private double keptByShrinkage(int row) {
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
