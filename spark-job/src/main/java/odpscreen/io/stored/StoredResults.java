package odpscreen.io.stored;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Choice;
import odpscreen.base.choice.Measure;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.json.Json;
import odpscreen.base.text.Words;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.meta.StoredRule;
import odpscreen.data.meta.StoredScreen;
import odpscreen.data.meta.StoredSummary;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.Column;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;
import odpscreen.error.InputException;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;

/** Reads the results in a directory, and says why if they are not what is needed. */
public record StoredResults(Storage storage) {
  private static final String SUMMARY = "summary.json";
  private static final int NEWEST_FORMAT = 1;
  private static final int MOST_BYTES = 16 << 20;
  private static final String AGAIN = " Run that screen again";

  private static final List<String> NEEDED =
      Stream.of(
              Column.BIOMARKER,
              Column.Z_SCORE,
              Column.Z_LINEAR,
              Column.Z_PROGNOSTIC,
              Column.INFORMATION,
              Column.SD,
              Column.EFFECT,
              Column.EFFECT_SE,
              Column.EFFECT_UNIT,
              Column.P_CALIBRATED,
              Column.PRIORITY,
              Column.Q_CALIBRATED,
              Column.Q_CANDIDATE,
              Column.FINDING)
          .map(Column::spelling)
          .toList();

  public boolean holdsResult(String directory) {
    return storage.find(directory + "/" + SUMMARY).isPresent();
  }

  /**
   * The fingerprint of the options and inputs that made a whole result; empty where there is none.
   */
  public String fingerprint(String directory) {
    try {
      return summary(directory).path("fingerprint").asText();
    } catch (InputException absent) {
      return "";
    }
  }

  private JsonNode summary(String directory) {
    SourceFile file =
        storage
            .find(directory + "/" + SUMMARY)
            .orElseThrow(
                () ->
                    new InputException(
                        Storage.shown(directory)
                            + " holds no "
                            + SUMMARY
                            + ", and so no whole result. Name the --out directory of a screen that finished."));
    try {
      JsonNode summary = Json.MAPPER.readTree(storage.text(file, MOST_BYTES));
      if (summary.path("format_version").asInt() > NEWEST_FORMAT) {
        throw new InputException(
            file.name() + " is from a later version of odp-screen. Use that version.");
      }
      return summary;
    } catch (JsonProcessingException e) {
      throw new InputException(
          file.name() + " is damaged: it is not valid JSON. Copy it again.", e);
    }
  }

  /**
   * Opens a screen's result.
   *
   * @param geneColumn finds the column of gene symbols among some annotations' names, or gives -1
   */
  public StoredScreen screen(String directory, ToIntFunction<List<String>> geneColumn) {
    String shown = Storage.shown(directory);
    JsonNode summary = summary(directory);
    if (!summary.has("methods")) {
      throw new InputException(
          shown
              + (summary.has("analyses")
                  ? " holds a whole plan's results. Name one analysis in it, such as "
                      + shown
                      + "/"
                      + Words.printable(summary.at("/analyses/0/directory").asText())
                      + "."
                  : " holds the result of another command. Name the --out directory of a screen."));
    }
    StoredTable table =
        StoredTable.find(storage, directory, "biomarkers")
            .orElseThrow(
                () ->
                    new InputException(shown + " lacks its table biomarkers.tsv. Copy it there."));
    if (!table.columns().containsAll(NEEDED) || !summary.path("model").has("effect")) {
      throw new InputException(
          shown
              + " was made by an earlier release, before results had the column information. That column weighs a cohort, and can't be worked out from the others."
              + AGAIN
              + " with this version.");
    }
    if (!summary.path("methods").has(Method.CALIBRATED.spelling())) {
      throw new InputException(
          shown
              + " was screened with --no-compare, and so has no z_score to combine."
              + AGAIN
              + " without that flag, or with --method calibrated.");
    }
    List<String> annotations =
        table
            .columns()
            .subList(
                table.columns().indexOf(Column.MISSING.spelling()) + 1,
                table.columns().indexOf(Column.Z_PROGNOSTIC.spelling()));
    int gene = geneColumn.applyAsInt(annotations);
    long expected = sum(summary.path("biomarkers"));
    return new StoredScreen(
        new StoredSummary(
            design(directory, summary),
            summary.at("/patients/analysed").asInt(),
            summary.at("/patients/events").isNumber()
                ? summary.at("/patients/events").asInt()
                : null,
            summary.at("/patients/limiting").asInt(),
            summary.at("/options/fdr").asDouble(),
            summary.at("/verdict/text").asText(),
            summary.at("/verdict/power").asText(""),
            summary.at("/verdict/next_steps").asText(""),
            diagnostics(summary)),
        annotations.contains(Label.COUNTED),
        receiver -> {
          String geneName = gene < 0 ? "" : annotations.get(gene);
          long rows =
              table.read(
                  Stream.concat(NEEDED.stream(), Stream.of(Label.COUNTED, Label.OTHER, geneName))
                      .toList(),
                  row -> receiver.accept(row(row, geneName)));
          if (rows != expected) {
            throw table.damaged(
                "it has %s, where %s counts %s"
                    .formatted(Words.count(rows, "row"), SUMMARY, Words.number(expected)));
          }
        });
  }

