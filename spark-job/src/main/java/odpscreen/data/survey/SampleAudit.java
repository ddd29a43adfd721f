package odpscreen.data.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import odpscreen.base.choice.Choice;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * What looking at a study's samples showed.
 *
 * @param samples in the order of the matrix's tiles
 * @param made the checks that the data allowed
 * @param notBaseline the biomarkers that seem to have been measured after treatment began
 */
public record SampleAudit(List<Sample> samples, Set<SampleCheck> made, Set<String> notBaseline) {
  /** What is wrong with a sample, if anything. */
  public enum Flag implements Choice {
    BLANK,
    CONSTANT,
    FAR,
    OTHER_SCALE,
    SAME_SAMPLE,
    OTHER_SEX
  }

  /**
   * One sample's figures, which are NaN where it has too few values.
   *
   * @param name as the matrix spells it
   * @param missing the share of its values that are missing
   * @param distance its mean squared distance from the biomarkers' means, as a multiple of the
   *     median sample's
   * @param scale the usual size of its values, as a multiple of the median sample's
   * @param sameAs another sample with nearly the same values
   */
  public record Sample(
      String name,
      double missing,
      double distance,
      double scale,
      @Nullable Flag flag,
      @Nullable String sameAs) {}

  /**
   * Whether a check found anything, as the run's warnings show; null where it could not be made.
   */
  public @Nullable Boolean found(SampleCheck check, List<Diagnostic> diagnostics) {
    boolean warned = check.code().isAmong(diagnostics);
    return (warned || made.contains(check)) ? warned : null;
  }

  /** The same in a few words. */
  public String outcome(SampleCheck check, List<Diagnostic> diagnostics) {
    Boolean found = found(check, diagnostics);
    if (found == null) {
      return "not checked: " + check.obstacle();
    }
    return found ? "FOUND: see the warnings" : "none found";
  }

  /** Its entry in a summary. */
  public Json json(List<Diagnostic> diagnostics) {
    Json checks = new Json();
    Arrays.stream(SampleCheck.values())
        .forEach(check -> checks.put(check.spelling(), found(check, diagnostics)));
    return new Json()
        .put("looked_at", samples.size())
        .put("checks", checks)
        .put(
            "flagged",
            samples.stream()
                .filter(sample -> sample.flag != null)
                .map(
                    sample ->
                        new Json()
                            .put("sample", sample.name)
                            .put("flag", sample.flag)
                            .put("same_as", sample.sameAs))
                .toList());
  }
}
