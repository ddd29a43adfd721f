package odpscreen.stats.scan;

import java.util.BitSet;
import java.util.List;
import odpscreen.base.numeric.Sketcher;
import odpscreen.base.parallel.Threads;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.SharedColumns;

/** The pairs of some biomarkers that may be correlated by 0.5 or more, judged by their sketches. */
final class NearPairs {
  /** For each biomarker, the earlier ones that it is near. */
  private final List<BitSet> earlier;

  private final BitSet paired = new BitSet();

  NearPairs(List<double[]> sketches, int patients, Kernel kernel, Threads threads) {
    int size = 2 * kernel.width();
    double least = Sketcher.leastCosineOfAHalf(patients);
    SharedColumns all =
        new SharedColumns(kernel, new int[0], new double[Sketcher.LENGTH], sketches);
    earlier =
        threads
            .map(
                (sketches.size() + size - 1) / size,
                run -> nearTo(run * size, sketches, all, kernel.width(), least))
            .stream()
            .flatMap(List::stream)
            .toList();
    for (int k = 0; k < sketches.size(); k++) {
      paired.or(earlier.get(k));
      paired.set(k, !earlier.get(k).isEmpty());
    }
  }

  /** Compares two lane arrays of biomarkers with all those before them. */
  private static List<BitSet> nearTo(
      int first, List<double[]> sketches, SharedColumns all, int width, double least) {
    int count = Math.min(2 * width, sketches.size() - first);
    double[][] lanes = new double[2][Sketcher.LENGTH * width];
    for (int k = 0; k < count; k++) {
      double[] sketch = sketches.get(first + k);
      for (int i = 0; i < sketch.length; i++) {
        lanes[k / width][i * width + k % width] = sketch[i];
      }
    }
    double[][] cosines = {all.newSlots(), all.newSlots()};
    all.dotsOfFirst(first + count, lanes[0], lanes[1], cosines[0], cosines[1]);
    BitSet[] near = new BitSet[count];
    for (int k = 0; k < count; k++) {
      near[k] = new BitSet();
      double[] own = cosines[k / width];
      for (int other = 0, at = k % width; other < first + k; other++, at += width) {
        if (Math.abs(own[at]) >= least) {
          near[k].set(other);
        }
      }
    }
    return List.of(near);
  }

  /** Whether a biomarker is near any other. */
  boolean isPaired(int index) {
    return paired.get(index);
  }

  boolean areNear(int earlierIndex, int index) {
    return earlier.get(index).get(earlierIndex);
  }
}
