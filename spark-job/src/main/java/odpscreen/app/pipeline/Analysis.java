package odpscreen.app.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.patient.Propensity;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.Discoveries;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Selection;
import odpscreen.data.result.TestKind;
import odpscreen.data.survey.AuditPlan;
import odpscreen.engine.Matrix;
import odpscreen.report.MethodsText;
import odpscreen.report.check.OutcomeChecks;
import odpscreen.report.check.ScoreChecks;
import odpscreen.report.check.ScreenChecks;
import odpscreen.stats.components.Components;
import odpscreen.stats.fdr.CalibratedProcedure;
import odpscreen.stats.fdr.KnotMatrix;
import odpscreen.stats.fdr.Knots;
import odpscreen.stats.fdr.Odp;
import odpscreen.stats.fdr.Procedure;
import odpscreen.stats.fdr.StandardTest;
import odpscreen.stats.joint.PrognosticScores;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.scan.KnotLikelihoods;
import odpscreen.stats.scan.Scan;
import odpscreen.stats.scan.ScanPlan;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one analysis, on Spark or in memory, whether the data were read or simulated. Each
 * step gives the statistics their settings, and has their numbers checked.
 */
public record Analysis(Options options, Progress progress, Warnings warnings) {
  /**
   * A contrast, with the matrix of its patients and what was estimated on the way to it.
   *
   * @param givenScore the user's own prognostic score, as it was read; empty where there is none
   * @param score null until the contrast has a prognostic score
   */
  public record Prepared(
      Matrix matrix,
      Contrast contrast,
      Components components,
      PropensitySummary propensity,
      double[] givenScore,
      @Nullable PrognosticScore score) {
    ComponentTests componentTests() {
      return components.count() == 0
          ? ComponentTests.NONE
          : new ComponentTests(components.tests(contrast), MethodsText.origin(components));
    }
  }

