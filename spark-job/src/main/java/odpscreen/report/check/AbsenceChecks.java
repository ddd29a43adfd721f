package odpscreen.report.check;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Signature;
import odpscreen.error.InputException;
import odpscreen.stats.rule.Alignment;

/** Says which of a rule's biomarkers the new patients lack, or may have under another coding. */
public final class AbsenceChecks {
  private static final int NAMED = 5;
  private static final int NAMED_ABSENCES = 10;

  private AbsenceChecks() {}

  /** Stops where more is absent than is allowed, and else warns of what is. */
  public static void absences(
      List<Absence> absences, int terms, double allowed, Warnings warnings) {
    if (absences.isEmpty()) {
      return;
    }
    double share = Absence.shareOf(absences);
    String named =
        absences.stream()
            .limit(NAMED_ABSENCES)
            .map(
                one ->
                    "%s (%s, %s)"
                        .formatted(
                            Words.quote(one.name()), percent(one.share()), one.reason().wording()))
            .collect(Collectors.joining(", "));
    String lack =
        "The input lacks %s of the rule's %s, with %s of its weight: %s%s."
            .formatted(
                Words.number(absences.size()),
                Words.count(terms, "biomarker"),
                percent(share),
                named,
                absences.size() > NAMED_ABSENCES
                    ? " and " + Words.number(absences.size() - NAMED_ABSENCES) + " more"
                    : "");
    if (absences.size() == terms) {
      throw new InputException(lack + " Biomarkers must be named as in training.");
    }
    if (Absence.exceeds(share, allowed)) {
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

  /** Warns of the matches that rest on an assumption. */
  public static void doubts(Alignment alignment, Warnings warnings) {

    if (!alignment.takenInOrder().isEmpty()) {
      warnings.add(
          DiagnosticCode.MATCHED_BY_ORDER,
          alignment.takenInOrder(),
          "Several rows share each of these names, as in training: %s. They were told apart by their order alone, which must be the training file's."
              .formatted(Words.some(alignment.takenInOrder().stream().distinct().toList(), NAMED)));
    }
    if (!alignment.unaligned().isEmpty()) {
      warnings.add(
          DiagnosticCode.COUNTED_ALLELE_UNKNOWN,
          alignment.unaligned(),
          "The rule or the input does not say which allele is counted for %s, so the values were taken as they are. The scores are wrong unless both count the same allele; VCF and PLINK files say which."
              .formatted(Words.some(alignment.unaligned(), NAMED)));
    }
    if (!alignment.strandInDoubt().isEmpty()) {
      warnings.add(
          DiagnosticCode.STRAND_IN_DOUBT,
          alignment.strandInDoubt(),
          "Some alleles differ from the training's, and those of %s (A/T, C/G or an indel) can't show a change of strand or reference. They were aligned by their letters: check that both files use one strand of one genome build."
              .formatted(Words.some(alignment.strandInDoubt(), NAMED)));
    }
  }

  /** Warns of patients who lack too much of the rule to be advised. */
  public static void incomplete(List<String> incomplete, double allowed, Warnings warnings) {
    if (!incomplete.isEmpty()) {
      warnings.add(
          DiagnosticCode.TOO_INCOMPLETE_TO_ADVISE,
          incomplete,
          "No advice is given to %s whose missing values carry over %s of the rule's weight (--max-missing-weight), or all of it: %s."
              .formatted(
                  Words.count(incomplete.size(), "patient"),
                  Words.percent(allowed),
                  Words.some(incomplete, NAMED)));
    }
  }

  /** Warns of terms that a list of mutations has no row for. */
  public static void unlisted(List<Integer> unlisted, Signature signature, Warnings warnings) {
    if (!unlisted.isEmpty()) {
      warnings.add(
          DiagnosticCode.GENES_UNLISTED,
          unlisted.stream().map(term -> signature.terms().get(term).name()).toList(),
          "The input lists no mutation in %s of the rule: %s. Each counts as not mutated, which is wrong if it was not sequenced or has another name here."
              .formatted(
                  Words.count(unlisted.size(), "gene"),
                  Words.some(
                      unlisted.stream().map(term -> signature.terms().get(term).name()).toList(),
                      NAMED)));
    }
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
