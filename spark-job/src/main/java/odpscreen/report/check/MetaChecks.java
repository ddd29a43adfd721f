package odpscreen.report.check;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.meta.Directions;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredScreen;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.InputFile;
import odpscreen.data.rule.Label;
import odpscreen.error.InputException;
import odpscreen.stats.meta.BiomarkerMatcher;
import odpscreen.stats.model.OutcomeFamily;

/** What stops cohorts from being combined, and what their combination is warned of. */
public record MetaChecks(Warnings warnings) {
  private static final int SHOWN = 4;

  /** Codes that mean "yes" in any study. */
  private static final Pattern YES = Pattern.compile("(?i)1|yes|y|true|t");

  /** Codes that don't say which treatment they stand for. */
  private static final Pattern CODE = Pattern.compile("(?i)[-+]?[\\d.]+|yes|no|true|false|.");

  /** Says how each cohort turns to the first one's arms and outcome, and refuses one that can't. */
  public List<Directions> directions(List<CohortDesign> cohorts) {
    CohortDesign first = cohorts.get(0);
    List<Directions> directions = new ArrayList<>(List.of(Directions.SAME));
    for (int j = 1; j < cohorts.size(); j++) {
      CohortDesign other = cohorts.get(j);
      int outcome = outcomeSign(first, other);
      directions.add(
          new Directions(armSign(first, other), outcome, sameScale(first, other, outcome)));
      cohorts.subList(0, j).forEach(earlier -> separatePatients(earlier, other));
    }
    return directions;
  }

  private int outcomeSign(CohortDesign first, CohortDesign other) {
    if (first.type().unmeasured() != other.type().unmeasured()) {
      throw refusal(
          first,
          other,
          "the first has a %s outcome (%s), and the second a %s one (%s). Screen each cohort for the same outcome."
              .formatted(
                  first.type().unmeasured().spelling(),
                  outcome(first),
                  other.type().unmeasured().spelling(),
                  outcome(other)));
    }
    int sign = first.goodSign() * other.goodSign();
    boolean same = sameOutcome(first.names(), other.names());
    if (same && first.type() == other.type()) {
      if (sign < 0) {
        throw refusal(
            first,
            other,
            "both are of %s, but they disagree on which direction is good. Give both the same --better."
                .formatted(outcome(first)));
      }
      return 1;
    }
    if (sign == 0) {
      throw refusal(
          first,
          other,
          "the first is of %s and the second of %s, and nothing says whether these run in the same direction. Screen both with --better higher or --better lower, or name and code the outcome alike."
              .formatted(outcome(first), outcome(other)));
    }
    if (!same) {
      warnings.add(
          DiagnosticCode.OUTCOMES_RENAMED,
          List.of(first.names().outcome(), other.names().outcome()),
          "The outcome %s of %s is taken for %s of %s, with the good direction of each as the same. Check that they measure the same thing."
              .formatted(outcome(other), other.source(), outcome(first), first.source()));
    }
    return sign;
  }

  private static boolean sameOutcome(Cohort.Names first, Cohort.Names other) {
    List<String> shared = first.levels().stream().filter(other.levels()::contains).toList();
    return first.outcome().equalsIgnoreCase(other.outcome())
        && (first.positive().equalsIgnoreCase(other.positive())
            || (YES.matcher(first.positive()).matches() && YES.matcher(other.positive()).matches()))
        && (first.levels().isEmpty()
            || (shared.size() > 1
                && shared.equals(other.levels().stream().filter(shared::contains).toList())));
  }

  private static String outcome(CohortDesign design) {
    Cohort.Names names = design.names();
    return Words.quote(
        names.outcome()
            + (names.positive().isEmpty() ? "" : " = " + names.positive())
            + (names.levels().isEmpty() ? "" : ": " + String.join(" < ", names.levels())));
  }

  /**
   * A ratio has no unit. Turned round, an odds ratio is its inverse, but a ratio of rates or
   * hazards is not.
   */
  private boolean sameScale(CohortDesign first, CohortDesign other, int outcomeSign) {
    OutcomeType type = first.type();
    boolean turns =
        outcomeSign > 0
            || type.isRead(OutcomeType.Reading.YES_OR_NO)
            || type.isRead(OutcomeType.Reading.LEVELS);
    boolean same =
        type == other.type()
            && turns
            && (OutcomeFamily.of(type).traits().ratio()
                || (sameOutcome(first.names(), other.names())
                    && Double.compare(first.names().horizon(), other.names().horizon()) == 0));
    if (!same) {
      warnings.add(
          DiagnosticCode.SCALES_DIFFER,
          "The effects of %s and %s are on different scales, so only their z-scores are combined. The test holds, but the cohorts may not get the weights that they deserve. For a combined effect, give both the same outcome, --measure and --horizon."
              .formatted(first.source(), other.source()));
    }
    return same;
  }

