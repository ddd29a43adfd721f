package odpscreen.base.diagnostic;

import java.io.Serializable;
import java.util.List;
import odpscreen.base.json.Json;

/**
 * A warning as data: something that a run noticed, and went on with.
 *
 * @param subjects the names of the columns, samples or biomarkers concerned, as its code says
 * @param message what was noticed, in whole sentences
 */
public record Diagnostic(DiagnosticCode code, List<String> subjects, String message)
    implements Serializable {
  /** A fault in every row of a large matrix must not fill the summary. */
  public static final int MOST_SUBJECTS = 100;

  public Diagnostic {
    subjects = subjects.stream().distinct().limit(MOST_SUBJECTS).toList();
  }

  public Diagnostic withMessage(String other) {
    return new Diagnostic(code, subjects, other);
  }

  public static List<String> messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::message).toList();
  }

  /** Its entry under the key {@code diagnostics}. */
  public Json json() {
    return new Json()
        .put("code", code)
        .put("about", code.about())
        .put("subjects", subjects)
        .put("message", message)
        .put("cure", code.cure());
  }
}
