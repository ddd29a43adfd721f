package odpscreen.report;

import java.util.List;
import odpscreen.base.choice.Better;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.data.rule.Threshold;

/** A rule in its user's own words, shared by the page and the terminal. */
record RuleWording(Rule rule) {
  Wording study() {
    return new Wording(rule.type(), rule.names());
  }

  /** What counts as the good outcome. */
  static String good(Wording wording, Better better) {
    boolean higher = better == Better.HIGHER;
    return switch (wording.traits().plot()) {
      case PROPORTION -> (higher ? "more " : "fewer ") + "patients with " + wording.outcome();
      case MEAN -> (higher ? "higher " : "lower ") + wording.outcome();
      case SURVIVAL_CURVE -> (higher ? "a longer" : "a shorter") + " time to " + wording.outcome();
    };
  }

  /** The arm that a high value of the biomarker speaks for. */
  String favoured(Term term) {
    return study().arm(rule.direction() * term.weight() > 0);
  }

  String advice() {
    Threshold threshold = rule.threshold();
    return threshold == null
        ? "none"
        : "%s above a score of %s, and %s below it"
            .formatted(
                study().arm(threshold.treatAbove()),
                Performance.number(threshold.score()),
                study().arm(!threshold.treatAbove()));
  }

  /** A biomarker's name, with its gene or its counted allele. */
  static String label(Term term) {
    List<String> texts = List.copyOf(term.annotations().values());
    KnownAnnotations known = KnownAnnotations.of(List.copyOf(term.annotations().keySet()));
    int place = known.allele() >= 0 ? known.allele() : known.symbol();
    return place < 0 || texts.get(place).equals(term.name())
        ? term.name()
        : term.name() + " (" + texts.get(place) + ")";
  }
}
