package odpscreen.testing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Column;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Cutoff;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Population;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SetFindings;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.survey.SampleCheck;
import odpscreen.data.tile.Status;

/** A made-up finished run, with a biomarker for each given name and q-value. */
public final class Screenings {
  private Screenings() {}

  /** A q-value of NaN makes a constant biomarker. */
  public static Result of(List<String> names, double... q) {
    return of(names, q, List.of("screen"), "expression.tsv");
  }

  public static Result of(List<String> names, double[] q, List<String> arguments, String input) {
    return of(names, q, arguments, input, null);
  }

  public static Result withGeneSets() {
    double none = Double.NaN;
    SetFindings sets =
        new SetFindings(
            List.of(
                new SetFindings.SetTest(
                    "=PATHWAY", new int[] {0, 1}, -3.5, 1.5, 2, 0.0005, 0.001, new double[0]),
                new SetFindings.SetTest(
                    "TINY", new int[] {1}, none, none, none, none, none, new double[0])),
            "biomarker",
            9,
            2);
    return of(List.of("a", "b"), new double[] {0.01, 0.5}, List.of(), "expression.tsv", sets);
  }

  private static Result of(
      List<String> names, double[] q, List<String> arguments, String input, SetFindings sets) {
    Prior prior = new Prior(0.75, new double[] {-1, 2}, new double[] {0.4, 0.6}, 7);
    Map<Method, Double> nullProportions = new EnumMap<>(Method.class);
    Arrays.stream(Method.values()).forEach(method -> nullProportions.put(method, 0.75));
    Findings findings =
        new Findings(
            Selection.of(Options.DEFAULTS),
            new MadeUpTable(names, q),
            nullProportions,
            Map.of(Method.ODP_P, prior, Method.ODP_N, prior),
            new Calibration(new int[][] {counts(), counts()}, prior, 0.005, 0.75, 0.005),
            Map.of());
    boolean[] treated = {true, false, true, false};
    Cohort cohort =
        new Cohort(
            IntStream.range(0, 4).mapToObj(i -> new PatientLink("00" + i, i, i, null)).toList(),
            new Patients(
                treated,
                new Outcome(OutcomeType.BINARY, new double[] {1, 1, 1, 0}, new double[0]),
                new double[0][]),
            List.of(),
            new Cohort.Names("arm", "drug", "placebo", "response", "1", ""),
            List.of(new Cohort.Excluded("=late", "missing_outcome")));
    CorrelatedGroups groups = new CorrelatedGroups(new int[] {0}, Map.of(0, 0), Map.of(0, 0.01));
    PropensitySummary.Range half = new PropensitySummary.Range(0.5, 0.5);
    return new Result(
        new RunRecord(
            new Provenance(
                arguments,
                List.of(new InputFile("biomarkers", input, "text", 10)),
                5,
                "id",
                "exact",
                Map.of("fitting", 1.23456)),
            Options.DEFAULTS
                .with(InputOptions.BIOMARKERS, input)
                .with(InputOptions.CLINICAL, List.of(input))
                .with(MethodOptions.LOSS, Loss.A_LEARNING),
            List.of(
                new Diagnostic(
                    DiagnosticCode.MANY_MISSING, List.of("age"), "Read " + input + " twice."))),
        "plain",
        new Population(
            cohort,
            Weights.of(treated, new double[] {0.5, 0.5, 0.5, 0.5}, ModelForm.DEFAULT),
            new PropensitySummary(
                half,
                half,
                0,
                4,
                List.of(new PropensitySummary.Balance("age", 0.3, Double.NaN)),
                null),
            ComponentTests.NONE,
            null,
            soundSamples(4)),
        findings,
        groups,
        FindingCounts.of(findings, groups),
        Arrays.stream(findings.reportedRows())
            .mapToObj(row -> new Reported(row, Cutoff.NONE, List.of()))
            .toList(),
        List.of(),
        sets,
        new PlottedValues(false, Map.of()));
  }

  private static int[] counts() {
    int[] counts = new int[320];
    counts[160] = 2;
    return counts;
  }

  /** Ranked in input order. Column c, from 0, holds c + 1/3, but for the q-values. */
  private record MadeUpTable(List<String> names, double[] q) implements BiomarkerTable {
    @Override
    public int size() {
      return names.size();
    }

    @Override
    public int rowAt(int place) {
      return place;
    }

    @Override
    public String name(int row) {
      return names.get(row);
    }

    @Override
    public List<String> annotationColumns() {
      return List.of("strand", "Mean");
    }

    @Override
    public String annotation(int row, int column) {
      return column == 0 ? "-" : "";
    }

    @Override
    public Status status(int row) {
      return Double.isNaN(q[row]) ? Status.CONSTANT : Status.OK;
    }

    @Override
    public double value(Column column, int row) {
      if (column == Column.MISSING) {
        return 2;
      }
      return Double.isNaN(q[row]) || column.spelling().startsWith("q_")
          ? q[row]
          : Column.computed().indexOf(column) + 1.0 / 3;
    }
  }

  public static SampleAudit soundSamples(int count) {
    return new SampleAudit(
        IntStream.range(0, count)
            .mapToObj(i -> new SampleAudit.Sample("S" + i, 0, 1, 1, null, null))
            .toList(),
        EnumSet.allOf(SampleCheck.class),
        Set.of());
  }
}
