package odpscreen.io.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import odpscreen.base.text.Words;

/**
 * Pairs the ids of two files: exact text first, then each respelling that is one-to-one. Only TCGA
 * barcodes can give several samples the same partner.
 */
public final class IdMatch {
  private final Set<String> ids;
  private final Set<String> others;
  private final Map<String, String> partners = new HashMap<>();
  private final List<String> respellings = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  private IdMatch(Set<String> ids, Set<String> others) {
    this.ids = ids;
    this.others = others;
  }

  /** Finds a partner among {@code others} for as many of {@code ids} as have one. */
  public static IdMatch of(Set<String> ids, Set<String> others) {
    IdMatch match = new IdMatch(ids, others);
    ids.stream().filter(others::contains).forEach(id -> match.partners.put(id, id));
    for (Respelling respelling : Respelling.values()) {
      if (match.size() < Math.min(ids.size(), others.size())) {
        match.respell(respelling);
      }
    }
    match.cutBarcodes(Barcode.VIAL, "TCGA barcodes cut to the sample");
    match.cutBarcodes(Barcode.SAMPLE, "TCGA barcodes cut to the sample");
    match.cutBarcodes(Barcode.PATIENT, "TCGA barcodes cut to the patient");
    return match;
  }

  /** Pairs ids as {@link #of} does, or by taking off a {@link Wrapping} if that pairs more. */
  static IdMatch unwrapping(Set<String> ids, Set<String> others) {
    IdMatch plain = of(ids, others);
    Wrapping.Found found = Wrapping.find(ids, others).orElse(null);
    if (found != null && found.refusal() != null) {
      plain.refusals.add(0, found.refusal());
    }
    if (found == null || found.partners().size() <= plain.size()) {
      return plain;
    }
    IdMatch match = new IdMatch(ids, others);
    match.partners.putAll(found.partners());
    match.respellings.add(found.description());
    return match;
  }

  public int size() {
    return partners.size();
  }

  public Optional<String> partner(String id) {
    return Optional.ofNullable(partners.get(id));
  }

  /** Describes each respelling that paired some ids. */
  public List<String> respellings() {
    return respellings;
  }

  /** Returns "exact", or the respellings that were used. */
  public String describe() {
    return respellings.isEmpty() ? "exact" : String.join("; ", respellings);
  }

  /** Says why a respelling that would have paired more ids was not used, if there was one. */
  Optional<String> refusal() {
    return refusals.stream().findFirst();
  }

  private void respell(Respelling respelling) {
    Map<String, List<String>> mine = group(ids, id -> respelling.key(id, others));
    Map<String, List<String>> theirs = group(others, id -> respelling.key(id, ids));
    Map<String, String> found = new HashMap<>();
    Set<String> taken = new HashSet<>(partners.values());
    for (Map.Entry<String, List<String>> entry : mine.entrySet()) {
      List<String> these = entry.getValue();
      List<String> those = theirs.getOrDefault(entry.getKey(), List.of());
      if (partners.keySet().containsAll(these) || taken.containsAll(those)) {
        continue;
      }
      if (these.size() > 1 || those.size() > 1) {
        refusals.add(
            "Allowing for %s would match more ids, but not one to one: it can't tell %s apart."
                .formatted(
                    respelling.description, Words.some(these.size() > 1 ? these : those, 3)));
        return;
      }
      found.put(these.get(0), those.get(0));
    }
    // A few ids may end in another by chance; a family prefix stands on most.
    boolean chance =
        respelling == Respelling.FAMILY_PREFIX
            && 2 * (size() + found.size()) < Math.min(ids.size(), others.size());
    if (!found.isEmpty() && !chance) {
      partners.putAll(found);
      respellings.add(respelling.description);
    }
  }

  private void cutBarcodes(int length, String description) {
    if (size() == ids.size()) {
      return;
    }
    Map<String, List<String>> theirs = group(others, id -> Barcode.cut(id, length).orElse(""));
    for (String id : ids) {
      List<String> candidates =
          Barcode.preferred(
              Barcode.cut(id, length).map(theirs::get).orElse(List.of()), other -> other);
      // Rows for two vials of one sample, 01A and 01B, describe the same tissue.
      boolean oneSample =
          candidates.stream().map(other -> Barcode.cut(other, Barcode.SAMPLE)).distinct().count()
              == 1;
      if (oneSample
          && partners.putIfAbsent(id, Collections.min(candidates)) == null
          && !respellings.contains(description)) {
        respellings.add(description);
      }
    }
  }

  private static Map<String, List<String>> group(Set<String> ids, UnaryOperator<String> key) {
    return ids.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
