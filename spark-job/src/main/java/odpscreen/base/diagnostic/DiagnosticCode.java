package odpscreen.base.diagnostic;

import java.util.List;
import java.util.Set;
import odpscreen.base.choice.Choice;

/**
 * Every kind of warning, with its cure. Programs know a warning by the spelling of its constant, so
 * none may be renamed once it is released. The reference's table is made from these.
 */
public enum DiagnosticCode implements Choice {
  // Reading the files.
  NOT_UTF8("If accented letters look wrong, name the code page with --encoding."),
  SEVERAL_SHEETS("Name the sheet to read, if it is not the first."),
  HIDDEN_ROWS("Delete the rows that should not be analysed."),
  SEVERAL_DATA_SETS(
      "Save the data set that you want in a file of its own, if it is not the first."),
  UNREADABLE_COLUMNS(About.COLUMNS, "Save those that you need as plain numbers or text."),
  ROW_COUNT_DIFFERS("Check that the file is not cut off."),
  CLINICAL_COLUMNS_GUESSED(
      About.COLUMNS, "Name any other clinical column with --clinical-columns."),
  LONG_COLUMNS_GUESSED(
      About.COLUMNS, "If they are the wrong ones, name others with --long-columns."),
  ABSENT_COPY_NUMBERS(
      "Add a row with the value 0 for every other gene and patient that was profiled."),
  VALUE_COLUMN_GUESSED(About.COLUMNS, "If it is the wrong one, name another with --long-columns."),
  ABSENT_PAIRS("If a row is left out where the value is 0, add those rows."),
  READ_AS_MUTATIONS(
      "Check that the file lists all who were sequenced; if their panels differ, use --gene-panels."),
  MUTATION_STATUS(
      About.COLUMNS,
      "To count only somatic mutations, use --biomarker-where Mutation_Status=Somatic."),
  FAILED_FILTER(
      About.COLUMNS, "To count only the calls that passed, use --biomarker-where FILTER=PASS."),
  NAMES_MAY_BE_ELSEWHERE(
      About.COLUMNS, "Name the column of the biomarkers' names with --name-column."),
  ROWS_SKIPPED("Nothing is needed, unless one of them is a patient or a biomarker."),
  FLAGGED_BY_LABORATORY(
      About.SAMPLES,
      "If the laboratory does not vouch for them, leave them out with --exclude-samples."),
  READ_AS_GENOTYPES("To code the letters in another way, list them with --biomarker-levels."),
  READ_AS_MAXQUANT("For other intensities, keep only their columns in the file."),
  VARIANTS_SKIPPED("Give a positive position to a variant that should be screened."),
  DOMINANCE_COLUMNS("Nothing is needed: the allele counts are screened."),
  ANNOTATION_UNMATCHED(
      About.BIOMARKERS, "Use an annotation file that has a column of these names."),
  HAPLOID_IGNORED("Leave --haploid out."),
  MISSING_CALLS_IGNORED("Leave --missing-calls out."),
  TABLES_SHARE_FEW_IDS("Check that the tables are of one study."),
  TABLE_IDS_RESPELT("Check that the ids that were joined name the same patients."),
  NO_BIOMARKERS("Check that this is the file with the measurements."),
  SAMPLE_NAMES_REPEAT(About.SAMPLES, "Remove the repeats, or use --repeated-samples."),
  AMBIGUOUS_NUMBERS(About.COLUMNS, "Name the decimal mark with --decimal-mark."),

