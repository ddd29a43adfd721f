package odpscreen.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Cutoff;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Population;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.SetFindings;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.InMemory;
import odpscreen.report.page.ReportPage;
import odpscreen.testing.Screenings;
import odpscreen.testing.Trial;

/** Finished runs of small simulated studies, analysed without Spark. */
public final class Runs {
  public static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
  public static final int PATIENTS = 240;
  public static final int PREDICTIVE = 8;
  public static final Cohort.Names NAMES =
      new Cohort.Names("arm", "drug", "placebo", "relapse", "1", "months");
  public static final Options QUICK =
      Options.DEFAULTS.with(MethodOptions.KNOTS, 20).with(MethodOptions.REDRAWS, 19);

  private Runs() {}

  public static String page(Result run) {
    return ReportPage.render(new ScreenReport(run), new Threads(2));
  }

  public static Result of(OutcomeType type) {
    return of(type, PREDICTIVE, Options.DEFAULTS, QUICK);
  }

  /**
   * The first biomarkers are predictive: with a high value the treated have more responses, a
   * higher mean, or more events.
   */
  public static Result of(OutcomeType type, int predictive, Options model, Options selection) {
    return of(type, predictive, model.withAll(selection));
  }

  private static Result of(OutcomeType type, int predictive, Options settings) {
    Random random = new Random(3);
    double[] driver = DoubleStream.generate(random::nextGaussian).limit(PATIENTS).toArray();
    Patients patients = patients(type, driver, random);
    double[][] values = new double[60][PATIENTS];
    TileBuilder tile = new TileBuilder(PATIENTS);
    for (int k = 0; k < values.length; k++) {
      double share = k < predictive ? 2 : 0;
      Arrays.setAll(values[k], i -> 7_000 + share * driver[i] + random.nextGaussian());
      tile.add(new String[] {"gene" + k}, values[k]);
    }
    Weights weights =
        Weights.of(
            patients.treated(),
            DoubleStream.generate(() -> 0.5).limit(PATIENTS).toArray(),
            ModelForm.of(settings));
    Findings findings =
        Trial.analysis(settings, new Warnings())
            .discover(
                new Trial(patients, weights.propensity(), values)
                    .scan(settings, InMemory.ONE_THREAD.distribute(List.of(tile.build(0)), 1)));
    PropensitySummary.Range half = new PropensitySummary.Range(0.5, 0.5);
    return result(
        record(List.of(), settings, List.of()),
        new Population(
            new Cohort(
                IntStream.range(0, PATIENTS)
                    .mapToObj(i -> new PatientLink("PT-" + (1_000 + i), i, i, null))
                    .toList(),
                patients,
                List.of(),
                NAMES,
                List.of(new Cohort.Excluded("Smith", "missing_outcome"))),
            weights,
            new PropensitySummary(half, half, 0, PATIENTS, List.of(), null),
            ComponentTests.NONE,
            null,
            Screenings.soundSamples(PATIENTS)),
        findings,
        CorrelatedGroups.NONE,
        null,
        new PlottedValues(
            false,
            IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.toMap(row -> row, row -> values[row]))));
  }

  /** As if {@code --propensity logistic} had been given, with no covariate. */
  public static Result withLogisticPropensity() {
    return of(
        OutcomeType.BINARY,
        0,
        Options.DEFAULTS.withParsed(MethodOptions.PROPENSITY, "logistic").withAll(QUICK));
  }

  /**
   * The same patients and values with made-up findings. Of 60 biomarkers, gene0 to gene19 are
   * findings, represented by gene1 and gene10; gene20 to gene29 are leads; and gene59 is a finding
   * that the ODP lacks. There are two components, and a gene set with a hostile name.
   */
  public static Result withEveryStanding(Result run) {
    Findings small = run.findings();
    Findings findings =
        new Findings(
            small.selection(),
            new MadeUp(small.table(), row -> row < 20 || row == 59),
            small.nullProportions(),
            small.priors(),
            small.calibration(),
            Map.of());
    Map<Integer, Integer> representatives = new HashMap<>(Map.of(59, 59));
    IntStream.range(0, 30)
        .forEach(row -> representatives.put(row, row < 10 ? 1 : row < 20 ? 10 : row));
    CorrelatedGroups groups =
        new CorrelatedGroups(
            representatives.keySet().stream().mapToInt(row -> row).toArray(),
            representatives,
            Map.of(1, 0.01, 10, 0.02, 59, 0.2));
    SetFindings.SetTest set =
        new SetFindings.SetTest(
            HOSTILE, new int[] {40, 41, 42, 43, 44, 3}, 4, 0, 1, 1e-4, 0.01, run.values().of(3));
    return result(
        run.run(),
        new Population(
            run.cohort(),
            run.population().weights(),
            run.population().propensity(),
            new ComponentTests(
                List.of(
                    new ComponentTests.Test("PC1", 0.125, 2, 0.0455),
                    new ComponentTests.Test("PC2", 0.05, 0, 1)),
                "all 60 biomarkers"),
            null,
            run.population().samples()),
        findings,
        groups,
        new SetFindings(List.of(set), "symbol", 8, 6),
        run.values());
  }

  /** The same patients and values, with 30 leads and no finding. */
  public static Result withOnlyLeads(Result run) {
    Findings small = run.findings();
    return result(
        run.run(),
        run.population(),
        new Findings(
            small.selection(),
            new MadeUp(small.table(), row -> false),
            small.nullProportions(),
            small.priors(),
            small.calibration(),
            Map.of()),
        CorrelatedGroups.NONE,
        null,
        run.values());
  }

  private record MadeUp(BiomarkerTable real, IntPredicate found) implements BiomarkerTable {
    @Override
    public int size() {
      return real.size();
    }

    @Override
    public int rowAt(int place) {
      return place;
    }

    @Override
    public String name(int row) {
      return real.name(row);
    }

    @Override
    public List<String> annotationColumns() {
      return List.of();
    }

    @Override
    public String annotation(int row, int column) {
      return "";
    }

    @Override
    public Status status(int row) {
      return Status.OK;
    }

    @Override
    public double value(Column column, int row) {
      return switch (column) {
        case Q_VALUE, Q_ODP_P -> row < 30 ? 0.01 : 0.9;
        case Q_CALIBRATED -> found.test(row) ? 0.02 : 0.9;
        default -> real.value(column, row);
      };
    }
  }

  /** The same run with other words in it. */
  public static Result worded(
      Result run, Cohort.Names names, List<String> arguments, List<String> warnings) {
    Cohort cohort = run.cohort();
    return result(
        record(arguments, run.options(), warnings),
        new Population(
            new Cohort(cohort.analysed(), cohort.patients(), List.of(), names, cohort.excluded()),
            run.population().weights(),
            run.population().propensity(),
            run.population().components(),
            null,
            run.population().samples()),
        run.findings(),
        run.groups(),
        run.geneSets(),
        run.values());
  }

  /** The same patients with so many made-up genetic markers, the first of them rare. */
  public static Result withMarkers(Result run, int markers, String prefix) {
    Findings small = run.findings();
    Findings findings =
        new Findings(
            small.selection(),
            new MarkerTable(markers, prefix),
            small.nullProportions(),
            small.priors(),
            small.calibration(),
            Map.of());
    double[] rare = IntStream.range(0, PATIENTS).mapToDouble(i -> i < 3 ? 1 : 0).toArray();
    double[] common = IntStream.range(0, PATIENTS).mapToDouble(i -> i % 3).toArray();
    return result(
        run.run(),
        run.population(),
        findings,
        CorrelatedGroups.NONE,
        null,
        new PlottedValues(true, Map.of(0, rare, 1, common)));
  }

  private static Result result(
      RunRecord run,
      Population population,
      Findings findings,
      CorrelatedGroups groups,
      SetFindings sets,
      PlottedValues values) {
    return new Result(
        run,
        "plain",
        population,
        findings,
        groups,
        FindingCounts.of(findings, groups),
        Arrays.stream(findings.reportedRows())
            .mapToObj(row -> new Reported(row, Cutoff.NONE, List.of()))
            .toList(),
        List.of(),
        sets,
        values);
  }

  private static Patients patients(OutcomeType type, double[] driver, Random random) {
    boolean[] treated = new boolean[PATIENTS];
    double[] y = new double[PATIENTS];
    double[] time = new double[type == OutcomeType.SURVIVAL ? PATIENTS : 0];
    for (int i = 0; i < PATIENTS; i++) {
      treated[i] = i % 2 == 0;
      double risk = (treated[i] ? 1 : -1) * driver[i] + random.nextGaussian();
      y[i] =
          switch (type) {
            case BINARY -> risk > 0 ? 1 : 0;
            case CONTINUOUS -> risk;
            default -> random.nextDouble() < 0.8 ? 1 : 0;
          };
      if (type == OutcomeType.SURVIVAL) {
        time[i] = 12 * Math.exp(-risk / 2);
      }
    }
    return new Patients(treated, new Outcome(type, y, time), new double[0][]);
  }

  private static RunRecord record(List<String> arguments, Options options, List<String> warnings) {
    return new RunRecord(
        new Provenance(arguments, List.of(), PATIENTS, "id", "exact", Map.of()),
        options,
        warnings.stream()
            .map(text -> new Diagnostic(DiagnosticCode.IDS_RESPELT, List.of(), text))
            .toList());
  }
}
