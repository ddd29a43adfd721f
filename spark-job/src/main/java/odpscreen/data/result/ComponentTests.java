package odpscreen.data.result;

import java.util.List;

/**
 * Each principal component tested as one biomarker, since what moves all the biomarkers may itself
 * be what predicts.
 *
 * @param method how the components were computed, in words that complete "They came from …"
 */
public record ComponentTests(List<Test> components, String method) {
  public static final ComponentTests NONE = new ComponentTests(List.of(), "");

  /** A component's share of the biomarkers' variance, and its calibrated interaction test. */
  public record Test(String name, double share, double z, double p) {}
}
