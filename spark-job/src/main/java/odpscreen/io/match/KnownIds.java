package odpscreen.io.match;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The patient ids that the clinical table may hold, for telling a matrix's patients from its other
 * text.
 */
public final class KnownIds {
  public static final KnownIds NONE = new KnownIds(List.of());

  /**
   * A sample's file at GEO. Another column that bears its accession, such as its p-values, is no
   * sample.
   */
  private static final Pattern GEO_FILE =
      Pattern.compile("(?is).*GSM\\d.*\\.(cel|idat|gpr|rcc|txt|tsv|csv|counts?)(\\.gz)?");

  private final Set<String> keys;

  public KnownIds(Collection<String> ids) {
    this.keys = ids.stream().map(KnownIds::key).collect(Collectors.toSet());
  }

  public boolean isEmpty() {
    return keys.isEmpty();
  }

  /** Says whether an id is known, in any spelling that could match it. */
  public boolean contains(String id) {
    return !keys.isEmpty() && !id.isEmpty() && keys.contains(key(id));
  }

  /** Counts the distinct known ids among these. */
  public long count(Collection<String> ids) {
    return ids.stream().distinct().filter(this::contains).count();
  }

  private static String key(String id) {
    String bare =
        id.contains("GSM") && GEO_FILE.matcher(id).matches()
            ? Respelling.GEO_ACCESSION.key(id, Set.of())
            : id;
    return Barcode.cut(id, Barcode.PATIENT)
        .orElseGet(() -> Respelling.WHOLE_NUMBER.key(bare, Set.of()).toLowerCase(Locale.ROOT));
  }
}
