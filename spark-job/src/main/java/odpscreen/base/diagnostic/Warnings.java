package odpscreen.base.diagnostic;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers a run's diagnostics in order. A message is kept once. Thread-safe. */
public final class Warnings {
  private final Map<String, Diagnostic> byMessage = new LinkedHashMap<>();

  /** For a code that has no subjects. */
  public void add(DiagnosticCode code, String message) {
    add(code, List.of(), message);
  }

  public void add(DiagnosticCode code, Collection<String> subjects, String message) {
    add(new Diagnostic(code, List.copyOf(subjects), message));
  }

  public synchronized void add(Diagnostic diagnostic) {
    byMessage.putIfAbsent(diagnostic.message(), diagnostic);
  }

  public synchronized List<Diagnostic> all() {
    return List.copyOf(byMessage.values());
  }

  public List<String> messages() {
    return Diagnostic.messages(all());
  }

  /**
   * The messages of some kinds, each after a space, for an error that they explain: a run that
   * fails shows no warnings.
   */
  public String asCause(Set<DiagnosticCode> codes) {
    return all().stream()
        .filter(warning -> codes.contains(warning.code()))
        .map(warning -> " " + warning.message())
        .collect(Collectors.joining());
  }
}
