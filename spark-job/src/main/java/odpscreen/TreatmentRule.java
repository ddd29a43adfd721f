package odpscreen;

import java.io.Serializable;
import java.util.List;
import odpscreen.app.pipeline.VectorScorer;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.result.Version;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.RuleFormat;
import odpscreen.data.rule.Term;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A trained rule: a score over some biomarkers and, if it was validated, a threshold. Immutable.
 */
public final class TreatmentRule implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The text is what is serialised, as it is the form that later releases go on reading. */
  private final String json;

  private transient @Nullable Rule parsed;

  private TreatmentRule(String json, Rule parsed) {
    this.json = json;
    this.parsed = parsed;
  }

  static TreatmentRule of(Rule rule) {
    return new TreatmentRule(RuleFormat.write(rule, Version.number()), rule);
  }

  /**
   * Reads a rule from the text of a rule.json.
   *
   * @throws InputException if it is damaged, or from a newer release
   */
  public static TreatmentRule fromJson(String json) {
    return new TreatmentRule(json, RuleFormat.read(json, "The rule's text"));
  }

  /** The text of its rule.json. */
  public String toJson() {
    return json;
  }

  /** The names of the score's biomarkers, heaviest first. */
  public List<String> biomarkers() {
    return rule().signature().terms().stream().map(Term::name).toList();
  }

  /** The weight of each of the {@link #biomarkers}, for one standard deviation of it. */
  public double[] weights() {
    return rule().signature().terms().stream().mapToDouble(Term::weight).toArray();
  }

  /** Whether it passed its validation in training. If not, it scores but advises nothing. */
  public boolean validated() {
    return rule().validation().validated();
  }

  /**
   * Scores one patient at a time. Unlike {@link OdpRule#predict}, it sees no alleles and no cohort,
   * so the values must be measured and coded as in training.
   *
   * @param names the biomarkers of each patient's values, in their order
   * @param maxMissingWeight as {@code --max-missing-weight}, whose default is 0.2
   * @throws InputException if the names lack more of the rule, or its transform needs a cohort
   */
  public Scorer scorer(List<String> names, double maxMissingWeight) {
    Warnings warnings = new Warnings();
    VectorScorer scorer =
        new VectorScorer(
            rule(), names, RuleOptions.MAX_MISSING_WEIGHT.parse(maxMissingWeight), warnings);
    return new Scorer(this, scorer, warnings.messages());
  }

  Rule rule() {
    Rule rule = parsed;
    if (rule == null) {
      rule = fromJson(json).rule();
      parsed = rule;
    }
    return rule;
  }

  /** A rule for values in one order, before any transform and with NaN for missing. Thread-safe. */
  public static final class Scorer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreatmentRule rule;
    private final VectorScorer scorer;
    private final List<String> warnings;

    private Scorer(TreatmentRule rule, VectorScorer scorer, List<String> warnings) {
      this.rule = rule;
      this.scorer = scorer;
      this.warnings = warnings;
    }

    /** NaN where none of the rule's biomarkers has a value. */
    public double score(double[] values) {
      return scorer.score(values);
    }

    /** An arm's name; null where the rule advises nothing, or the patient lacks too much of it. */
    public @Nullable String advice(double[] values) {
      return scorer.isComplete(values) ? rule.rule().advice(score(values)) : null;
    }

    /** What the names lack of the rule, or leave in doubt. */
    public List<String> warnings() {
      return warnings;
    }
  }
}
