package odpscreen.data.plan;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One analysis of a plan, by its entries' names. A part that the plan leaves out is {@link #ALL}.
 *
 * @param hasAssay whether the plan names assays, which are then one more level of directories
 */
public record AnalysisName(
    String cohort, String comparison, String endpoint, String assay, boolean hasAssay) {
  public static final String ALL = "all";

  /** This stands in a cohort's place for the cohorts combined. */
  public static final String META = "meta";

  /** A name of this form is one directory on any file system, and no hidden one. */
  public static final Pattern ENTRY =
      Pattern.compile("(?=.{1,60}$)[\\p{L}\\p{N}][\\p{L}\\p{N} ._+=(),-]*(?<![ .])");

  public String directory() {
    return String.join("/", cohort, comparison, endpoint) + (hasAssay ? "/" + assay : "");
  }

  public String ruleDirectory() {
    return directory() + "/rule";
  }

  /** The same question, asked of the cohorts combined. */
  public AnalysisName combined() {
    return new AnalysisName(META, comparison, endpoint, assay, hasAssay);
  }

  /** Its name for people, without the parts that the plan leaves out. */
  public String label() {
    return joined(cohort, comparison, endpoint, assay);
  }

  /** As {@link #label}, without the cohort. */
  public String question() {
    return joined(comparison, endpoint, assay);
  }

  private static String joined(String... parts) {
    List<String> named = Stream.of(parts).filter(part -> !part.equals(ALL)).toList();
    return named.isEmpty() ? ALL : String.join(" / ", named);
  }
}
