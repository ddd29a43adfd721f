package odpscreen.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import odpscreen.base.option.CandidateOptions;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.DetectableEffect;
import odpscreen.data.result.Result;
import odpscreen.stats.model.OutcomeTraits;
import odpscreen.stats.test.Power;
import org.jspecify.annotations.Nullable;

/**
 * What a verdict adds where there is no finding: what the study could have found, and what to try
 * next.
 */
public final class NothingFound {
  /** The share of carriers, or of an allele, for which a counted biomarker's effect is given. */
  private static final double FREQUENCY = 0.2;

  private static final int ENOUGH_FOR_GENE_SETS = 1_000;

  private NothingFound() {}

  public static String power(Result result, @Nullable DetectableEffect detectable) {
    return power(
        "this study",
        detectable,
        Wording.of(result.cohort()).traits(),
        result.values().genotypes());
  }

  /** The {@code subject} is in the singular. */
  static String power(
      String subject,
      @Nullable DetectableEffect detectable,
      OutcomeTraits traits,
      boolean alleles) {
    if (detectable == null) {
      return "";
    }
    String power = Words.percent(Power.WANTED) + " power";
    if (Double.isInfinite(detectable.perSd())) {
      return "Among so many biomarkers, "
          + subject
          + " is too small to have "
          + power
          + " for an effect of any size.";
    }

    double effect =
        detectable.perSd()
            / (detectable.counted()
                ? Math.sqrt((alleles ? 2 : 1) * FREQUENCY * (1 - FREQUENCY))
                : 1);
    String step =
        !detectable.counted()
            ? "for each standard deviation of a biomarker"
            : alleles
                ? "for each copy of an allele with a frequency of " + Words.percent(FREQUENCY)
                : "between carriers and the others, if "
                    + Words.percent(FREQUENCY)
                    + " of the patients are carriers";
    String size =
        Words.exact(
            new BigDecimal(traits.ratio() ? Math.exp(effect) : effect, new MathContext(2))
                .doubleValue());
    return "%s had about %s to find a %s in the treatment's %s %s, and would often miss a smaller one."
        .formatted(
            Words.capitalised(subject),
            power,
            traits.ratio() ? size + "-fold change" : "change of " + size,
            FindingWords.measure(traits),
            step);
  }

  public static String next(Result result) {
    Options options = result.options();
    List<String> steps = new ArrayList<>();
    if (!CandidateOptions.hasCandidates(options) && !result.counts().tooFewForAPrior()) {
      steps.add("test a few biomarkers that earlier work singled out (--candidates)");
    }
    if (result.geneSets() == null && result.counts().fitted() >= ENOUGH_FOR_GENE_SETS) {
      steps.add("test whole pathways (--gene-sets)");
    }
    if (!options.isChanged(CohortOptions.ADJUST)) {
      steps.add("allow for what predicts the outcome in both arms (--adjust)");
    }
    steps.add("add another cohort (in a plan, or with odp-screen meta)");
    String last = steps.remove(steps.size() - 1);
    return "Next, you could "
        + (steps.isEmpty() ? "" : String.join(", ", steps) + ", or ")
        + last
        + ".";
  }
}
