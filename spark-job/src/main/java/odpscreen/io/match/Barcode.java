package odpscreen.io.match;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Reads TCGA barcodes, which give a patient, {@code TCGA-CZ-4863}, and then a tissue, a vial and
 * more, {@code -01A-11R}.
 */
final class Barcode {
  static final int PATIENT = 12;
  static final int SAMPLE = 15;
  static final int VIAL = 16;

  private static final int FIRST_NORMAL = 10;
  private static final int FIRST_MODEL = 40;
  private static final Set<Integer> PRIMARY = Set.of(1, 3, 9);
  private static final Pattern FORM =
      Pattern.compile("(?i)TCGA[-._]\\w{2}[-._]\\w{4}([-._]\\d\\d[A-Z]?([-._].*)?)?");

  private Barcode() {}

  /**
   * Cuts a barcode to a length, in TCGA's own spelling. A shorter barcode or another id gives
   * nothing.
   */
  static Optional<String> cut(String id, int length) {
    return id.length() >= length && FORM.matcher(id).matches()
        ? Optional.of(
            id.substring(0, length).toUpperCase(Locale.ROOT).replace('.', '-').replace('_', '-'))
        : Optional.empty();
  }

  static boolean isNormal(String id) {
    return tissue(id) >= FIRST_NORMAL && tissue(id) < FIRST_MODEL;
  }

  /**
   * Returns a patient's primary tumours, or else their other tumours, or else all their samples.
   */
  static <T> List<T> preferred(List<T> samples, Function<T, String> id) {
    int best = samples.stream().map(id).mapToInt(Barcode::rank).min().orElse(0);
    return samples.stream().filter(sample -> rank(id.apply(sample)) == best).toList();
  }

  private static int rank(String id) {
    return PRIMARY.contains(tissue(id)) ? 0 : isNormal(id) ? 2 : 1;
  }

  private static int tissue(String id) {
    return cut(id, SAMPLE)
        .map(sample -> Integer.parseInt(sample.substring(PATIENT + 1)))
        .orElse(-1);
  }
}
