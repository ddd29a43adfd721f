package odpscreen.app.pipeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import odpscreen.base.choice.RepeatedSamples;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.error.InputException;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Decides whom {@code predict} scores: everybody with biomarkers, whether or not they have an
 * outcome.
 */
final class NewPatients {
  private NewPatients() {}

  /**
   * Lists the patients in the order of their ids. {@code matched} is null without clinical data.
   */
  static List<PatientLink> of(Sources sources, @Nullable MatchedInputs matched, Options options) {
    boolean filtered = options.isChanged(InputOptions.WHERE);
    Stream<PatientLink> links =
        matched == null
            ? unmatched(sources, options)
            : matched.patients().stream()
                .filter(link -> link.matrixColumn() >= 0 && link.setAside() == null)
                .filter(link -> link.clinicalRow() >= 0 || !filtered);
    List<PatientLink> patients = links.sorted(Comparator.comparing(PatientLink::id)).toList();
    if (patients.isEmpty()) {
      throw new InputException(
          "No patient of " + Words.printable(sources.matrixName()) + " is left to score.");
    }
    return patients;
  }

  private static Stream<PatientLink> unmatched(Sources sources, Options options) {
    List<String> samples = Objects.requireNonNull(sources.matrix()).patients();
    Set<String> excluded = new HashSet<>(options.get(InputOptions.EXCLUDE_SAMPLES));
    Map<String, PatientLink> firsts = new HashMap<>();
    Set<String> repeated = new TreeSet<>();
    for (int column = 0; column < samples.size(); column++) {
      String id = samples.get(column);
      if (firsts.putIfAbsent(id, new PatientLink(id, -1, column, null)) != null
          && !excluded.contains(id)) {
        repeated.add(id);
      }
    }
    List<String> unknown =
        excluded.stream().filter(id -> !firsts.containsKey(id)).sorted().toList();
    String source = Words.printable(sources.matrixName());
    if (!unknown.isEmpty()) {
      throw new InputException(
          "--exclude-samples names %s, which %s does not have."
              .formatted(Words.some(unknown, 4), source));
    }
    RepeatedSamples policy = options.get(InputOptions.REPEATED_SAMPLES);
    if (!repeated.isEmpty() && policy == RepeatedSamples.REFUSE) {
      throw new InputException(
          "%s has several samples named %s. Rename them, or pass --repeated-samples first or drop."
              .formatted(source, Words.some(repeated, 4)));
    }
    if (policy == RepeatedSamples.DROP) {
      excluded.addAll(repeated);
    }
    return firsts.values().stream().filter(link -> !excluded.contains(link.id()));
  }
}