  /**
   * Adds the components to the covariates, checks that the patients can carry a model, and finds
   * the propensities.
   */
  public Prepared prepare(
      Patients patients,
      List<String> covariateNames,
      PrognosticColumns prognostic,
      PropensityColumns given,
      Matrix values) {
    OutcomeChecks outcomeChecks = new OutcomeChecks(options, warnings);
    double horizon = outcomeChecks.ofMeasure(patients);
    int count = options.get(MethodOptions.COMPONENTS);
    boolean readAgain =
        count > 0
            || options.get(MethodOptions.PROGNOSTIC_SCORE).isLearnt()
            || options.get(MethodOptions.PROPENSITY).kind() == PropensitySource.Kind.LASSO;
    Matrix matrix = readAgain ? values.cached() : values;
    Components components = Components.NONE;
    if (count > 0) {
      progress.start("components");
      components = Components.of(count, matrix, patients);
      checks().components(components, count, patients.size());
    }
    Patients withComponents =
        patients.withCovariates(
            Stream.of(patients.covariates(), components.scores())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new));
    checks().enoughEvents(withComponents, prognostic.adjusted().length);
    progress.start("propensity");
    List<String> names =
        Stream.concat(covariateNames.stream(), components.names().stream()).toList();
    Propensity propensity = new PropensityStep(this, withComponents, names).run(given, matrix);
    OutcomeFamily family =
        OutcomeFamily.of(patients.outcome().type(), options.get(MethodOptions.TIES), horizon);
    Contrast contrast =
        Contrast.of(
            withComponents,
            family,
            propensity.values(),
            ModelForm.of(options),
            prognostic.adjusted());
    outcomeChecks.assumptions(contrast);
    return new Prepared(
        matrix, contrast, components, propensity.summary(), prognostic.score(), null);
  }

  /** Takes the prognostic score that the options ask for, if any, into the contrast. */
  public Prepared withPrognosticScore(Prepared prepared) {
    if (!options.isChanged(MethodOptions.PROGNOSTIC_SCORE)) {
      return prepared;
    }
    Contrast contrast = prepared.contrast();
    ScoreChecks checks = new ScoreChecks(options, warnings);
    double[] values = prepared.givenScore();
    if (options.get(MethodOptions.PROGNOSTIC_SCORE).isLearnt()) {
      checks.enoughForFolds(contrast);
      progress.start(StudyRun.LEARNING);
      values = PrognosticScores.learn(prepared.matrix(), contrast, options.get(MethodOptions.SEED));
    }
    PrognosticScore score = PrognosticScores.weigh(values, contrast);
    checks.direction(score, contrast);
    return new Prepared(
        prepared.matrix(),
        contrast.withPrognosis(Vectors.times(score.slope(), score.values())),
        prepared.components(),
        prepared.propensity(),
        prepared.givenScore(),
        score);
  }

  /** The first pass, with every test that the wanted methods need, and any others. */
  public Scan scan(Matrix matrix, Contrast contrast, TestKind... others) {
    return auditingScan(matrix, contrast, null, others);
  }

  /** The same, with a survey that looks at the samples if there is a plan for that. */
  Scan auditingScan(
      Matrix matrix, Contrast contrast, @Nullable AuditPlan audit, TestKind... others) {
    progress.start(StudyRun.FITTING);
    checks().modelWithoutBiomarkers(contrast);
    Set<TestKind> tests =
        Stream.concat(
                Selection.of(options).methods().stream()
                    .flatMap(method -> Procedure.testsFor(method).stream()),
                Stream.of(others))
            .collect(Collectors.toSet());
    Scan scan =
        Scan.run(
            matrix,
            new ScanPlan(
                contrast,
                tests,
                options.get(MethodOptions.REDRAWS),
                options.get(MethodOptions.SEED),
                audit));
    scan.survey().warn(options, warnings);
    checks().biomarkers(scan.statistics(), contrast);
    return scan;
  }

  /** Runs the wanted procedures, each after any pass that it needs. */
  public Findings discover(Scan scan) {
    Selection selection = Selection.of(options);
    boolean learnsPrior =
        scan.index().fitted() > 0
            && (selection.computes(Method.ODP_P) || selection.computes(Method.ODP_N));
    double[] knots = learnsPrior ? knots(scan) : new double[0];
    Findings findings =
        Findings.of(
            selection,
            scan.statistics(),
            method -> procedure(method, scan, knots).apply(scan.statistics()));
    checks().commonCause(findings, scan.index().fitted());
    return findings;
  }

  private double[] knots(Scan scan) {
    progress.start(StudyRun.KNOTS);
    Knots knots = KnotLikelihoods.knots(scan, options.get(MethodOptions.KNOTS));
    checks().knots(knots);
    return knots.effects();
  }

  private Procedure procedure(Method method, Scan scan, double[] knots) {
    return switch (method) {
      case ODP_P, ODP_N -> knots.length == 0 ? Discoveries::none : odp(method, scan, knots);
      case CALIBRATED -> calibrated(scan);
      case T -> StandardTest.T;
      case S -> StandardTest.S;
    };
  }

  private Procedure odp(Method method, Scan scan, double[] knots) {
    KnotMatrix ratios =
        method == Method.ODP_P
            ? KnotLikelihoods.profile(scan, knots)
            : KnotLikelihoods.normal(scan, knots);
    progress.start("prior");
    // The table has one set of posterior columns: ODP-P's, unless ODP-N is the chosen method.
    boolean withPosteriors =
        (method == Method.ODP_N) == (options.get(MethodOptions.METHOD) == Method.ODP_N);
    return new Odp(
        method, ratios, knots, options.get(MethodOptions.MAX_ITERATIONS), withPosteriors, progress);
  }

  private Procedure calibrated(Scan scan) {
    progress.start("calibration");
    checks().arms(scan.contrast(), scan.statistics());
    checks().redraws();
    return new CalibratedProcedure(scan.redraws(), scan.tiles().engine().threads());
  }

  private ScreenChecks checks() {
    return new ScreenChecks(options, warnings);
  }
}
