package odpscreen.app.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.rule.Rule;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.Level;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import odpscreen.report.check.RuleChecks;

/**
 * New patients with a treatment and an outcome, read so that they mean what the rule's meant.
 *
 * @param better which of their outcomes is the good one
 */
record ExternalTrial(Question question, Better better) {
  /**
   * Any one of these flags asks for a validation, and the cohort's builder then asks for the rest.
   */
  static boolean isAsked(Options options) {
    return Stream.<Option<?>>of(
            CohortOptions.TREATMENT,
            CohortOptions.OUTCOME,
            CohortOptions.TIME,
            CohortOptions.EVENT,
            CohortOptions.CENSORED_AT,
            CohortOptions.EXPOSURE,
            CohortOptions.MEASURE,
            CohortOptions.HORIZON)
        .anyMatch(options::isChanged);
  }

  static ExternalTrial of(
      Sources sources, MatchedInputs inputs, InputSpec spec, Rule rule, Warnings warnings) {
    Question question =
        Question.of(
            sources,
            inputs,
            spec.withAll(withLevelsOf(rule, spec.options(), inputs.clinical())),
            warnings);
    Cohort.Names old = rule.names();
    Cohort.Names now = question.cohort().names();
    checkArms(old, now, warnings);
    OutcomeType type = question.cohort().patients().outcome().type();
    boolean sameOutcome =
        type.unmeasured() == rule.type().unmeasured()
            && now.outcome().equalsIgnoreCase(old.outcome())
            && now.positive().equalsIgnoreCase(old.positive())
            && runAlike(old.levels(), now.levels());
    // Under another measure, the same event may be bad by being higher and not lower.
    Better asTrained =
        type.whenEventsAreBad() == rule.type().whenEventsAreBad()
            ? rule.better()
            : rule.better().opposite();
    return new ExternalTrial(
        question,
        sameOutcome && spec.find(RuleOptions.BETTER) == null
            ? asTrained
            : new RuleChecks(spec.options(), warnings).checkedBetter(type));
  }

  /** Whether the new patients' ordered levels are among the training's, and in their order. */
  private static boolean runAlike(List<String> old, List<String> now) {
    return old.stream().filter(now::contains).toList().equals(now);
  }

  /**
   * The training's outcome is analysed as it was there, in whatever the user leaves unsaid. It
   * would else become a plain number, or a hazard, in silence.
   */
  private static Options asAnalysedIn(Rule rule, Options given, ClinicalTable table) {
    Cohort.Names names = rule.names();
    OutcomeType type = rule.type();
    Options options = given;
    if (type.isRead(OutcomeType.Reading.TIME_AND_EVENT)) {
      Double end = given.find(CohortOptions.CENSORED_AT);
      if (end == null
          ? !names.outcome().equalsIgnoreCase(given.find(CohortOptions.EVENT))
          : !end.equals(rule.reading().find(CohortOptions.CENSORED_AT))) {
        return given;
      }
      if (!given.isChanged(CohortOptions.COMPETING_VALUE) && !names.competing().isEmpty()) {
        ClinicalColumn endings = ClinicalColumn.named(table, "--event", names.outcome());
        options =
            options.with(
                CohortOptions.COMPETING_VALUE,
                endings.items(List.of(names.competing())).stream()
                    .filter(level -> has(endings, level))
                    .toList());
      }
      if (type.hasHorizon() && !given.isGiven(CohortOptions.MEASURE)) {
        options = options.withParsed(CohortOptions.MEASURE, type);
      }
      // Another column of times may have another unit.
      boolean sameTime =
          names.time().equalsIgnoreCase(String.join(" or ", given.get(CohortOptions.TIME)));
      return type.hasHorizon() && sameTime && !given.isChanged(CohortOptions.HORIZON)
          ? options.with(CohortOptions.HORIZON, names.horizon())
          : options;
    }
    if (!type.impliesMainEffects()
        || !names.outcome().equalsIgnoreCase(given.find(CohortOptions.OUTCOME))
        || given.isChanged(CohortOptions.POSITIVE)
        || Objects.requireNonNullElse(given.find(CohortOptions.OUTCOME_TYPE), type) != type) {
      return given;
    }
    options = options.with(CohortOptions.OUTCOME_TYPE, type);
    if (!given.isChanged(CohortOptions.LEVELS)) {
      options = options.with(CohortOptions.LEVELS, names.levels());
    }
    if (!names.time().isEmpty() && !given.isChanged(CohortOptions.EXPOSURE)) {
      options = options.with(CohortOptions.EXPOSURE, names.time());
    }
    return options;
  }

  /** Where the user names no level and the table has the training's, those are meant. */
  private static Options withLevelsOf(Rule rule, Options given, ClinicalTable table) {
    Cohort.Names names = rule.names();
    Options options = asAnalysedIn(rule, given, table);
    ClinicalColumn arms =
        ClinicalColumn.named(table, "--treatment", given.get(CohortOptions.TREATMENT));
    if (!given.isChanged(CohortOptions.TREATED)
        && !given.isChanged(CohortOptions.CONTROL)
        && has(arms, names.treated())
        && has(arms, names.control())) {
      options =
          options
              .withParsed(CohortOptions.TREATED, names.treated())
              .withParsed(CohortOptions.CONTROL, names.control());
    }
    boolean survival = rule.type().isRead(OutcomeType.Reading.TIME_AND_EVENT);
    Option<String> column = survival ? CohortOptions.EVENT : CohortOptions.OUTCOME;
    Option<?> level = survival ? CohortOptions.EVENT_VALUE : CohortOptions.POSITIVE;
    if (!names.positive().isEmpty()
        && names.outcome().equalsIgnoreCase(given.find(column))
        && !given.isChanged(level)) {
      ClinicalColumn outcome = ClinicalColumn.named(table, column.flag(), names.outcome());
      // The 1 of a training's 0/1 is not the 1 of 1/2, so numbers are left to the usual reading.
      if (has(outcome, names.positive()) && outcome.levels().stream().noneMatch(Level::isNumber)) {
        options = options.withParsed(level, names.positive());
      }
    }
    return options;
  }

  private static boolean has(ClinicalColumn column, String level) {
    try {
      return !column.levels("", List.of(level)).isEmpty();
    } catch (InputException absent) {
      return false;
    }
  }

  private static void checkArms(Cohort.Names old, Cohort.Names now, Warnings warnings) {
    if (now.treated().equalsIgnoreCase(old.control())
        && now.control().equalsIgnoreCase(old.treated())) {
      throw new InputException(
          "The arms are the wrong way round: the rule's treated arm is %s, and its control %s. Leave out --treated and --control, or recode the column if its codes mean the reverse."
              .formatted(Words.quote(old.treated()), Words.quote(old.control())));
    }
    if (!now.treated().equalsIgnoreCase(old.treated())
        || !now.control().equalsIgnoreCase(old.control())) {
      warnings.add(
          DiagnosticCode.ARMS_RENAMED,
          List.of(now.treatment()),
          "The arms have other names than in training: %s is taken for the rule's %s, and %s for %s. The advice uses the rule's names."
              .formatted(
                  Words.quote(now.treated()),
                  Words.quote(old.treated()),
                  Words.quote(now.control()),
                  Words.quote(old.control())));
    }
  }
}
