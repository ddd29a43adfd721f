package odpscreen.data.result;

/**
 * Something that a run read.
 *
 * @param role biomarkers, clinical, annotation, gene_sets or candidates
 * @param bytes -1 where it is no file
 */
public record InputFile(String role, String path, String format, long bytes) {
  /** A copy with the path as it may be shown. */
  public InputFile at(String shown) {
    return new InputFile(role, shown, format, bytes);
  }
}
