package odpscreen.io.format.genotype;

import java.util.List;
import odpscreen.error.InputException;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.storage.Limits;

/** What all genotype formats share: the labels of a variant, and the check of a file's samples. */
final class Variants {
  static final List<String> ANNOTATIONS =
      List.of("chromosome", "position", "counted_allele", "other_allele");

  private Variants() {}

  /**
   * The name, then {@link #ANNOTATIONS}. With no id, the name is chromosome:position:other:counted.
   */
  static String[] labels(
      String id, String chromosome, String position, String counted, String other) {
    String name =
        id.equals(".") || id.isEmpty()
            ? String.join(":", chromosome, position, other, counted)
            : id;
    return new String[] {name, chromosome, position, allele(counted), allele(other)};
  }

  /** An allele as it is shown, which is empty for the two codes of one that was never seen. */
  static String allele(String code) {
    return code.equals(".") || code.equals("0") ? "" : code;
  }

  /** A genotype file's samples, of which there must be some, and not too many. */
  static FileSamples samples(String source, List<String> ids) {
    Limits.checkPatients(source, ids.size());
    if (ids.isEmpty()) {
      throw new InputException(source + " lists no samples. Export it again with its genotypes.");
    }
    return new FileSamples(source, ids);
  }
}
