package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.choice.ScoreSource;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Result;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.Version;
import odpscreen.data.tile.Status;
import odpscreen.stats.components.Components;
import odpscreen.stats.model.OutcomeFamily;

/**
 * A paragraph for a manuscript that says what this run did, and the works that it cites by number.
 */
public final class MethodsText {
  private final Result result;
  private final Options options;
  private final Wording wording;
  private final OutcomeFamily family;
  private final Selection selection;
  private final List<String> sentences = new ArrayList<>();
  private final List<Citation> cited = new ArrayList<>();

  public MethodsText(Result result) {
    this.result = result;
    this.options = result.options();
    this.wording = Wording.of(result.cohort());
    this.family =
        OutcomeFamily.of(
            wording.type(), options.get(MethodOptions.TIES), wording.names().horizon());
    this.selection = Selection.of(options);
    study();
    preparation();
    propensity();
    strataAndComponents();
    prognosis();
    if (result.findings().calibration() != null) {
      calibrated();
    }
    afterSelection();
    furtherLeads();
  }

  /** How the components were computed, in words that complete "They came from". */
  public static String origin(Components components) {
    return (components.sampled() ? "an even sample of " : "all ")
        + Words.count(components.biomarkers(), "usable biomarker")
        + ", by "
        + switch (components.algorithm()) {
          case WHOLE_GRAM -> "their Gram matrix, decomposed whole";
          case LANCZOS_ON_GRAM -> "block Lanczos iterations on their Gram matrix";
          case LANCZOS -> "block Lanczos iterations";
        }
        + (components.converged() ? "" : ", which stopped before the weakest had settled");
  }

  /** Where the propensity came from, in words that complete "It was". */
  public static String propensity(Result result) {
    PropensitySource source = result.options().get(MethodOptions.PROPENSITY);
    String share =
        result.cohort().patients().strata() > 1
            ? "taken as the share of patients treated in each stratum, as in a stratified randomised trial"
            : "taken as the share of patients treated, as in a randomised trial";
    String intercepts =
        result.cohort().patients().strata() > 1 ? ", with an intercept for each stratum" : "";
    String clipping =
        ", and clipped to [0.01, 0.99] ("
            + Words.count(result.population().propensity().clipped(), "patient")
            + " affected)";
    return switch (source.kind()) {
      case RANDOMIZED -> share;
      case NUMBER -> "fixed at " + source.source();
      case COLUMN -> "supplied with the data (" + source.column() + ")";
      case LOGISTIC ->
          covariates(result).isEmpty()
              ? share
              : "estimated by logistic regression on the covariates" + intercepts + clipping;
      case LASSO -> lasso(result) + intercepts + clipping;
    };
  }

  /** Names the user's covariates, and then the principal components. */
  private static List<String> covariates(Result result) {
    return Stream.concat(
            result.cohort().covariateNames().stream(),
            result.population().components().components().stream().map(ComponentTests.Test::name))
        .toList();
  }

  private static String lasso(Result result) {
    PropensitySummary.Lasso lasso = result.population().propensity().lasso();
    return "estimated by lasso logistic regression on the biomarkers"
        + (covariates(result).isEmpty() ? "" : " and the unpenalised covariates")
        + (lasso == null
            ? ""
            : ", with the penalty chosen by "
                + lasso.folds()
                + "-fold cross-validation ("
                + Words.count(lasso.biomarkers().size(), "biomarker")
                + " kept)"
                + (lasso.crossFit() ? " and each patient predicted from the other folds" : ""));
  }

  private void study() {
    Patients patients = result.cohort().patients();
    add(
        "We screened %s for interaction with treatment (%s, n = %,d; %s, n = %,d) using odp-screen %s. The outcome was %s.",
        Words.count(result.findings().table().size(), "biomarker"),
        wording.arm(true),
        patients.treatedCount(),
        wording.arm(false),
        patients.size() - patients.treatedCount(),
        Version.number(),
        wording.described(patients.outcome()));
    if (!wording.words().coding().isEmpty()) {
      sentences.add(wording.words().coding());
    }
    int excluded = result.cohort().excluded().size();
    if (excluded > 0) {
      add(
          "We left out %s (%s).",
          Words.count(excluded, "further patient"), Wording.exclusions(result.cohort()));
    }
  }

