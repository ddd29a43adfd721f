package odpscreen.stats.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Normal;
import odpscreen.stats.components.Components;
import odpscreen.stats.test.InteractionScorer;

/**
 * Each principal component tested as one biomarker, since what moves all the biomarkers may itself
 * be what predicts.
 *
 * @param method completes "The components came from …"
 */
public record ComponentTests(List<Test> components, String method) {
  public static final ComponentTests NONE = new ComponentTests(List.of(), "");

  /** A component's share of the biomarkers' variance, and its calibrated interaction test. */
  public record Test(String name, double share, double z, double p) {}

  public static ComponentTests of(PreparedStudy study) {
    Components components = study.components();
    if (components.count() == 0) {
      return NONE;
    }
    double[][] all = study.patients().covariates();
    InteractionScorer scorer =
        new InteractionScorer(
            study.model().withCovariates(Arrays.copyOf(all, all.length - components.count())));
    List<Test> tests = new ArrayList<>();
    for (int j = 0; j < components.count(); j++) {
      double z = scorer.score(components.scores()[j]).z();
      tests.add(
          new Test(components.names().get(j), components.shares()[j], z, Normal.twoSidedP(z)));
    }
    return new ComponentTests(List.copyOf(tests), components.method());
  }
}
