package odpscreen.io.format.genotype;

import java.util.List;

/** The labels that every genotype format gives a variant. */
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

  /** Empty for the two codes of an allele that was never seen. */
  static String allele(String code) {
    return code.equals(".") || code.equals("0") ? "" : code;
  }
}
