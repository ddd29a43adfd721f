package odpscreen.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Learner;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.ScoreSource;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.result.SetFindings;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.data.rule.Threshold;
import odpscreen.data.tile.Status;
import odpscreen.report.outcome.OutcomeWords;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;

/** A study in its user's own words, shared by the pages and the terminal. */
public record Wording(OutcomeType type, Cohort.Names names) {
  /** Levels that say nothing without their column's name. */
  private static final Pattern BARE_LEVEL =
      Pattern.compile("(?i)[-+]?[\\d.,]+|yes|no|true|false|.?");

  public OutcomeTraits traits() {
    return OutcomeFamily.of(type).traits();
  }

  public static Wording of(Cohort cohort) {
    return new Wording(cohort.patients().outcome().type(), cohort.names());
  }

  public static Wording of(Rule rule) {
    return new Wording(rule.type(), rule.names());
  }

  /** Names both arms, as in "tamoxifen versus placebo". */
  public String comparison() {
    return arm(true) + " versus " + arm(false);
  }

  /** Names the arms and the outcome, as in "drug versus placebo: the time to relapse = 1". */
  public String title() {
    return comparison() + ": " + subject();
  }

  /** Names the outcome as it was measured, as in "the time to relapse = 1" or "cd4". */
  public String subject() {
    return filled(words().named(), names.horizon())
        .replaceFirst("^the (binary|continuous) outcome ", "");
  }

  /** Names an arm, as in "tamoxifen" or "rchop = 1". */
  public String arm(boolean treated) {
    String level = treated ? names.treated() : names.control();
    boolean bare =
        BARE_LEVEL.matcher(names.treated()).matches()
            || BARE_LEVEL.matcher(names.control()).matches();
    return bare ? names.treatment() + " = " + level : level;
  }

  /** Names the outcome, as in "relapse = 1", or by its column if no one level counts. */
  public String outcome() {
    return names.positive().isEmpty()
        ? names.outcome()
        : names.outcome() + " = " + names.positive();
  }

  public OutcomeWords words() {
    return OutcomeWords.of(type);
  }

  /** Puts this study's names in one of the {@link #words}. */
  public String filled(String phrase, double horizon) {
    String time = names.time();
    if (type.isRead(OutcomeType.Reading.COUNT)) {
      time = time.isEmpty() ? "patient" : "unit of " + time;
    }
    return phrase.formatted(
        outcome(), time, Double.isNaN(horizon) ? "" : Performance.plain(horizon));
  }

  /** Says in full what was analysed, as in "the time to relapse = 1: 80 events". */
  public String described(Outcome outcome) {
    List<String> details = new ArrayList<>();
    if (!names.levels().isEmpty()) {
      details.add(String.join(" < ", names.levels()));
    }
    outcome
        .observedEvents()
        .ifPresent(
            events ->
                details.add(
                    Words.count(
                        events, type.isRead(OutcomeType.Reading.YES_OR_NO) ? "patient" : "event")));
    if (!names.competing().isEmpty()) {
      long competing = Arrays.stream(outcome.y()).filter(y -> y == Outcome.COMPETING).count();
      details.add(
          "%s (%s)%s"
              .formatted(
                  Words.count(competing, "competing ending"),
                  names.competing(),
                  type.hasHorizon() ? "" : ", taken as censored"));
    }
    return filled(words().named(), names.horizon())
        + (details.isEmpty() ? "" : ": " + String.join(", and ", details));
  }

  /** Says what counts as the good outcome. */
  public String good(Better better) {
    return filled(better == Better.HIGHER ? words().higher() : words().lower(), Double.NaN);
  }

  /** Names the arm that a high value of one of a rule's biomarkers speaks for. */
  public static String favoured(Rule rule, Term term) {
    return of(rule).arm(rule.direction() * term.weight() > 0);
  }

