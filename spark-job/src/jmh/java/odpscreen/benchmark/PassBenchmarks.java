package odpscreen.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.stats.fdr.Procedure;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.scan.ProfileLogRatios;
import odpscreen.stats.scan.ScanPlan;
import odpscreen.stats.scan.ScannedTile;
import odpscreen.stats.scan.Scanner;
import odpscreen.testing.Trial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The parts of the two passes, in microseconds a biomarker of 1,000 patients. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(PassBenchmarks.ROWS)
@Warmup(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class PassBenchmarks {
  static final int ROWS = 512;

  @Param({"BINARY", "SURVIVAL"})
  public OutcomeType outcome;

  private Tile tile;
  private Scanner alone;
  private Scanner withArms;
  private Scanner withRedraws;
  private ScannedTile fitted;
  private ProfileLogRatios ratios;

  @Setup
  public void simulate() {
    Trial trial = Trial.simulated(outcome, 1000, ROWS, 1);
    Contrast model = trial.contrast(Options.DEFAULTS);
    tile = trial.tiles(ROWS).get(0);
    alone = scanner(model, Method.ODP_P);
    withArms = scanner(model, Method.S);
    withRedraws = scanner(model, Method.CALIBRATED);
    fitted = alone.scan(tile);
    double[] knots = IntStream.range(0, 100).mapToDouble(l -> (l - 49.5) / 165).toArray();
    ratios = new ProfileLogRatios(model, Preprocessing.NONE, knots, Kernels.forPatients(1000));
  }

  @Benchmark
  public ScannedTile fit() {
    return alone.scan(tile);
  }

  @Benchmark
  public ScannedTile fitAndArms() {
    return withArms.scan(tile);
  }

  @Benchmark
  public ScannedTile fitAndRedraws() {
    return withRedraws.scan(tile);
  }

  @Benchmark
  public List<Curve> knots() {
    return ratios.evaluate(fitted, IntStream.range(0, ROWS).toArray());
  }

  private static Scanner scanner(Contrast contrast, Method method) {
    return Scanner.of(
        new ScanPlan(
            contrast, Procedure.testsFor(method), Options.DEFAULTS.get(MethodOptions.REDRAWS), 1),
        Preprocessing.NONE);
  }
}
