package odpscreen.app.files;

import odpscreen.base.text.Redaction;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Screening;

/** A run as it may be stored: with no credential in its arguments, options, inputs or warnings. */
final class Redacted {
  private Redacted() {}

  static Screening of(Screening run) {
    return new Screening(
        provenance(run.provenance()),
        run.options(),
        run.cohort(),
        run.weights(),
        run.diagnostics(),
        run.findings(),
        run.groups(),
        run.components(),
        run.geneSets(),
        run.verdict(),
        run.genotypes(),
        run.values(),
        run.warnings().stream().map(Redaction::of).toList());
  }

  static Provenance provenance(Provenance provenance) {
    return new Provenance(
        provenance.arguments().stream().map(Redaction::of).toList(),
        provenance.inputs().stream().map(file -> file.at(Redaction.of(file.path()))).toList(),
        provenance.matrixPatients(),
        provenance.idColumn(),
        provenance.matching(),
        provenance.seconds());
  }
}