  // The matrix's values.
  NOT_BIOMARKERS(About.BIOMARKERS, "Rename a row that is a biomarker after all."),
  NAMES_LIKE_DATES(About.BIOMARKERS, "Take the genes' names from the file's source."),
  HAPLOID_CALLS(About.BIOMARKERS, "Say how to count them with --haploid."),
  NO_REFERENCE_CALLS(
      About.BIOMARKERS, "If single samples' files were merged, use --missing-calls reference."),
  EXCLUDED_UNMATCHED(
      About.BIOMARKERS, "Spell the names of --exclude-biomarkers as the matrix does."),
  MISSING_CODE_IN_MATRIX("If the value means missing, name it with --biomarker-missing."),
  MISSING_CODE_IN_BIOMARKER("If the value means missing, write NA in its place."),
  RAW_COUNTS("For sequencing counts, use --transform log-cpm."),
  NOT_LOGS("Use --transform log-cpm for counts, and --transform log2 for intensities."),
  LOGS_ALREADY("If the values are logs already, use --transform none."),
  NOT_COUNTS("If the values are logs already, leave --transform out."),
  SPARSE_COUNTS("Remove rarely counted genes first."),
  SMALL_CONCENTRATIONS("For concentrations, use --transform log2-exact."),
  BLANKS_MAY_BE_ZERO(
      About.BIOMARKERS, "If a blank means absent or wild type, use --biomarker-blank zero."),
  BLANKS_MAY_BE_LOW(
      About.BIOMARKERS, "If a blank means below detection, use --biomarker-blank half-min."),
  HALVED_LOGS("Give the values as they were before the logarithm, with --transform log2-exact."),
  SEVERAL_PANELS(
      About.COLUMNS,
      "List each panel's genes with --gene-panels, and name the column with --panel-column."),
  MUTATED_OFF_PANEL(
      About.BIOMARKERS,
      "Check the table of --gene-panels, and that it spells the genes as the matrix does."),

  // Looking at the samples.
  FAILED_SAMPLES(
      About.SAMPLES,
      "Check them in the laboratory's records, and leave them out with --exclude-samples."),
  SAME_SAMPLE(
      About.SAMPLES,
      "Find out whose each sample is, and leave the others out with --exclude-samples."),
  SAMPLES_ON_OTHER_SCALE(
      About.SAMPLES,
      "Bring all samples to one scale in the file, or leave these out with --exclude-samples."),
  CLINICAL_ROW(About.BIOMARKERS, "Leave them out with --exclude-biomarkers."),
  CONTROL_PROBES(About.BIOMARKERS, "Leave them out with --exclude-biomarkers."),
  TIME_UNITS_DIFFER(
      About.COLUMNS, "Write all times in one unit; for a hazard, --strata serves too."),
  NOT_BASELINE(
      About.BIOMARKERS,
      "Leave out those that were not measured before treatment, with --exclude-biomarkers or --clinical-columns."),
  ONE_ARM_GROUP(
      About.COLUMNS, "If these patients were not randomised, keep the others with --where."),
  SEX_MISMATCH(
      About.SAMPLES, "Correct the clinical table, or leave them out with --exclude-samples."),
  FILLED_IN_VALUE(
      About.BIOMARKERS,
      "If the value was filled in, write NA in its place, or name it with --biomarker-missing."),

  // Matching the patients.
  TUMOUR_CHOSEN("To use another sample, leave that one out with --exclude-samples."),
  REPEATED_SAMPLES(
      "Choose among them with --where or --exclude-samples, unless they are replicates."),
  IDS_RESPELT("Check that the ids that were matched name the same patients."),
  NORMAL_TISSUE(About.SAMPLES, "Leave them out with --exclude-samples."),
  ROWS_WITHOUT_ID(About.COLUMNS, "Fill in the id of any row that is a patient."),
  FEW_PATIENTS_MATCHED(
      About.SAMPLES, "Check that the files are of one study, and spell ids alike."),
  IDS_NOT_RESPELT("Spell the ids alike in both files."),

