package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.BlankEvent;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CandidateOptions;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.ClinicalVariable;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.SmallStrata;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** Decides who is analysed, and reads their treatment, outcome and covariates. */
public final class CohortBuilder {
  private static final double NOTABLE_LOSS = 0.1;

  private final ClinicalTable table;
  private final Options options;
  private final Warnings warnings;
  private final MissingValues missing;
  private final Measurements measurements;
  private final Map<Integer, Option<?>> partOfColumn = new HashMap<>();
  private final List<Cohort.Excluded> excluded = new ArrayList<>();
  private List<PatientLink> kept;

  private CohortBuilder(
      ClinicalTable table, List<PatientLink> links, Options options, Warnings warnings) {
    this.table = table;
    this.options = options;
    this.warnings = warnings;
    this.missing = new MissingValues(options, warnings);
    this.measurements = new Measurements(missing, options, warnings);
    this.kept = links.stream().sorted(Comparator.comparing(PatientLink::id)).toList();
  }

  /** The patients who are in both files and have every value, in the order of their ids as text. */
  public static Cohort build(
      ClinicalTable table, List<PatientLink> links, Options options, Warnings warnings) {
    return new CohortBuilder(table, links, options, warnings).cohort();
  }

  private Cohort cohort() {
    OutcomeFlags.check(options);
    missing.requireColumns(table);
    OutcomeReader reader = new OutcomeReader(options, warnings);
    ClinicalColumn treatment = claim(CohortOptions.TREATMENT);
    FollowUp followUp = options.isChanged(CohortOptions.TIME) ? followUp() : null;
    BlankEvent blank = options.find(CohortOptions.BLANK_EVENT);
    ClinicalColumn outcome = outcome(followUp, reader);
    ClinicalColumn exposure =
        options.isChanged(CohortOptions.EXPOSURE)
            ? measurements.ofTimes(claim(CohortOptions.EXPOSURE))
            : null;
    List<ClinicalColumn> tested = clinicalBiomarkers();
    List<ClinicalColumn> stratifiers = claimAll(CohortOptions.STRATA);
    Set<Integer> categorical =
        Stream.concat(
                options.get(CohortOptions.CATEGORICAL).stream()
                    .map(name -> ClinicalColumn.named(table, "--categorical", name).index()),
                IntStream.range(0, table.columns().size()).filter(table::isCategorical).boxed())
            .collect(Collectors.toSet());
    List<ClinicalColumn> adjusted = measured(claimAll(CohortOptions.ADJUST), categorical);
    List<ClinicalColumn> scores =
        options.get(MethodOptions.PROGNOSTIC_SCORE).columns().stream()
            .map(name -> measurements.of(claim(MethodOptions.PROGNOSTIC_SCORE, name)))
            .toList();
    List<ClinicalColumn> covariates = measured(covariates(tested), categorical);

    keepMatched();
    keepPresent(treatment, "missing_treatment");
    Arms arms = Arms.of(treatment.over(rows()), options);
    Set<Integer> inArms = rowsOf(Level.pooled(List.of(arms.treated(), arms.control())));
    exclude(link -> !inArms.contains(link.clinicalRow()), "other_arm");
    int[] compared = rows();
    if (followUp != null) {
      if (outcome != null) {
        ClinicalColumn events = outcome.over(rows());
        followUp.requireTimesWithAndWithoutEvent(
            reader.rows(events, true), reader.rows(events, false));
      }
      keepPresent(followUp.ends().get(0), followUp::lacksEnd, "missing_outcome");
      Optional.ofNullable(followUp.start())
          .ifPresent(start -> keepPresent(start, "missing_outcome"));
    }
    Stream.of(outcome, exposure)
        .filter(Objects::nonNull)
        .forEach(column -> keepPresent(column, "missing_outcome"));
    covariates.forEach(column -> keepPresent(column, "missing_covariate"));
    adjusted.forEach(column -> keepPresent(column, "missing_covariate"));
    scores.forEach(column -> keepPresent(column, "missing_score"));
    stratifiers.forEach(column -> keepPresent(column, "missing_stratum"));
    requireSomeone(treatment, arms.treated(), rows());
    requireSomeone(treatment, arms.control(), rows());
    keepStrataWithBothArms(Strata.of(stratifiers, rows()), treated(arms));

    int[] rows = rows();
    OutcomeReader.Parsed reading =
        outcome == null
            ? reader.untilFixedEnd(Objects.requireNonNull(followUp), rows)
            : followUp == null
                ? reader.response(outcome.over(rows), exposure == null ? null : exposure.over(rows))
                : reader.survival(outcome.over(rows), followUp.times(rows));
    Strata strata = Strata.of(stratifiers, rows);
    CovariateColumns columns = new CovariateColumns(strata, warnings);
    Map<Integer, List<Integer>> covariatesOfColumn = new HashMap<>();
    for (ClinicalColumn column : covariates) {
      covariatesOfColumn.put(
          column.index(), columns.add(column.over(rows), categorical.contains(column.index())));
    }
    List<String> covariateNames = columns.names();
    double[][] covariateValues = columns.values();
    adjusted.forEach(
        column -> columns.add(column.over(rows), categorical.contains(column.index())));
    double[] score = scores.isEmpty() ? new double[0] : score(scores.get(0).over(rows));
    List<ClinicalVariable> variables = new ArrayList<>();
    for (ClinicalColumn column : measured(tested, categorical)) {
      variables.addAll(
          ClinicalVariables.of(
              column,
              rows,
              categorical.contains(column.index()),
              covariatesOfColumn.getOrDefault(column.index(), List.of()),
              warnings));
    }
    excluded.sort(Comparator.comparing(Cohort.Excluded::id));
    Patients patients =
        new Patients(treated(arms), reading.outcome(), covariateValues, strata.index());
    DesignWarnings design = new DesignWarnings(patients, kept, warnings);
    design.ofGroups(otherColumns(), treatment);
    new OneArmGroups(table, rows, patients.treated(), strata.index())
        .warn(
            List.of(treatment.name(), reading.name(), followUp == null ? "" : followUp.name()),
            arms.treated().name(),
            arms.control().name(),
            warnings);
    design.ofOutliers(reading.name());
    if (followUp != null) {
      double[] endings = patients.outcome().y();
      followUp.warnOfEventTimes(
          IntStream.range(0, rows.length).filter(i -> endings[i] == 0).map(i -> rows[i]).toArray());
      if (blank == null && outcome != null) {
        BlankEvents.warn(outcome, compared, followUp, patients.outcome(), warnings);
      }
      // A Cox model compares times only within a stratum.
      int[] comparedWithin =
          patients.outcome().type().hasHorizon() ? new int[rows.length] : strata.index();
      new TimeUnits(
              table,
              rows,
              patients.outcome().time(),
              patients.outcome().indicators(),
              comparedWithin)
          .warn(kept, followUp.name(), warnings);
    }
    SmallStrata.warning(patients, options)
        .ifPresent(
            text ->
                warnings.add(DiagnosticCode.SMALL_STRATA, options.get(CohortOptions.STRATA), text));
    return new Cohort(
        kept,
        patients,
        covariateNames,
        new Cohort.Names(
            treatment.name(),
            arms.treated().name(),
            arms.control().name(),
            reading.name(),
            reading.positive(),
            followUp != null ? followUp.name() : exposure != null ? exposure.name() : "",
            reading.levels(),
            reading.competing(),
            reading.outcome().type().hasHorizon()
                ? Objects.requireNonNullElse(options.find(CohortOptions.HORIZON), Double.NaN)
                : Double.NaN),
        List.copyOf(excluded),
        strata.names(),
        columns.after(covariateNames.size(), score),
        List.copyOf(variables));
  }

