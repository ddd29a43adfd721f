package odpscreen.io.open;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.result.InputFile;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.match.PatientMatcher;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.Intervals;

/**
 * A matrix and its clinical data, with the patients matched.
 *
 * @param matching how the ids were matched, in a few words: "exact", or the respelling used
 */
public record MatchedInputs(
    MatrixSource matrix,
    ClinicalTable clinical,
    List<PatientLink> patients,
    String idColumn,
    String matching,
    List<InputFile> files) {

  /** Opens and matches the inputs, with the matrix's values still unread. */
  public static MatchedInputs open(SparkEngine engine, InputSpec spec, Warnings warnings) {
    return match(
        Sources.open(engine, spec, warnings).where(spec.get(InputOptions.WHERE)), spec, warnings);
  }

  /** Matches the patients of inputs that include a matrix. */
  public static MatchedInputs match(Sources sources, InputSpec spec, Warnings warnings) {
    MatrixSource matrix = Objects.requireNonNull(sources.matrix());
    if (matrix.whyEmpty().isPresent()) {
      throw new InputException(matrix.whyEmpty().get());
    }
    InputTable rows = sources.clinical();
    if (rows == null) {
      throw new InputException(
          "No clinical data were found in %s (read as %s). Pass the table of patients with --clinical PATH%s"
              .formatted(
                  sources.matrixName(),
                  matrix.format(),
                  matrix.format().equals("delimited")
                      ? ", or --input-format patients-as-rows if this file has a row a patient."
                      : "."));
    }
    InputTable clinical = Intervals.joined(rows, spec.options(), warnings);
    String person = spec.find(InputOptions.PATIENT);
    PatientMatcher.Matching matching =
        PatientMatcher.match(
            clinical,
            sources.matrixName(),
            matrix.patients(),
            sources.idColumn(),
            new PatientMatcher.Rules(
                spec.get(InputOptions.REPEATED_SAMPLES),
                spec.get(InputOptions.EXCLUDE_SAMPLES),
                person == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(
                        ClinicalColumn.named(clinical, InputOptions.PATIENT.flag(), person)
                            .index())),
            warnings);
    return new MatchedInputs(
        matrix, clinical, matching.links(), matching.idColumn(), matching.how(), sources.files());
  }
}