  public static String advice(Rule rule) {
    Threshold threshold = rule.threshold();
    return threshold == null
        ? "none"
        : "%s above a score of %s, and %s below it"
            .formatted(
                of(rule).arm(threshold.treatAbove()),
                Performance.number(threshold.score()),
                of(rule).arm(!threshold.treatAbove()));
  }

  /** Names a rule's learner, and points from the marginal one to the joint. */
  public static String learner(Learner learner) {
    return switch (learner) {
      case MARGINAL -> "marginal, each biomarker alone; --learner joint usually does better";
      case JOINT -> "joint, all biomarkers in one model";
    };
  }

  /**
   * Says what a prognostic score explains and is worth, in words that follow "The prognostic
   * score".
   */
  public static String explained(PrognosticScore score, Options options) {
    ScoreSource source = options.get(MethodOptions.PROGNOSTIC_SCORE);
    String origin =
        source.isLearnt()
            ? "learnt from the biomarkers"
            : "from the column " + Words.quote(source.columns().get(0));
    String heldOut = source.isLearnt() ? " in patients it had not seen" : "";
    if (!score.explainsAnything()) {
      return "%s explains nothing of the outcome%s, beyond chance. It adds no power, and the tests hold all the same."
          .formatted(origin, heldOut);
    }
    return String.format(
        Locale.ROOT,
        "%s explains %.1f%% of the outcome's variance%s, which is worth about %s.",
        origin,
        100 * score.explained(),
        heldOut,
        Words.count(
            Math.round(
                new BigDecimal(score.patientsWorth()).round(new MathContext(2)).doubleValue()),
            "more patient"));
  }

  /** Sums up the gene sets, as in "2 findings among 40 gene sets at 5% FDR." */
  public static String selected(SetFindings sets, double fdr) {
    int selected = sets.selected(fdr);
    return "%s among %s %s."
        .formatted(
            selected == 0 ? "No finding" : Words.count(selected, "finding"),
            Words.count(sets.tested().size(), "gene set"),
            Verdict.level(fdr));
  }

  public static String matched(SetFindings sets) {
    int skipped = sets.sets().size() - sets.tested().size();
    return "%s of their %s matched a biomarker, by the column %s%s."
        .formatted(
            Words.number(sets.matched()),
            Words.count(sets.genes(), "name"),
            Words.quote(sets.column()),
            skipped == 0
                ? ""
                : "; " + Words.count(skipped, "further set") + " had too few members to test");
  }

  public static String status(Status status) {
    return switch (status) {
      case OK -> "fitted";
      case TOO_MANY_MISSING -> "with too many missing values";
      case CONSTANT -> "constant";
      case LOW_ALLELE_COUNT -> "with too rare an allele";
      case UNBOUNDED -> "with no finite estimate";
      case SINGULAR -> "collinear with the model";
      case NOT_CONVERGED -> "not converged";
      case NOT_A_BIOMARKER -> "totals, decoys or controls";
    };
  }

  /** Words the reason for leaving patients out, so that it can follow their number. */
  public static String reason(String code) {
    return switch (code) {
      case "not_in_clinical" -> "with no clinical data";
      case "not_in_biomarkers" -> "with no biomarker data";
      case "missing_treatment" -> "with no treatment recorded";
      case "missing_outcome" -> "with no outcome";
      case "missing_covariate" -> "with a missing covariate";
      case "missing_score" -> "with no prognostic score";
      case "missing_stratum" -> "with no stratum recorded";
      case "one_arm_stratum" -> "in a stratum with one arm";
      case "not_chosen" -> "not chosen by --where";
      case "other_arm" -> "in another arm";
      default -> "set aside: " + code.replace('_', ' ');
    };
  }

  /** Counts those left out, as in "5 with no outcome, 2 in another arm". */
  public static String exclusions(Cohort cohort) {
    return cohort.exclusionsByReason().entrySet().stream()
        .map(entry -> Words.number(entry.getValue()) + " " + reason(entry.getKey()))
        .collect(Collectors.joining(", "));
  }
}