  /** The column of the outcome or the event; null where {@code --censored-at} stands in for it. */
  private @Nullable ClinicalColumn outcome(@Nullable FollowUp followUp, OutcomeReader reader) {
    if (followUp == null) {
      return reader.known(claim(CohortOptions.OUTCOME), missing, measurements);
    }
    if (options.isChanged(CohortOptions.CENSORED_AT)) {
      return null;
    }
    if (!options.isChanged(CohortOptions.EVENT)) {
      throw FixedEnd.lacking(followUp.ends().get(0));
    }
    ClinicalColumn events = claim(CohortOptions.EVENT);
    return reader.known(
        options.find(CohortOptions.BLANK_EVENT) == BlankEvent.CENSORED
            ? BlankEvents.censored(events, followUp)
            : events,
        missing,
        measurements);
  }

  private double[] score(ClinicalColumn column) {
    if (column.kind() == ClinicalColumn.Kind.TEXT) {
      throw column.fault(
          0,
          "is text, and a prognostic score must be a number. For groups such as low and high risk, use --adjust "
              + Shell.quote(column.name())
              + " instead.");
    }
    double[] values = column.numbers("");
    if (column.levels().size() == 1) {
      throw column.fault(
          "it is %s for every analysed patient, so as a prognostic score it predicts nothing. Name another column, or use --prognostic-score learn."
              .formatted(Words.quote(column.levels().get(0).name())));
    }
    MissingValues.warnOfCodes(column, warnings);
    return values;
  }

