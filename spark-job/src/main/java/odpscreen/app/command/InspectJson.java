package odpscreen.app.command;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.json.Json;
import odpscreen.io.clinical.Level;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.inspect.ColumnSummary;
import odpscreen.io.inspect.Inspection;
import odpscreen.io.inspect.MatrixScan;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import org.jspecify.annotations.Nullable;

/** An inspection for scripts to read. What was not given is null. */
final class InspectJson {
  private static final int FORMAT_VERSION = 1;
  private static final int MOST_LEVELS = 100;

  private InspectJson() {}

  static String render(
      Inspection inspection, ProposedCommand command, @Nullable ShownValues shown) {
    JsonMapper mapper = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    ObjectNode root = mapper.createObjectNode().put("format_version", FORMAT_VERSION);
    Stream.of("format", "biomarkers", "patients", "matrix", "clinical", "matching")
        .forEach(root::putNull);
    Sources sources = inspection.sources();
    if (sources.matrix() != null) {
      matrix(root, sources.matrixName(), sources.matrix(), inspection.scan());
    }
    if (sources.clinical() != null) {
      ObjectNode clinical =
          root.putObject("clinical")
              .put("path", sources.clinical().source())
              .put("rows", sources.clinical().rows());
      ArrayNode columns = clinical.putArray("columns");
      inspection.columns().forEach(column -> column(columns.addObject(), column));
    }
    MatchedInputs study = inspection.study();
    if (study != null) {
      ObjectNode matching =
          root.putObject("matching")
              .put("id_column", study.idColumn())
              .put("how", study.matching())
              .put("matched", Inspection.matched(study).count());
      ObjectNode leftOut = matching.putObject("left_out");
      Inspection.unmatched(study).forEach((reason, ids) -> leftOut.put(reason, ids.size()));
    }
    Diagnostic.messages(inspection.diagnostics()).forEach(root.putArray("warnings")::add);
    root.set(
        "diagnostics",
        Json.MAPPER.valueToTree(inspection.diagnostics().stream().map(Diagnostic::json).toList()));
    inspection.proposal().notes().forEach(root.putArray("notes")::add);
    root.put("error", inspection.problem());
    root.put("command", command.text(Integer.MAX_VALUE));
    if (shown != null) {
      ArrayNode values = root.putArray("show");
      shown.lines().forEach(line -> value(values.addObject().put("patient", line.patient()), line));
    }
    try {
      return mapper
          .writerWithDefaultPrettyPrinter()
          .writeValueAsString(root)
          .replace("\u007f", "\\u007F");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void matrix(ObjectNode root, String name, MatrixSource matrix, MatrixScan scan) {
    root.put("format", matrix.format())
        .put("biomarkers", scan.biomarkers())
        .put("patients", matrix.patients().size());
    ObjectNode details =
        root.putObject("matrix")
            .put("path", name)
            .put("genotypes", matrix.genotypes())
            .put("missing", scan.missing());
    details.put("min", finite(scan.least())).put("max", finite(scan.greatest()));
    scan.firstNames().forEach(details.putArray("first_biomarkers")::add);
    matrix.annotationColumns().forEach(details.putArray("annotation_columns")::add);
    matrix.patients().forEach(details.putArray("patient_ids")::add);
  }

  private static void column(ObjectNode node, ColumnSummary column) {
    node.put("name", column.name())
        .put("type", column.type())
        .put("missing", column.missing())
        .put("distinct", column.levels().size());
    List<Level> numbers = column.numbers();
    if (!numbers.isEmpty()) {
      node.put("min", finite(numbers.get(0).number()))
          .put("max", finite(numbers.get(numbers.size() - 1).number()));
    }
    if (column.levels().size() <= MOST_LEVELS) {
      ObjectNode levels = node.putObject("levels");
      column.levels().forEach(level -> levels.put(level.name(), level.count()));
    }
  }

  private static void value(ObjectNode node, ShownValues.Line line) {
    if (line.text() != null) {
      node.put("value", line.text());
    } else {
      node.put("value", finite(line.number()));
    }
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
