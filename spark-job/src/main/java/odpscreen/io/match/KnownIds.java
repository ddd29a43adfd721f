package odpscreen.io.match;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The patient ids that the clinical table may hold, for telling a matrix's patients from its other
 * text.
 */
public final class KnownIds {
  public static final KnownIds NONE = new KnownIds(List.of());

  private final Set<String> keys;

  public KnownIds(Collection<String> ids) {
    this.keys = ids.stream().map(KnownIds::key).collect(Collectors.toSet());
  }

  public boolean isEmpty() {
    return keys.isEmpty();
  }

  /** Says whether an id is known, ignoring R's dots, letter case and the tail of a TCGA barcode. */
  public boolean contains(String id) {
    return !keys.isEmpty() && !id.isEmpty() && keys.contains(key(id));
  }

  /** Counts the distinct known ids among these. */
  public long count(Collection<String> ids) {
    return ids.stream().distinct().filter(this::contains).count();
  }

  private static String key(String id) {
    return Barcode.cut(id, Barcode.PATIENT)
        .orElseGet(() -> Respelling.R_NAMES_AND_CASE.key(id, Set.of()));
  }
}
