package odpscreen.report.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.SmallStrata;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.tile.Status;
import odpscreen.error.InputException;
import odpscreen.report.outcome.OutcomeWords;
import odpscreen.stats.components.Components;
import odpscreen.stats.fdr.Knots;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.model.NullFit;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.test.ArmBalance;
import odpscreen.stats.test.InteractionScorer;

/** What stops a screen and what it warns of, put in words from the statistics' numbers. */
public record ScreenChecks(Options options, Warnings warnings) {
  private static final double LENIENT_FDR = 0.2;
  private static final int EVENTS_FOR_A_COEFFICIENT = 10;
  private static final double CLEAR_EFFECT = 3;
  private static final int NAMED = 5;

  /**
   * The signal test doubles the overdispersion test's p-value, which is at least 1 / (redraws + 1).
   */
  private static final int ENOUGH_REDRAWS = 39;

  public void components(Components components, int asked, int patients) {
    if (components.count() < asked) {
      throw new InputException(
          "--components %d would leave the biomarkers nothing of their own: %s of %s vary. Ask for fewer, or leave the flag out."
              .formatted(
                  asked,
                  Words.count(components.biomarkers(), "biomarker"),
                  Words.count(patients, "patient")));
    }
  }

  /**
   * Checks that the outcomes can carry the model. It needs no weights, so it can come before a slow
   * propensity.
   */
  public void enoughEvents(Patients patients, int adjusted) {
    Outcome outcome = patients.outcome();
    OutcomeFamily family = OutcomeFamily.of(outcome.type());
    int coefficients =
        InteractionModel.coefficients(
            family,
            ModelForm.of(options),
            patients.strata(),
            patients.covariates().length,
            adjusted);
    int events = family.limitingCount(outcome);
    String counted = OutcomeWords.of(outcome.type()).counted(events);
    if (events <= coefficients) {
      String mainEffectFlags =
          Stream.<Option<?>>of(
                  MethodOptions.MAIN_EFFECTS, CohortOptions.ADJUST, MethodOptions.PROGNOSTIC_SCORE)
              .filter(options::isChanged)
              .map(Option::flag)
              .collect(Collectors.joining(" and "));
      throw new InputException(
          "The study has %s, no more than the %s coefficients of each biomarker's model. Use fewer --covariates%s or more patients."
                  .formatted(
                      counted,
                      coefficients,
                      mainEffectFlags.isEmpty() ? "" : ", leave out " + mainEffectFlags + ",")
              + SmallStrata.asCause(patients, options));
    }
    if (events < EVENTS_FOR_A_COEFFICIENT * coefficients) {
      warnings.add(
          DiagnosticCode.FEW_EVENTS,
          "The study has %s for %s coefficients, fewer than ten for each: estimates may be unstable."
              .formatted(counted, coefficients));
    }
    if (family.hasRiskSets()) {
      for (boolean arm : new boolean[] {true, false}) {
        if (!family.isInformative(outcome.subset(patients.arm(arm)))) {
          throw new InputException(
              "The "
                  + (arm ? "treated" : "control")
                  + " arm has no events, so no biomarker's effect can be compared between the arms. Check --event and --event-value.");
        }
      }
    }
  }

  public void modelWithoutBiomarkers(Contrast contrast) {
    NullFit fit = NullFit.of(contrast);
    if (fit.status() != Status.OK) {
      throw new InputException(
          "The model has no finite fit even without a biomarker: the treatment and covariates predict the outcome perfectly. Check that no covariate restates the outcome, or use fewer --covariates.");
    }
    if (fit.separated()) {
      warnings.add(
          DiagnosticCode.SEPARATION,
          "A coefficient of the treatment or a covariate has no finite estimate, as when a rare level has one outcome or one arm only. The biomarkers' effects are still estimated; consider merging rare levels.");
    }
    if (contrast.family().hasRiskSets()
        && !contrast.form().mainEffects()
        && Math.abs(fit.treatmentZ()) > CLEAR_EFFECT) {
      warnings.add(
          DiagnosticCode.TREATMENT_HAS_OWN_EFFECT,
          String.format(
              Locale.ROOT,
              "The treatment has a clear effect of its own (z = %.1f), so a purely prognostic biomarker can look predictive in this survival model. Run again with --main-effects.",
              fit.treatmentZ()));
    }
  }