  private void preparation() {
    boolean stratified = FindingWords.centresWithinStrata(result);
    BiomarkerTable table = result.findings().table();
    BiomarkerBlank blank = options.find(InputOptions.BIOMARKER_BLANK);
    if (blank == BiomarkerBlank.ZERO) {
      add("Blank biomarker values were read as 0.");
    } else if (blank == BiomarkerBlank.HALF_MIN) {
      add(
          "Blank biomarker values were taken to be below detection, and set to half that biomarker's least value.");
    }
    if (options.isChanged(InputOptions.GENE_PANELS)) {
      add("A gene was taken as missing in patients whose sequencing panel did not cover it.");
    }
    add(
        "Biomarkers that were constant%s or were missing in more than %s of patients were set aside.",
        options.get(MethodOptions.MIN_MAC) > 0
            ? ", had a minor allele count under " + options.get(MethodOptions.MIN_MAC) + ","
            : "",
        Words.percent(options.get(MethodOptions.MAX_MISSING)));
    add(
        "The others were %scentred%s%s, with missing values replaced by the %smean; %s gave a finite estimate.",
        switch (options.get(MethodOptions.TRANSFORM)) {
          case NONE -> "";
          case LOG2 -> "transformed to log2(x + 1) and ";
          case LOG2_EXACT -> "transformed to log2(x) and ";
          case LOG_CPM ->
              "transformed to log2 counts per million, log2((count + 0.5) / (total + 1) * 10^6), and ";
          case RANK_NORMAL -> "transformed to normal scores by rank and ";
        },
        stratified ? " within strata" : "",
        !options.get(MethodOptions.NO_SCALE)
            ? " and scaled to unit standard deviation"
            : " but not scaled",
        stratified ? "stratum's " : "",
        Words.number(result.findings().count(row -> table.status(row) == Status.OK)));
  }

  private void strataAndComponents() {
    int strata = result.cohort().patients().strata();
    if (strata > 1) {
      add(
          "The analysis was stratified by %s (%,d strata): %s, and the treatment's effect was common to all.",
          String.join(" and ", options.get(CohortOptions.STRATA)),
          strata,
          family.hasRiskSets()
              ? "risk sets were kept within strata"
              : "every model with an intercept had one for each stratum");
    }
    ComponentTests components = result.population().components();
    if (!components.components().isEmpty()) {
      add(
          "The covariates included the patients' first %s, computed from %s (%.1f%% of the variance); each was also tested for its own interaction with treatment.",
          components.components().size() == 1
              ? "principal component"
              : components.components().size() + " principal components",
          components.method(),
          100 * components.components().stream().mapToDouble(ComponentTests.Test::share).sum());
    }
  }

  private void prognosis() {
    List<String> adjusted = result.cohort().prognostic().adjustedNames();
    if (!adjusted.isEmpty()) {
      add(
          "Every test was adjusted for %s, with no interaction with treatment.",
          String.join(", ", adjusted));
    }
    PrognosticScore score = result.population().score();
    if (score == null) {
      return;
    }
    ScoreSource source = options.get(MethodOptions.PROGNOSTIC_SCORE);
    add(
        "A prognostic score was %s. It was scaled to unit standard deviation, and entered every test of interaction as an offset, with a slope of %.3g fitted without any biomarker and held at or above 0.",
        source.isLearnt()
            ? "learnt from the biomarkers without regard to treatment, by Bayesian sparse linear regression with ten-fold cross-fitting (seed "
                + options.get(MethodOptions.SEED)
                + ")"
            : "supplied with the data (" + source.columns().get(0) + ")",
        score.slope());
  }

  private void afterSelection() {
    if (!result.groups().representatives().isEmpty()) {
      add(
          "Selected biomarkers were grouped, strongest first, each under the first lead with which its correlation was at least 0.5 in size. A group's q-value was found from the leads' weighted p-values alone, with the number of tests still that of all biomarkers.");
    }
    Findings findings = result.findings();
    if (!findings.candidates().isEmpty()) {
      add(
          "The p-values of %s, named before the analysis, were also adjusted as a separate family %s.",
          Words.count(
              findings.candidates().values().stream().filter(q -> !q.isNaN()).count(), "candidate"),
          cite(Citation.BENJAMINI));
    }
    if (!result.variables().isEmpty()) {
      add(
          "Clinical variables (%s) were given the calibrated score test in a separate family %s, each of three or more levels against the rest.",
          result.variables().stream()
              .map(test -> test.variable().column())
              .distinct()
              .sorted()
              .collect(Collectors.joining(", ")),
          cite(Citation.BENJAMINI));
    }
    add(
        "The %s is from an unweighted model with the biomarker, treatment and their interaction, beside any strata and covariates; it is for one unit where all values were 0, 1 or 2, and else for one standard deviation. Its Wald interval%s is not adjusted for selection.",
        EffectScale.of(result).name(),
        family.estimatesDispersion()
            ? " takes the larger of the model-based and sandwich standard errors, and"
            : "");
    if (!result.reported().isEmpty()) {
      add(
          "A cut-off is where that model's treatment effect, at the mean covariates, changes sign; its interval is Fieller's.");
    }
    add(
        "The treatment's %s in a biomarker's low and high group was estimated with stabilised inverse-propensity weights%s, and is not adjusted for selection.",
        FindingWords.measure(family.traits()),
        result.cohort().patients().strata() > 1 ? " and the strata" : "");
    SetFindings sets = result.geneSets();
    if (sets != null) {
      add(
          "For each of %s with at least five fitted members, the mean of the standardised members was tested by %s, as a separate family.",
          Words.count(sets.tested().size(), "gene set"),
          result.findings().calibration() == null
              ? "a score test of its interaction with treatment, calibrated by drawing treatment again"
              : "the calibrated procedure");
    }
  }

