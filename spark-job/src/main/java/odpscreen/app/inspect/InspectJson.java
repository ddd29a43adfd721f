package odpscreen.app.inspect;

import java.util.List;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.json.Json;
import odpscreen.data.survey.SampleAudit;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.Level;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.inspect.ColumnSummary;
import odpscreen.io.inspect.Inspection;
import odpscreen.io.inspect.MatrixScan;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import org.jspecify.annotations.Nullable;

/** Writes an inspection as JSON, for scripts. A part whose input was not given is null. */
public final class InspectJson {
  private static final int FORMAT_VERSION = 1;
  private static final int MAX_LEVELS = 100;

  private InspectJson() {}

  public static String render(
      Inspection inspection, ProposedCommand command, String plan, @Nullable ShownValues shown) {
    Sources sources = inspection.sources();
    MatrixSource matrix = sources.matrix();
    ClinicalTable clinical = sources.clinical();
    MatchedInputs study = inspection.study();
    SampleAudit samples = inspection.samples();
    Json root =
        new Json()
            .put("format_version", FORMAT_VERSION)
            .put("format", matrix == null ? null : matrix.format())
            .put("biomarkers", matrix == null ? null : inspection.scan().biomarkers())
            .put("patients", matrix == null ? null : matrix.patients().size())
            .put(
                "matrix",
                matrix == null ? null : matrix(sources.matrixName(), matrix, inspection.scan()))
            .put("clinical", clinical == null ? null : clinical(clinical, inspection.columns()))
            .put("matching", study == null ? null : matching(study))
            .put("samples", samples == null ? null : samples.json(inspection.diagnostics()))
            .put("warnings", Diagnostic.messages(inspection.diagnostics()))
            .put("diagnostics", inspection.diagnostics().stream().map(Diagnostic::json).toList())
            .put("notes", inspection.proposal().notes())
            .put("error", inspection.problem())
            .put("command", command.text(Integer.MAX_VALUE))
            .put("plan", plan);
    if (shown != null) {
      root.put("show", shown.lines().stream().map(InspectJson::value).toList());
    }
    return root.forTerminal();
  }

  private static Json matrix(String name, MatrixSource matrix, MatrixScan scan) {
    return new Json()
        .put("path", name)
        .put("genotypes", matrix.genotypes())
        .put("missing", scan.missing())
        .put("min", scan.least())
        .put("max", scan.greatest())
        .put("first_biomarkers", scan.firstNames())
        .put("annotation_columns", matrix.annotationColumns())
        .put("patient_ids", matrix.patients());
  }

  private static Json clinical(ClinicalTable table, List<ColumnSummary> columns) {
    return new Json()
        .put("path", table.source())
        .put("rows", table.rows())
        .put("columns", columns.stream().map(InspectJson::column).toList());
  }

  private static Json column(ColumnSummary column) {
    Json json =
        new Json()
            .put("name", column.name())
            .put("type", column.type())
            .put("missing", column.missing())
            .put("distinct", column.levels().size());
    List<Level> numbers = column.numbers();
    if (!numbers.isEmpty()) {
      json.put("min", numbers.get(0).number()).put("max", numbers.get(numbers.size() - 1).number());
    }
    if (column.levels().size() <= MAX_LEVELS) {
      Json levels = new Json();
      column.levels().forEach(level -> levels.put(level.name(), level.count()));
      json.put("levels", levels);
    }
    return json;
  }

  private static Json matching(MatchedInputs study) {
    Json leftOut = new Json();
    Inspection.unmatched(study).forEach((reason, ids) -> leftOut.put(reason, ids.size()));
    return new Json()
        .put("id_column", study.idColumn())
        .put("how", study.matching())
        .put("matched", Inspection.matched(study).count())
        .put("left_out", leftOut);
  }

  private static Json value(ShownValues.Line line) {
    return new Json()
        .put("patient", line.patient())
        .put("value", line.text() != null ? line.text() : line.number());
  }
}