  private static long sum(JsonNode counts) {
    return items(counts).mapToLong(JsonNode::asLong).sum();
  }

  private static Stream<JsonNode> items(JsonNode node) {
    return StreamSupport.stream(node.spliterator(), false);
  }

  private static StoredRow row(StoredTable.Row row, String geneColumn) {
    ToDoubleFunction<Column> value = column -> row.number(column.spelling());
    // Millions of variants share a few alleles.
    String counted = row.text(Label.COUNTED).intern();
    String other = row.text(Label.OTHER).intern();
    return new StoredRow(
        new Label(
            row.name(Column.BIOMARKER.spelling()),
            counted.isEmpty() && other.isEmpty()
                ? Map.of()
                : Map.of(Label.COUNTED, counted, Label.OTHER, other)),
        row.text(geneColumn),
        value.applyAsDouble(Column.Z_SCORE),
        value.applyAsDouble(Column.Z_LINEAR),
        value.applyAsDouble(Column.Z_PROGNOSTIC),
        value.applyAsDouble(Column.INFORMATION),
        value.applyAsDouble(Column.SD),
        new UsualEstimate(
            value.applyAsDouble(Column.EFFECT),
            value.applyAsDouble(Column.EFFECT_SE),
            row.text(Column.EFFECT_UNIT.spelling()).equals(UsualEstimate.unitSpelling(true))),
        value.applyAsDouble(Column.P_CALIBRATED),
        value.applyAsDouble(Column.PRIORITY),
        value.applyAsDouble(Column.Q_CALIBRATED),
        value.applyAsDouble(Column.Q_CANDIDATE),
        row.flag(Column.FINDING.spelling()));
  }

  private CohortDesign design(String directory, JsonNode summary) {
    JsonNode options = summary.path("options");
    JsonNode model = summary.path("model");
    String source = Storage.shown(directory);
    String measure = options.path("measure").asText(Measure.HAZARD.spelling());
    OutcomeType type =
        Choice.parse(
            source + ": the outcome",
            measure.equals(Measure.HAZARD.spelling())
                ? model.path("outcome_type").asText()
                : measure,
            OutcomeType.values());
    Cohort.Names names =
        new Cohort.Names(
            options.path("treatment").asText(),
            model.path("treated").asText(),
            model.path("control").asText(),
            options.path(options.has("outcome") ? "outcome" : "event").asText(),
            model.path("positive").asText(""),
            options.path(options.has("time") ? "time" : "exposure").asText(),
            items(model.path("levels")).map(JsonNode::asText).toList(),
            "",
            options.path("horizon").asDouble(Double.NaN));
    Set<String> patients = new HashSet<>();
    StoredTable.find(storage, directory, "patients")
        .ifPresent(
            table ->
                table.read(
                    List.of("patient", "included"),
                    row -> {
                      if (row.flag("included")) {
                        patients.add(row.name("patient"));
                      }
                    }));
    return new CohortDesign(
        source,
        type,
        names,
        options.has("better")
            ? Choice.parse(source + ": better", options.path("better").asText(), Better.values())
            : null,
        items(summary.path("inputs"))
            .map(
                input ->
                    new InputFile(
                        input.path("role").asText(),
                        input.path("path").asText(),
                        input.path("format").asText(),
                        input.path("bytes").asLong(-1)))
            .toList(),
        patients);
  }

  /**
   * The names in a screen's table of findings, each with whether it is a finding or only a
   * candidate.
   */
  public Map<String, Boolean> reported(String directory) {
    Map<String, Boolean> names = new LinkedHashMap<>();
    StoredTable.find(storage, directory, "findings")
        .orElseThrow(
            () -> new InputException(Storage.shown(directory) + " lacks its table findings.tsv."))
        .read(
            List.of("biomarker", "finding"),
            row -> names.merge(row.name("biomarker"), row.flag("finding"), Boolean::logicalOr));
    return names;
  }

  public StoredRule rule(String directory) {
    JsonNode summary = summary(directory);
    return new StoredRule(
        summary.at("/validation/validated").asBoolean(),
        summary.at("/verdict/kind").asText().equals("beats-better-arm"),
        diagnostics(summary));
  }

  /** A later release's codes, which this one doesn't know, are left out. */
  private static List<Diagnostic> diagnostics(JsonNode summary) {
    return items(summary.path("diagnostics"))
        .flatMap(
            one ->
                Stream.of(DiagnosticCode.values())
                    .filter(code -> code.spelling().equals(one.path("code").asText()))
                    .map(
                        code ->
                            new Diagnostic(
                                code,
                                items(one.path("subjects")).map(JsonNode::asText).toList(),
                                one.path("message").asText())))
        .toList();
  }
}