  private void model() {
    add(
        "For %s, each biomarker's interaction was fitted alone by %s under the %s loss %s, %s main effects.",
        result.findings().calibration() == null ? "leads" : "further leads",
        family.traits().model(),
        options.get(MethodOptions.LOSS) == Loss.WEIGHTING
            ? "inverse-propensity weighting"
            : "A-learning",
        cite(Citation.CHEN),
        MethodOptions.hasMainEffects(options) ? "with" : "without");
  }

  private void propensity() {
    boolean lasso = options.get(MethodOptions.PROPENSITY).kind() == PropensitySource.Kind.LASSO;
    add(
        "The propensity was %s%s.",
        propensity(result), lasso ? " " + cite(Citation.TIBSHIRANI) : "");
    if (!covariates(result).isEmpty()) {
      add(
          "Every model held the covariates (%s) and their interactions with treatment.",
          String.join(", ", covariates(result)));
    }
  }

  private void furtherLeads() {
    if (!selection.computes(selection.leadMethod())) {
      return;
    }
    model();
    odp(selection.leadMethod());
    if (selection.compare()) {
      add(
          "For comparison we computed Wald tests of the interaction (T) %s and of the difference between the arms' separate fits (S), with Storey's q-values %s.",
          cite(Citation.SUGASAWA), cite(Citation.Q_VALUES));
    } else {
      add("The selection was not checked against any other procedure.");
    }
  }

  private void odp(Method method) {
    add(
        "The distribution of effects was estimated as a mass at zero and masses on %,d knots by EM (at most %s), from %s (%s) %s.",
        options.get(MethodOptions.KNOTS),
        Words.count(options.get(MethodOptions.MAX_ITERATIONS), "iteration"),
        method == Method.ODP_N
            ? "a normal approximation to each likelihood"
            : options.get(MethodOptions.PAPER)
                ? "the plug-in likelihood"
                : "the profile likelihood",
        method.title(),
        cite(Citation.SUGASAWA));
    List<String> departures = new ArrayList<>();
    double kappa = result.population().weights().kappa();
    if (kappa < 0.9995) {
      departures.add(
          String.format(
              Locale.ROOT,
              "log-likelihoods were multiplied by Kish's effective sample share (%.3f)",
              kappa));
    }
    if (method == Method.ODP_P) {
      departures.add(
          "the other coefficients followed the effect to first order and were not held fixed");
    }
    if (!options.get(MethodOptions.PAPER) && !departures.isEmpty()) {
      add("In a departure from the published method, %s.", String.join(", and ", departures));
    }
    add(
        "Leads were ranked by the optimal discovery statistic %s and selected at a model-based false discovery rate of %s.",
        cite(Citation.STOREY), Words.percent(selection.fdr()));
  }

  private void calibrated() {
    add(
        "Findings were selected at a false discovery rate (FDR) of %s by a calibrated procedure. Each biomarker's interaction with treatment was tested in %s by a leverage-adjusted score statistic, with the biomarker's own effect in the model and a saddlepoint approximation to its distribution had treatment been drawn again, independently for each patient at their propensity. A statistic beyond 1.9 in size was reduced, to no less than 1.9, to that of a second saddlepoint test, which resampled the patients' residual contributions against the biomarker's values. The p-values were adjusted by the Benjamini-Hochberg method %s, with more weight for biomarkers that appeared prognostic %s. Treatment was drawn again %,d times (seed %d), which gave a global test of no interaction; if the statistics were more dispersed than in 95%% of the draws, and at least %d in number, they were ranked by an optimal discovery statistic %s from a normal mixture, and the null share was estimated against the draws.",
        Words.percent(selection.fdr()),
        family.traits().model(),
        cite(Citation.BENJAMINI),
        cite(Citation.GENOVESE),
        options.get(MethodOptions.REDRAWS),
        options.get(MethodOptions.SEED),
        Prior.FEWEST_TESTS,
        cite(Citation.STOREY));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on Spark's class path.
  private void add(String format, Object... values) {
    sentences.add(String.format(Locale.ROOT, format, values));
  }

  private String cite(Citation work) {
    if (!cited.contains(work)) {
      cited.add(work);
    }
    return "[" + (cited.indexOf(work) + 1) + "]";
  }

  public String text() {
    return String.join(" ", sentences);
  }

  public List<String> references() {
    return cited.stream().map(Citation::reference).toList();
  }
}