  // The clinical columns.
  MISSING_CODE_AMONG_VALUES(
      About.COLUMNS, "If the code is for one column alone, use --clinical-missing COLUMN=VALUE."),
  READ_AS_MISSING(About.COLUMNS, "Reword any of these values that is not missing."),
  MISSING_CODE_IN_COLUMN(
      About.COLUMNS, "If the value means missing, name it with --clinical-missing."),
  CNSR_CODING(About.COLUMNS, "If another value marks an event, name it with --event-value."),
  EVENT_MAY_BE_CENSORING(About.COLUMNS, "Name the value that marks an event with --event-value."),
  FEW_OUTCOME_VALUES(
      About.COLUMNS,
      "Name a code for missing with --clinical-missing, or a response with --positive."),
  COUNTS_AS_CONTINUOUS(
      About.COLUMNS,
      "If they count events, use --outcome-type count; if they are grades, --outcome-type ordinal."),
  PLINK_CODING(
      About.COLUMNS,
      "If 2 marks no case, name the value that does with --positive or --event-value."),
  OUTCOME_LEVELS_POOLED(
      About.COLUMNS, "If a value means unknown, name it with --clinical-missing."),
  TIMES_MISSING_BY_EVENT(About.COLUMNS, "Give --time both columns of times, the event's first."),
  TIME_COLUMNS_DISAGREE(About.COLUMNS, "Give --time the event's column first."),
  NOBODY_CENSORED(About.COLUMNS, "If a blank means no event, use --blank-event censored."),
  NOBODY_AT_FIXED_END(About.COLUMNS, "Give --censored-at in the unit of --time."),
  OUTCOME_HAS_FIXED_END(
      About.COLUMNS, "If it is the time to an event, use --time with --censored-at."),
  TOP_CODED(About.COLUMNS, "To use other numbers, write them in the file."),
  CENSORED_AT_EVENT_TIME(
      About.COLUMNS, "Correct the event, or blank the event's time for those who had none."),
  INTERVALS_JOINED(
      About.COLUMNS,
      "Nothing is needed if each patient's first row has the values from before treatment."),
  MISSING_MAY_BE_LEVEL(About.COLUMNS, "If it is a real value, name it with --not-missing."),
  CATEGORICAL_ADDED(
      About.COLUMNS, "Name the column in --covariates too, or leave it out of --categorical."),
  MANY_MISSING(About.COLUMNS, "Fill in the values, or do without the column."),
  ONE_ARM_STRATA(About.COLUMNS, "To keep these patients, merge their strata with others."),
  CONSTANT_COVARIATE(About.COLUMNS, "Leave it out of --covariates or --adjust."),
  SITE_CODES_AS_NUMBERS(
      About.COLUMNS, "If the numbers are labels, name the column in --categorical."),
  LONE_LEVELS(About.COLUMNS, "Correct a typing slip, or merge the level with another."),
  COLLINEAR_COVARIATE(About.COLUMNS, "Leave it out of --covariates or --adjust."),

  // The study's design.
  SAMPLES_OF_ONE_PERSON(
      About.COLUMNS, "Name the column with --patient, and add --repeated-samples first."),
  TREATED_IN_GROUPS(
      About.COLUMNS, "If whole groups were given a treatment, analyse one row for each."),
  OUTLYING_OUTCOME(About.SAMPLES, "Correct a slip, or analyse the outcome's logarithm or ranks."),
  SMALL_STRATA(About.COLUMNS, "Run without --strata, or merge them into a few large ones."),
  POOR_OVERLAP("Use --where to keep the patients who might have been given either treatment."),
  SMALL_EFFECTIVE_SAMPLE("Only more patients, or more equal arms, bring more power."),
  COVARIATES_UNBALANCED(
      About.COLUMNS, "If treatment was not randomised, use --propensity logistic or lasso."),
  NO_CONFOUNDERS("Name the confounders with --covariates."),
  FEWER_FOLDS("With so small an arm, prefer --propensity logistic."),
  LASSO_PATH_CUT("To follow the whole path, give the driver more memory."),

  // The screen.
  FEW_EVENTS("Use fewer --covariates, or more patients."),
  SEPARATION("Merge the covariates' rare levels."),
  TREATMENT_HAS_OWN_EFFECT("Run again with --main-effects."),
  HAZARDS_NOT_PROPORTIONAL("Run again with --measure mean-time and a --horizon."),
  UNEQUAL_ARMS_FOR_COUNTS("Use a lower --fdr, or check a finding in new patients."),
  SCORE_REVERSED(About.COLUMNS, "Give the score the opposite sign."),
  ARMS_NOT_COMPARABLE("Check the outcome's coding, and that no covariate restates it."),
  BIOMARKERS_UNBALANCED(
      About.BIOMARKERS,
      "Name batches in --strata; if treatment was not randomised, use --propensity lasso."),
  FEW_REDRAWS("Use more --redraws."),
  TOO_FEW_FOR_A_PRIOR("Go by the findings, and not by the further leads."),
  COARSE_KNOTS("Use more --knots."),
  COMMON_CAUSE("Run again with one more of --components."),
  NO_SET_TESTED("Use larger gene sets, or sets of the genes that were measured."),
  CANDIDATES_UNMATCHED(
      About.BIOMARKERS,
      "Spell them as the matrix does, or name the genes' column with --gene-column."),
  CANDIDATES_UNTESTED(About.BIOMARKERS, "See their status in the table of biomarkers."),
  VARIABLE_UNTESTED(About.COLUMNS, "Fill in its values, or leave it out of --clinical-biomarkers."),
  CENTRING_TAKES_VARIANCE(
      About.BIOMARKERS, "For one trial randomised within strata, use --centre overall."),
  CONSTANT_WITHIN_STRATA(
      About.BIOMARKERS, "Test the strata's own column with --clinical-biomarkers."),
  FINDINGS_ALSO_PROGNOSTIC(
      About.BIOMARKERS, "See whether they change the hazard ratio too, with --measure hazard."),
  ANNOTATIONS_RENAMED(About.COLUMNS, "Rename them in the input, to choose their names yourself."),

