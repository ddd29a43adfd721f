package odpscreen.data.result;

import java.util.List;
import java.util.Map;
import odpscreen.base.text.Redaction;

/**
 * How a run was made.
 *
 * @param arguments the command line after the program's name; empty for a call of the Java API
 * @param matrixPatients how many patients or samples the biomarker input holds
 * @param matching how the ids were matched: "exact", or the respelling used
 * @param seconds the time of each stage, in order
 */
public record Provenance(
    List<String> arguments,
    List<InputFile> inputs,
    int matrixPatients,
    String idColumn,
    String matching,
    Map<String, Double> seconds) {
  Provenance redacted() {
    return new Provenance(
        arguments.stream().map(Redaction::of).toList(),
        inputs.stream().map(file -> file.at(Redaction.of(file.path()))).toList(),
        matrixPatients,
        idColumn,
        matching,
        seconds);
  }
}
