package odpscreen.engine.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.engine.Partitioned;
import odpscreen.stats.scan.Scan;
import odpscreen.testing.TestSpark;
import odpscreen.testing.Trial;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkEngineTest {
  private static final Options OPTIONS =
      Options.DEFAULTS
          .with(MethodOptions.KNOTS, 460)
          .with(MethodOptions.MAX_ITERATIONS, 6)
          .with(MethodOptions.REDRAWS, 19);
  private static final Trial TRIAL = trial();
  private static final Findings IN_MEMORY = TRIAL.analyse(OPTIONS, new Warnings());

  private static Trial trial() {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, 60, 2300, 1);
    Arrays.fill(trial.biomarkers()[100], 2);
    return trial;
  }

  private static SparkEngine engine(long heap, long heldBytes) {
    SparkConf conf =
        TestSpark.context().getConf().set("spark.odpscreen.driverMatrixBytes", "" + heldBytes);
    return new SparkEngine(TestSpark.session(), conf, heap);
  }

  private static Set<Integer> cached() {
    return Set.copyOf(TestSpark.context().getPersistentRDDs().keySet());
  }

  @ParameterizedTest(name = "{0} partitions, blocks of {1}, a heap of {2}, matrix up to {3}")
  @CsvSource({
    "1,2300,8000000000,1000000000",
    "9,300,8000000000,1000000000",
    "3,50,8000000000,0",
    "4,77,240000,0"
  })
  void everyWayGivesTheSameBits(int partitions, int rowsInATile, long heap, long heldBytes) {
    List<Tile> tiles = new ArrayList<>(TRIAL.tiles(rowsInATile));
    Collections.shuffle(tiles, new Random(1));
    Set<Integer> before = cached();
    try (SparkEngine engine = engine(heap, heldBytes)) {
      Scan fitted = TRIAL.scan(OPTIONS, engine.distribute(tiles, partitions));
      Findings findings = Trial.analysis(OPTIONS, new Warnings()).discover(fitted);
      assertThat(lines(findings.table())).isEqualTo(lines(IN_MEMORY.table()));
      assertThat(findings.nullProportions()).isEqualTo(IN_MEMORY.nullProportions());
      assertThat(findings.calibration())
          .usingRecursiveComparison()
          .isEqualTo(IN_MEMORY.calibration());
      assertThat(fitted.valuesOf(new int[] {1299, 0, 600}))
          .containsExactly(
              TRIAL.biomarkers()[1299], TRIAL.biomarkers()[0], TRIAL.biomarkers()[600]);
    }
    assertThat(cached()).isEqualTo(before);
  }

  @Test
  void workingDataStayOnTheExecutorsOnlyWhereTheyAreTooLarge() {
    try (SparkEngine engine = engine(1L << 30, 1000)) {
      assertThat(engine.holding(1000)).isInstanceOf(InMemory.class);
      assertThat(engine.holding(1001)).isSameAs(engine);
    }
  }

  @Test
  void aRunThatFailsWhileCachingLeavesNoCache() {
    Set<Integer> before = cached();
    try (SparkEngine engine = engine(1L << 30, 0)) {
      Partitioned<Integer> failing =
          engine.distribute(List.of(1, 0), 2).map(x -> 1 / x).cached("fails");
      assertThatThrownBy(() -> failing.collect(1, x -> {})).hasMessageContaining("by zero");
      assertThat(cached()).isNotEqualTo(before);
    }
    assertThat(cached()).isEqualTo(before);
  }

  @Test
  void executorsAreAskedNothingJustBeforeTheirSessionStops() {
    Set<Integer> before = cached();
    SparkConf conf = TestSpark.context().getConf().set(SparkEngine.SESSION_ENDS_WITH_RUN, "true");
    Partitioned<Integer> kept;
    try (SparkEngine engine = new SparkEngine(TestSpark.session(), conf, 1L << 30)) {
      kept = engine.distribute(List.of(1), 1).cached("kept");
    }
    assertThat(cached()).hasSize(before.size() + 1);
    kept.release();
    assertThat(cached()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"local", "local[1]", "'local[1, 3]'"})
  void oneLocalCoreMeansOneThreadAtATime(String master) {
    AtomicInteger running = new AtomicInteger();
    List<Integer> together =
        SparkEngine.threadsOf(new SparkConf(false).setMaster(master))
            .map(
                8,
                i -> {
                  int now = running.incrementAndGet();
                  LockSupport.parkNanos(3_000_000);
                  running.decrementAndGet();
                  return now;
                });
    assertThat(together).hasSize(8).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"local[6],6", "local[*],0", "yarn,4"})
  void countsTheTasksThatShareAHeap(String master, int tasks) {
    SparkConf conf =
        new SparkConf(false)
            .setMaster(master)
            .set("spark.executor.cores", "8")
            .set("spark.task.cpus", "2");
    assertThat(SparkEngine.tasksInAProcess(conf)).isEqualTo(tasks);
  }

  private static List<String> lines(BiomarkerTable table) {
    return IntStream.range(0, table.size())
        .map(table::rowAt)
        .mapToObj(
            row ->
                table.name(row)
                    + table.status(row)
                    + Column.computed().stream().map(column -> table.value(column, row)).toList())
        .toList();
  }
}