  /** Warns where the arms can't be compared, or differ in their biomarkers. */
  public void arms(Contrast contrast, SummaryStatistics statistics) {
    if (!new InteractionScorer(contrast).comparable()) {
      warnings.add(
          DiagnosticCode.ARMS_NOT_COMPARABLE,
          "The arms can't be compared: in one arm the outcome does not vary, or the treatment and covariates explain all of it. So every z_score is 0 and there can be no finding. Check the outcome's coding, and that no covariate restates it.");
    }
    int[] tested = statistics.rowsWith(Column.P_IMBALANCE);
    int[] unbalanced = ArmBalance.unbalanced(statistics.values(Column.P_IMBALANCE, tested));
    int differing = unbalanced.length;
    if (differing > 0) {
      List<String> worst =
          Arrays.stream(unbalanced)
              .limit(Diagnostic.MOST_SUBJECTS)
              .mapToObj(k -> statistics.name(tested[k]))
              .toList();
      warnings.add(
          DiagnosticCode.BIOMARKERS_UNBALANCED,
          worst,
          "The arms differ in "
              + Words.number(differing)
              + " of "
              + Words.count(tested.length, "biomarker")
              + " (at 0.1% FDR), most of all in "
              + Words.some(worst.subList(0, Math.min(NAMED, differing)), NAMED)
              + ". So the propensity does not explain who was treated, and the results can't be trusted. The arms may be separate batches or cohorts, or samples were taken after treatment began. If each batch or study has both arms, name it in --strata; if treatment was not randomised, use --propensity lasso. Nothing can mend arms that are separate batches.");
    }
  }

  /**
   * Says why a plan centres within strata. {@code shift} is the typical share of variance between
   * them.
   */
  public void batches(double shift) {
    List<String> columns = options.get(CohortOptions.STRATA);
    warnings.add(
        DiagnosticCode.STRATA_LOOK_LIKE_BATCHES,
        columns,
        "The strata of %s look like batches: they account for %d%% of a typical biomarker's variance. So each biomarker was centred within its stratum, and not overall. If the strata are no batches, set --centre overall."
            .formatted(Words.some(columns, NAMED), Math.round(100 * shift)));
  }

  public void redraws() {
    int redraws = options.get(MethodOptions.REDRAWS);
    if (redraws < ENOUGH_REDRAWS) {
      warnings.add(
          DiagnosticCode.FEW_REDRAWS,
          "With only %d redraws, many small effects can't bring the signal test's p-value down to 0.05, so it may miss them. Use --redraws %d or more; the default is %d."
              .formatted(redraws, ENOUGH_REDRAWS, Options.DEFAULTS.get(MethodOptions.REDRAWS)));
    }
  }

  public void biomarkers(SummaryStatistics table, Contrast contrast) {
    int fitted = table.fittedRows().length;
    if (table.size() == 0) {
      throw new InputException("The biomarker input holds no biomarker.");
    }
    if (fitted == 0
        && Arrays.stream(table.values(Column.Z_SCORE, table.rowsWith(Column.Z_SCORE)))
            .allMatch(z -> z == 0)) {
      String causes =
          IntStream.range(0, table.size())
              .mapToObj(table::status)
              .collect(
                  Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .map(entry -> Words.number(entry.getValue()) + " " + entry.getKey().spelling())
              .collect(Collectors.joining(", "));
      throw new InputException(
          "No biomarker can be fitted ("
              + causes
              + ")."
              + SmallStrata.asCause(contrast.patients(), options)
              + warnings.asCause(DiagnosticCode.OF_MISSING_VALUES)
              + " See what was read with: odp-screen inspect --biomarkers FILE --show "
              + Words.quote(table.name(0)));
    }
    if (fitted < Prior.FEWEST_TESTS
        && (Selection.of(options).computes(Method.ODP_P)
            || Selection.of(options).computes(Method.ODP_N))) {
      warnings.add(
          DiagnosticCode.TOO_FEW_FOR_A_PRIOR,
          "%s could be fitted, too few to learn a prior from (that takes %d): distrust the further leads and their q-values. The findings need no prior%s."
              .formatted(
                  fitted == 0 ? "No biomarker" : "Only " + Words.count(fitted, "biomarker"),
                  Prior.FEWEST_TESTS,
                  options.get(MethodOptions.METHOD) == Method.CALIBRATED
                      ? ""
                      : "; to rank and select by them, use --method calibrated"));
    }
  }

  public void knots(Knots knots) {
    if (knots.effects().length == 0) {
      throw new InputException(
          "Every biomarker's estimated effect is exactly 0, so there is no prior to learn. Check that the arms are not copies of each other.");
    }
    if (knots.spacing() > knots.medianSe()) {
      warnings.add(
          DiagnosticCode.COARSE_KNOTS,
          String.format(
              Locale.ROOT,
              "The knots are %.3g apart, more than the median standard error of %.3g, so the prior is too coarse. Use more --knots.",
              knots.spacing(),
              knots.medianSe()));
    }
  }

  /** Warns where most biomarkers are selected, which one hidden factor can bring about. */
  public void commonCause(Findings findings, int fitted) {
    int selected = findings.discoveries(Method.ODP_P, LENIENT_FDR);
    if (fitted >= Prior.FEWEST_TESTS && 2L * selected > fitted) {
      warnings.add(
          DiagnosticCode.COMMON_CAUSE,
          "One thing seems to move most biomarkers at once: %s of %s look predictive to a looser method (ODP-P, at %s FDR). It may be sequencing depth, mutation burden, a batch or ancestry. Run again with --components %s, which takes it out and tests whether it is itself what predicts."
              .formatted(
                  Words.number(selected),
                  Words.number(fitted),
                  Words.percent(LENIENT_FDR),
                  options.get(MethodOptions.COMPONENTS) + 1));
    }
  }
}