  /** Lists the covariates and adjusted columns, and the columns that play no part in the model. */
  private List<ClinicalColumn> otherColumns() {
    return IntStream.range(0, table.columns().size())
        .filter(
            index ->
                !partOfColumn.containsKey(index)
                    || CohortOptions.COVARIATES.equals(partOfColumn.get(index))
                    || CohortOptions.ADJUST.equals(partOfColumn.get(index)))
        .mapToObj(index -> ClinicalColumn.at(table, index))
        .toList();
  }

  /**
   * The columns to test as biomarkers. They claim nothing, as they may well be in the model too.
   */
  private List<ClinicalColumn> clinicalBiomarkers() {
    Map<Integer, ClinicalColumn> columns = new LinkedHashMap<>();
    for (String name : listed(CandidateOptions.CLINICAL_BIOMARKERS)) {
      ClinicalColumn column =
          ClinicalColumn.named(table, CandidateOptions.CLINICAL_BIOMARKERS.flag(), name);
      Option<?> part = partOfColumn.get(column.index());
      if (part != null) {
        throw column.fault(
            "%s names it, so it is no baseline value to test. Leave it out of --clinical-biomarkers."
                .formatted(part.flag()));
      }
      columns.putIfAbsent(column.index(), missing.marked(column));
    }
    return List.copyOf(columns.values());
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new InputException(message);
    }
  }

  private ClinicalColumn claim(Option<String> option) {
    return claim(option, options.get(option));
  }

  private ClinicalColumn claim(Option<?> option, String name) {
    ClinicalColumn column = ClinicalColumn.named(table, option.flag(), name);
    Option<?> earlier = partOfColumn.putIfAbsent(column.index(), option);
    // A covariate that the strata hold already is dropped later, with a warning.
    if (earlier != null && !earlier.equals(option) && !earlier.equals(CohortOptions.STRATA)) {
      throw column.fault(
          "both %s and %s name it. A column can play only one part."
              .formatted(earlier.flag(), option.flag()));
    }
    return missing.marked(column);
  }

  /** Claims the columns that an option lists, each of them once. */
  private List<ClinicalColumn> claimAll(Option<List<String>> option) {
    Map<Integer, ClinicalColumn> columns = new LinkedHashMap<>();
    for (String name : listed(option)) {
      ClinicalColumn column = claim(option, name);
      columns.putIfAbsent(column.index(), column);
    }
    return List.copyOf(columns.values());
  }

  private List<String> listed(Option<List<String>> option) {
    return Listed.items(
        options.get(option),
        item -> table.columns().stream().anyMatch(item.strip()::equalsIgnoreCase));
  }

  private FollowUp followUp() {
    return new FollowUp(
        claimAll(CohortOptions.TIME).stream().map(measurements::ofTimes).toList(),
        options.isChanged(CohortOptions.TIME_FROM)
            ? measurements.ofTimes(claim(CohortOptions.TIME_FROM))
            : null,
        options.find(CohortOptions.DATE_ORDER),
        warnings);
  }

  /**
   * Claims the covariates, and any column of {@code --categorical} that has no part yet, and is not
   * tested.
   */
  private List<ClinicalColumn> covariates(List<ClinicalColumn> tested) {
    List<ClinicalColumn> columns = new ArrayList<>(claimAll(CohortOptions.COVARIATES));
    for (String name : options.get(CohortOptions.CATEGORICAL)) {
      ClinicalColumn column = ClinicalColumn.named(table, "--categorical", name);
      if (!partOfColumn.containsKey(column.index())
          && tested.stream().noneMatch(other -> other.index() == column.index())) {
        columns.add(claim(CohortOptions.COVARIATES, name));
        warnings.add(
            DiagnosticCode.CATEGORICAL_ADDED,
            List.of(column.name()),
            "Column "
                + Words.quote(column.name())
                + " is in --categorical but not in --covariates. It was added to the covariates.");
      }
    }
    return columns;
  }

  /**
   * A word such as "Unknown" is one more level of a categorical column, but is missing in a numeric
   * one.
   */
  private List<ClinicalColumn> measured(List<ClinicalColumn> columns, Set<Integer> categorical) {
    return columns.stream()
        .map(
            column ->
                categorical.contains(column.index()) || column.kind() == ClinicalColumn.Kind.TEXT
                    ? column
                    : measurements.of(column))
        .toList();
  }

  private void keepMatched() {
    kept.stream()
        .map(PatientLink::whyUnmatched)
        .filter(Objects::nonNull)
        .distinct()
        .toList()
        .forEach(reason -> exclude(link -> reason.equals(link.whyUnmatched()), reason));
    refuse(
        kept.isEmpty(),
        "No patient of " + Words.printable(table.source()) + " has biomarkers. Check --id.");
  }

  private void keepPresent(ClinicalColumn column, String reason) {
    keepPresent(column, column::isMissing, reason);
  }

  private void keepPresent(ClinicalColumn column, IntPredicate lacks, String reason) {
    int before = kept.size();
    exclude(link -> lacks.test(link.clinicalRow()), reason);
    if (kept.isEmpty()) {
      throw column.fault(
          "it is missing for each of the "
              + Words.count(before, "patient")
              + " who could be analysed. Use another column.");
    }
    int lost = before - kept.size();
    missing.warnOfLevel(column, lost, lost > NOTABLE_LOSS * before);
    if (lost > NOTABLE_LOSS * before) {
      warnings.add(
          DiagnosticCode.MANY_MISSING,
          List.of(column.name()),
          "Column %s is missing for %s of %s, who are left out."
              .formatted(
                  Words.quote(column.name()), Words.number(lost), Words.count(before, "patient")));
    }
  }

  private void keepStrataWithBothArms(Strata strata, boolean[] treated) {
    boolean[] both = strata.withBothArms(treated);
    List<String> oneArmed =
        IntStream.range(0, both.length)
            .filter(s -> !both[s])
            .mapToObj(strata.names()::get)
            .toList();
    if (oneArmed.isEmpty()) {
      return;
    }
    refuse(
        oneArmed.size() == both.length,
        "--strata: no stratum has both arms, so there is nothing to compare (%s). Strata are groups that treatment varies within; use fewer columns, or merge levels."
            .formatted(Words.some(oneArmed, 3)));
    Set<PatientLink> lost =
        IntStream.range(0, kept.size())
            .filter(i -> !both[strata.index()[i]])
            .mapToObj(kept::get)
            .collect(Collectors.toSet());
    exclude(lost::contains, "one_arm_stratum");
    warnings.add(
        DiagnosticCode.ONE_ARM_STRATA,
        options.get(CohortOptions.STRATA),
        "%s of %s strata had only one arm, so %s left out: %s."
            .formatted(
                Words.number(oneArmed.size()),
                Words.number(both.length),
                Words.count(lost.size(), "patient") + (lost.size() == 1 ? " was" : " were"),
                Words.some(oneArmed, 5)));
  }

  private boolean[] treated(Arms arms) {
    Set<Integer> rows = rowsOf(arms.treated());
    boolean[] treated = new boolean[kept.size()];
    for (int i = 0; i < treated.length; i++) {
      treated[i] = rows.contains(kept.get(i).clinicalRow());
    }
    return treated;
  }

  private void exclude(Predicate<PatientLink> unwanted, String reason) {
    kept.stream()
        .filter(unwanted)
        .forEach(link -> excluded.add(new Cohort.Excluded(link.id(), reason)));
    kept = kept.stream().filter(unwanted.negate()).toList();
  }

  private static void requireSomeone(ClinicalColumn treatment, Level arm, int[] rows) {
    if (Arrays.stream(rows).noneMatch(rowsOf(arm)::contains)) {
      throw treatment.fault(
          "only one arm is left: each of the "
              + Words.count(arm.count(), "patient")
              + " with "
              + Words.quote(arm.name())
              + " lacks the outcome, a covariate, a score or a stratum. Fill those in, or use fewer covariates.");
    }
  }

  private int[] rows() {
    return kept.stream().mapToInt(PatientLink::clinicalRow).toArray();
  }

  private static Set<Integer> rowsOf(Level level) {
    return Arrays.stream(level.rows()).boxed().collect(Collectors.toSet());
  }
}
