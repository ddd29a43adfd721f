package odpscreen.io.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import odpscreen.base.choice.Choice;
import odpscreen.base.option.Option;

/**
 * The top of a plan, or one of its entries.
 *
 * @param parts the entries of each kind under it, by name, in the plan's order
 */
record Section(
    KeyPlace place, Map<Option<?>, Setting> settings, Map<Part, Map<String, Section>> parts) {
  static final Section NONE = new Section(KeyPlace.COMMAND_LINE, Map.of(), Map.of());

  /** The kinds of entry. */
  enum Part implements Choice {
    COHORTS,
    COMPARISONS,
    ENDPOINTS,
    ASSAYS
  }

  Map<String, Section> entries(Part part) {
    return parts.getOrDefault(part, Map.of());
  }

  /** This section, and all that are under it. */
  Stream<Section> withEntries() {
    return Stream.concat(
        Stream.of(this),
        parts.values().stream()
            .flatMap(entries -> entries.values().stream())
            .flatMap(Section::withEntries));
  }

  /** A copy in which another section's settings replace its own. */
  Section withSettingsOf(Section other) {
    Map<Option<?>, Setting> merged = new LinkedHashMap<>(settings);
    merged.putAll(other.settings);
    return new Section(place, merged, parts);
  }
}
