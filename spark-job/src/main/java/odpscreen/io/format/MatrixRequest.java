package odpscreen.io.format;

import java.util.List;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.engine.Engine;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;

/**
 * What a format needs to open a matrix.
 *
 * @param engine runs the tasks that read the values
 * @param source the file, directory or glob that the user gave, as messages show it
 * @param files what the user's path names, in order, less the format's companions
 * @param known the ids in the clinical table, if there is one
 */
public record MatrixRequest(
    Engine engine,
    Storage storage,
    String source,
    List<SourceFile> files,
    InputSpec spec,
    KnownIds known,
    Warnings warnings) {

  public MatrixRequest withFiles(List<SourceFile> others) {
    return new MatrixRequest(engine, storage, source, others, spec, known, warnings);
  }

  public void warn(DiagnosticCode code, String message) {
    warnings.add(code, message);
  }

  public void warn(DiagnosticCode code, List<String> subjects, String message) {
    warnings.add(code, subjects, message);
  }
}
