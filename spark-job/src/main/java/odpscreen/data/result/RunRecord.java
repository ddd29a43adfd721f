package odpscreen.data.result;

import java.util.List;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.option.Options;
import odpscreen.base.text.Redaction;

/**
 * What any command records of its run. Credentials are masked when it is made, so that none can
 * reach a file, a page or a caller.
 */
public record RunRecord(Provenance provenance, Options options, List<Diagnostic> diagnostics) {
  public RunRecord {
    provenance = provenance.redacted();
    diagnostics =
        diagnostics.stream().map(one -> one.withMessage(Redaction.of(one.message()))).toList();
  }

  public List<String> warnings() {
    return Diagnostic.messages(diagnostics);
  }
}