  // A plan, and several cohorts.
  STRATA_LOOK_LIKE_BATCHES(About.COLUMNS, "If the strata are no batches, set --centre overall."),
  WHERE_REPLACED(
      About.COLUMNS, "Repeat the condition in the entry's own list, if it should hold there."),
  EARLIER_RESULTS_REMAIN("Delete them, or run the plan with --overwrite, which does."),
  OUTCOMES_RENAMED(About.COLUMNS, "Check that the cohorts measured the same thing."),
  ARMS_TURNED("Nothing is needed: the results speak of the first cohort's treated arm."),
  SCALES_DIFFER(
      "For a combined effect, analyse every cohort with the same outcome, --measure and --horizon."),
  COHORTS_SHARE_IDS("If they are the same people, keep each in one cohort alone."),
  FEW_BIOMARKERS_SHARED("Name the biomarkers alike in every cohort."),
  NAMES_REPEAT(About.BIOMARKERS, "Give each biomarker a name of its own, and screen again."),
  OTHER_ALLELES(About.BIOMARKERS, "Check that all cohorts use one strand of one genome build."),

  // Training and applying a rule.
  SHORTER_TIME_IS_BETTER("If the event is bad, leave --better out."),
  BLOCKS_UNSCORED("Use more patients, or fewer --covariates."),
  FEW_AT_HORIZON("Use an earlier --horizon."),
  NO_THRESHOLD("Try a --transform that tames extreme values."),
  NOTHING_VALIDATED("To validate the rule, name --treatment and an outcome."),
  ARMS_RENAMED(
      About.COLUMNS,
      "If the arms are the wrong way round, name them with --treated and --control."),
  RULE_BIOMARKERS_ABSENT(About.BIOMARKERS, "Supply them, named as in training."),
  MATCHED_BY_RESPELLING(
      About.BIOMARKERS,
      "Check that both files use one genome build, and much the same annotation."),
  MATCHED_BY_ORDER(About.BIOMARKERS, "Keep rows of one name in the training file's order."),
  COUNTED_ALLELE_UNKNOWN(
      About.BIOMARKERS, "Use VCF or PLINK files, which say which allele is counted."),
  STRAND_IN_DOUBT(About.BIOMARKERS, "Check that both files use one strand of one genome build."),
  SMALL_COHORT("Score these patients with the rest of their cohort."),
  TOTALS_OVER_OTHER_BIOMARKERS("Supply the same biomarkers as in training."),
  FAR_FROM_TRAINING(
      "If platform, units or normalisation differ, score a whole cohort with --restandardise."),
  EXTREME_VALUES(About.SAMPLES, "If the value means missing, name it with --biomarker-missing."),
  TOO_INCOMPLETE_TO_ADVISE(
      About.SAMPLES, "Supply their missing values, or raise --max-missing-weight."),
  FLAT_SAMPLES(About.SAMPLES, "Check whether the assay failed, and measure them again."),
  PANELS_UNKNOWN("Give each patient's panel in a --clinical table."),
  GENES_UNLISTED(
      About.BIOMARKERS, "Check that these genes were sequenced, and are named as in training.");

  /** These tell why values are missing, and so why no biomarker may be left to fit. */
  public static final Set<DiagnosticCode> OF_MISSING_VALUES =
      Set.of(NO_REFERENCE_CALLS, BLANKS_MAY_BE_ZERO, BLANKS_MAY_BE_LOW, MUTATED_OFF_PANEL);

  /** What a diagnostic's subjects are the names of. */
  public enum About implements Choice {
    NONE,
    COLUMNS,
    SAMPLES,
    BIOMARKERS
  }

  private final About about;
  private final String cure;

  DiagnosticCode(String cure) {
    this(About.NONE, cure);
  }

  DiagnosticCode(About about, String cure) {
    this.about = about;
    this.cure = cure;
  }

  public boolean isAmong(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(one -> one.code() == this);
  }

  public About about() {
    return about;
  }

  /** What to do about it, in a sentence that holds for any input. */
  public String cure() {
    return cure;
  }
}
