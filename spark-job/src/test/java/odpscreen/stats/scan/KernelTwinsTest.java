package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Status;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.testing.Designs;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No bit of a biomarker's results may depend on the kernel, or on what is in the other lanes. */
class KernelTwinsTest {
  private static final double[] KNOTS =
      IntStream.range(0, 60).mapToDouble(l -> (l - 25.5) / 60).toArray();

  /** All that both passes give: a text for each biomarker, and the redraws' counts. */
  private record Found(List<String> rows, RedrawCounts redraws) {}

  private static Found scan(Contrast contrast, Trial trial, Kernel kernel) {
    ScanPlan plan = new ScanPlan(contrast, EnumSet.allOf(TestKind.class), 39, 1);
    Scanner scanner = Scanner.of(plan, Preprocessing.NONE, kernel);
    ProfileLogRatios ratios = new ProfileLogRatios(contrast, Preprocessing.NONE, KNOTS, kernel);
    List<String> rows = new ArrayList<>();
    for (ScannedTile tile : trial.tiles(37).stream().map(scanner::scan).toList()) {
      TileStatistics statistics = tile.statistics();
      int[] fitted =
          IntStream.range(0, statistics.size())
              .filter(row -> statistics.status(TestKind.WALD, row) == Status.OK)
              .toArray();
      var curves = ratios.evaluate(tile, fitted);
      for (int row = 0; row < statistics.size(); row++) {
        int own = row;
        int curve = Arrays.binarySearch(fitted, row);
        rows.add(
            plan.tests().stream().map(test -> statistics.status(test, own)).toList()
                + " "
                + statistics.filled().stream().map(one -> statistics.column(one)[own]).toList()
                + (curve < 0 ? "" : Arrays.toString(curves.get(curve).numbers())));
      }
    }
    return new Found(rows, scanner.finish());
  }

  @ParameterizedTest
  @MethodSource("odpscreen.testing.Designs#all")
  void theVectorKernelGivesThePlainOnesBitsWhateverItsNeighbours(OutcomeType type, Designs design) {
    Trial trial = Designs.trial(type, 300, 90);
    Contrast contrast = design.contrast(trial);
    Kernel vector = Kernels.vector().orElseThrow();
    List<double[]> reversed = Arrays.asList(trial.biomarkers().clone());
    Collections.reverse(reversed);

    Found plain = scan(contrast, trial, Kernels.PLAIN);
    Found inLanes = scan(contrast, trial.with(reversed.toArray(double[][]::new)), vector);
    Collections.reverse(inLanes.rows());

    assertThat(inLanes.rows()).isEqualTo(plain.rows());
    assertThat(inLanes.redraws()).usingRecursiveComparison().isEqualTo(plain.redraws());
    assertThat(plain.rows())
        .anyMatch(row -> row.startsWith("[OK, OK, OK, OK, OK, OK]"))
        .anyMatch(row -> row.startsWith("[CONSTANT"))
        .anyMatch(row -> row.contains("SINGULAR"));
  }
}
