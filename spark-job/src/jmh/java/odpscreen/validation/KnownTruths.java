package odpscreen.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.numeric.Normal;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.result.Column;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Cutoff;
import odpscreen.data.result.Findings;
import odpscreen.data.result.UsualEstimate;
import odpscreen.stats.fdr.Families;
import odpscreen.stats.model.Cutoffs;
import odpscreen.stats.scan.Clumping;
import odpscreen.stats.scan.Scan;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Holds what a user reports to a planted truth, for scripts/validate.py: {@code intervals|crossing
 * STUDIES}, or {@code groups STUDIES PANEL.bed}. It prints a line for each observation: the design,
 * the measure, and 1 or 0.
 */
public final class KnownTruths {
  private static final double LEVEL = 0.05;
  private static final Options CHECK_ALONE =
      Options.DEFAULTS
          .with(MethodOptions.METHOD, Method.CALIBRATED)
          .with(MethodOptions.NO_COMPARE, true);

  private KnownTruths() {}

  public static void main(String[] arguments) throws IOException {
    List<double[]> panel = arguments.length > 2 ? genotypes(arguments[2]) : List.of();
    IntStream.rangeClosed(1, Integer.parseInt(arguments[1]))
        .parallel()
        .forEach(
            seed -> {
              switch (arguments[0]) {
                case "intervals" ->
                    Stream.of(OutcomeType.values()).forEach(type -> intervals(type, seed));
                case "crossing" -> crossingHazards(seed);
                default -> groups(panel, seed);
              }
            });
  }

  private static void print(String design, String measure, boolean holds) {
    System.out.println(design + "\t" + measure + "\t" + (holds ? 1 : 0));
  }

  /**
   * One biomarker in 300 patients, which is prognostic too. The treatment's effect is 0 at a level
   * of 7.4.
   */
  private static void intervals(OutcomeType type, long seed) {
    PlantedTrial trial = new PlantedTrial(300, seed);
    double[] level = Arrays.stream(trial.normals()).map(z -> 8 + 2 * z).toArray();
    Scan scan = scanOne(trial, type, level, 0.35, 7.4);
    double sd = Math.sqrt(StatUtils.variance(level));
    printEffect(type.spelling(), scan, 0.35 * sd * PlantedTrial.scale(type));
    if (scan.statistics().value(Column.Z_SCORE, 0) * Math.signum(PlantedTrial.scale(type))
        > Normal.Z_95) {
      Cutoff cutoff = new Cutoffs(scan.contrast(), scan.preprocessing()).of(level);
      if (cutoff.kind() == Cutoff.Kind.WITHIN_RANGE) {
        print(type.spelling(), "cutoff_holds", cutoff.low() <= 7.4 && 7.4 <= cutoff.high());
      }
    }
    double[] mutation = Arrays.stream(level).map(value -> trial.uniform() < 0.2 ? 1 : 0).toArray();
    printEffect(
        type.spelling() + ", a mutation",
        scanOne(trial, type, mutation, 0.8, 0.3),
        0.8 * PlantedTrial.scale(type));
  }

  private static Scan scanOne(
      PlantedTrial trial, OutcomeType type, double[] x, double slope, double crossing) {
    Outcome outcome =
        trial.outcome(type, i -> slope * (x[i] - crossing) * (trial.treated[i] ? 0.75 : -0.25));
    return trial.screen(outcome, List.of(x), CHECK_ALONE.with(MethodOptions.REDRAWS, 19)).scan();
  }

  /** An effect with no finite estimate has no interval, and counts as a miss. */
  private static void printEffect(String design, Scan scan, double truth) {
    UsualEstimate estimate = UsualEstimate.of(scan.statistics(), 0);
    print(design, "effect_holds", estimate.low() <= truth && truth <= estimate.high());
  }

  /**
   * The first of 200 genes delays the event alike in both arms. The treated patients' times scatter
   * more widely, so the curves cross, and no gene changes the difference in mean time.
   */
  private static void crossingHazards(long seed) {
    for (OutcomeType type : List.of(OutcomeType.SURVIVAL, OutcomeType.MEAN_TIME)) {
      PlantedTrial trial = new PlantedTrial(2000, seed);
      List<double[]> genes = Stream.generate(trial::normals).limit(200).toList();
      Outcome outcome =
          trial.followed(
              type,
              i -> {
                double scatter = trial.treated[i] ? 7 : 1;
                return trial.uniform() < 0.05
                    ? Double.POSITIVE_INFINITY
                    : 10
                        + 3 * Math.tanh(genes.get(0)[i])
                        + trial.random.nextUniform(-scatter, scatter);
              });
      PlantedTrial.Screen screen = trial.screen(outcome, genes, CHECK_ALONE);
      Findings findings = screen.findings();
      print(type.spelling(), "prognostic_gene_found", findings.isFinding(0));
      print(type.spelling(), "any_finding", findings.count(findings::isFinding) > 0);
      print(
          type.spelling(),
          "warned",
          screen.warnings().all().stream()
              .anyMatch(one -> one.code() == DiagnosticCode.HAZARDS_NOT_PROPORTIONAL));
    }
  }

  /** Five common SNPs act on a measurement, in the treated alone. Each line is one group's. */
  private static void groups(List<double[]> panel, long seed) {
    PlantedTrial trial = new PlantedTrial(panel.get(0).length, seed);
    List<double[]> planted =
        Stream.generate(() -> panel.get(trial.random.nextInt(0, panel.size() - 1)))
            .filter(calls -> Math.abs(StatUtils.mean(calls) - 1) < 0.8)
            .limit(5)
            .map(StatUtils::normalize)
            .toList();
    Outcome outcome =
        trial.outcome(
            OutcomeType.CONTINUOUS,
            i -> trial.treated[i] ? 0.6 * planted.stream().mapToDouble(x -> x[i]).sum() : 0);
    PlantedTrial.Screen screen = trial.screen(outcome, panel, Options.DEFAULTS);
    Findings findings = screen.findings();
    CorrelatedGroups groups =
        Families.ofGroups(Clumping.of(findings, screen.scan()), findings.table());
    for (int lead : groups.qValues().keySet()) {
      boolean unlinked =
          planted.stream()
              .allMatch(
                  x -> Math.abs(new PearsonsCorrelation().correlation(x, panel.get(lead))) < 0.3);
      if (findings.passesCheck(lead)) {
        print("by the lead's own q", "linked_to_none", unlinked);
      }
      if (groups.q(lead) <= LEVEL) {
        print("by q_group", "linked_to_none", unlinked);
      }
    }
  }

  /** Reads a .bed with no missing call. */
  private static List<double[]> genotypes(String bed) throws IOException {
    int patients = Files.readAllLines(Path.of(bed.replaceFirst("bed$", "fam"))).size();
    byte[] bytes = Files.readAllBytes(Path.of(bed));
    int width = (patients + 3) / 4;
    double[] copies = {2, Double.NaN, 1, 0};
    return IntStream.range(0, (bytes.length - 3) / width)
        .mapToObj(
            snp ->
                IntStream.range(0, patients)
                    .mapToDouble(i -> copies[(bytes[3 + snp * width + i / 4] >> (2 * (i % 4))) & 3])
                    .toArray())
        .toList();
  }
}
