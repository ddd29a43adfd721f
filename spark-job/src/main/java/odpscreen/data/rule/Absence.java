package odpscreen.data.rule;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import odpscreen.base.choice.Choice;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/**
 * A biomarker of the rule that the new patients lack. It counts as its mean.
 *
 * @param term its place in the rule
 * @param share of the sum of the weights' sizes
 */
public record Absence(int term, String name, double share, Reason reason) {
  private static final int NAMED = 10;

  /** Why it could not be used. */
  public enum Reason implements Choice {
    NOT_IN_INPUT("not in the input"),
    NO_VALUES("has no value"),
    NO_SPREAD("constant, or with too few values to standardise"),
    OTHER_ALLELES("has other alleles"),
    REPEATED_NAME("its name is on more or fewer rows than in training"),
    HAPLOID_CALLS("its haploid calls can't be aligned; train and predict with --haploid diploid");

    private final String wording;

    Reason(String wording) {
      this.wording = wording;
    }

    public String wording() {
      return wording;
    }
  }

  public static double shareOf(List<Absence> absences) {
    return absences.stream().mapToDouble(Absence::share).sum();
  }

  /** Stops where more is absent than is allowed, and else warns of what is. */
  public static void check(List<Absence> absences, int terms, double allowed, Warnings warnings) {
    if (absences.isEmpty()) {
      return;
    }
    double share = shareOf(absences);
    String named =
        absences.stream()
            .limit(NAMED)
            .map(
                one ->
                    "%s (%s, %s)"
                        .formatted(Words.quote(one.name), percent(one.share), one.reason.wording))
            .collect(Collectors.joining(", "));
    String lack =
        "The input lacks %s of the rule's %s, with %s of its weight: %s%s."
            .formatted(
                Words.number(absences.size()),
                Words.count(terms, "biomarker"),
                percent(share),
                named,
                absences.size() > NAMED
                    ? " and " + Words.number(absences.size() - NAMED) + " more"
                    : "");
    if (absences.size() == terms) {
      throw new InputException(lack + " Biomarkers must be named as in training.");
    }
    if (exceeds(share, allowed)) {
      throw new InputException(
          "%s The limit is %s. Supply them, named as in training, or accept a weaker score with --max-missing-weight %s."
              .formatted(
                  lack, Words.percent(allowed), Math.min(100, Math.ceil(100 * share)) / 100));
    }
    warnings.add(
        DiagnosticCode.RULE_BIOMARKERS_ABSENT,
        absences.stream().map(Absence::name).toList(),
        lack + " Each counts as its mean.");
  }

  /** With room for the rounding of a sum of shares. */
  public static boolean exceeds(double share, double allowed) {
    return share > allowed + 1e-6;
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