  private int armSign(CohortDesign first, CohortDesign other) {
    Cohort.Names old = first.names();
    Cohort.Names now = other.names();
    if (old.treated().equalsIgnoreCase(now.treated())
        && old.control().equalsIgnoreCase(now.control())) {
      return 1;
    }
    boolean treatedTurned = old.treated().equalsIgnoreCase(now.control());
    boolean controlTurned = old.control().equalsIgnoreCase(now.treated());
    if (treatedTurned && controlTurned && !CODE.matcher(old.treated()).matches()) {
      warnings.add(
          DiagnosticCode.ARMS_TURNED,
          "%s compares %s, so its results were turned round to %s."
              .formatted(other.source(), arms(now), arms(old)));
      return -1;
    }
    if (treatedTurned || controlTurned) {
      throw refusal(
          first,
          other,
          "the first compares %s and the second %s, so their directions can't be matched. Make the same treatment --treated in both; if the codes mean different things, write the treatments' names in their place."
              .formatted(arms(old), arms(now)));
    }
    warnings.add(
        DiagnosticCode.ARMS_RENAMED,
        List.of(now.treatment()),
        "%s compares %s, which is taken for %s as in %s. If that is the wrong way round, screen it again with the other arm as --treated."
            .formatted(other.source(), arms(now), arms(old), first.source()));
    return 1;
  }

  private static String arms(Cohort.Names names) {
    return Words.quote(names.treated()) + " with " + Words.quote(names.control());
  }

  /** Ids such as P001 recur in unrelated studies, so they prove an overlap only within one file. */
  private void separatePatients(CohortDesign first, CohortDesign other) {
    long shared = other.patients().stream().filter(first.patients()::contains).count();
    List<InputFile> ofPatients =
        first.inputs().stream()
            .filter(
                file ->
                    file.bytes() >= 0 && List.of("biomarkers", "clinical").contains(file.role()))
            .toList();
    if (shared > 0 && ofPatients.stream().anyMatch(other.inputs()::contains)) {
      throw refusal(
          first,
          other,
          "they share %s of one file, who would count twice. Keep each patient in one cohort, as with --where."
              .formatted(Words.count(shared, "patient")));
    }
    if (shared > 0) {
      warnings.add(
          DiagnosticCode.COHORTS_SHARE_IDS,
          "%s and %s have %s in common. If those are the same people, they count twice, and neither the combined test nor the replication holds."
              .formatted(first.source(), other.source(), Words.count(shared, "patient id")));
    }
  }

  /** Refuses variants whose direction can't be known. */
  public void alleles(List<StoredScreen> cohorts) {
    for (StoredScreen other : cohorts) {
      if (other.namesAlleles() != cohorts.get(0).namesAlleles()) {
        throw refusal(
            cohorts.get(0).summary().design(),
            other.summary().design(),
            "only one of them says which allele each variant counts, so their directions can't be matched. Screen both from VCF or PLINK files, or give the other an annotation column "
                + Label.COUNTED
                + ".");
      }
    }
  }

  /** Refuses cohorts that share no biomarker, and warns of those that could not be matched. */
  public void matching(BiomarkerMatcher matching, MetaSummary summary, List<MetaRow> rows) {
    long shared = rows.stream().filter(row -> row.cohorts() > 1).count();
    if (shared == 0) {
      throw new InputException(
          "No biomarker was tested in more than one cohort, so there is nothing to combine. They are matched by name, as in %s: name them alike in every cohort."
              .formatted(
                  Words.some(rows.stream().limit(SHOWN).map(MetaRow::name).toList(), SHOWN)));
    }
    if (4 * shared < summary.biomarkers()) {
      warnings.add(
          DiagnosticCode.FEW_BIOMARKERS_SHARED,
          "Only %s of %s were tested in more than one cohort. They are matched by name: check that the cohorts name them alike."
              .formatted(Words.number(shared), Words.count(summary.biomarkers(), "biomarker")));
    }
    warn(
        DiagnosticCode.NAMES_REPEAT,
        matching.repeated(),
        "Some names stand for several rows of one cohort, which can't be matched and so were not combined: %s. Give each biomarker a name of its own.");
    warn(
        DiagnosticCode.OTHER_ALLELES,
        matching.otherAlleles(),
        "Some variants have other alleles than in an earlier cohort, and were kept apart from it: %s. Check that all cohorts use one strand of one genome build.");
    warn(
        DiagnosticCode.STRAND_IN_DOUBT,
        matching.turnedTwoWay(),
        "Some variants were turned to the other allele, though their alleles would look the same on the other strand: %s. Their direction is right only if all cohorts use one strand.");
  }

  private void warn(DiagnosticCode code, List<String> names, String message) {
    if (!names.isEmpty()) {
      warnings.add(code, names, message.formatted(Words.some(names, SHOWN)));
    }
  }

  private static InputException refusal(CohortDesign first, CohortDesign other, String why) {
    return new InputException(
        first.source() + " and " + other.source() + " can't be combined: " + why);
  }
}
