package odpscreen.data.survey;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Quantile;

/**
 * Finds the samples that are one sample, from their sketches. Two are if they lie far closer
 * together than to their other neighbours, and closer than chance would bring any two in that many
 * dimensions.
 */
final class SameSamples {
  /** A sample is compared with its fifth nearest neighbour, so that up to five copies are found. */
  private static final int REFERENCE = 5;

  private static final int NEIGHBOURS = 2 * REFERENCE;

  /**
   * The most that a pair's squared distance may be of the reference's. Siblings' genotypes have
   * about a half.
   */
  private static final double CLOSE = 0.15;

  /**
   * Among counts and calls, two samples may be equal by chance, so no pair is taken to be closer
   * than this.
   */
  private static final double CLOSEST_DISCRETE = 0.01;

  /** How many pairs of a study may be reported by chance. */
  private static final double ALPHA = 0.001;

  /**
   * Up to this many samples, all pairs are compared. More are cut by random planes into small
   * cells, several times over, which takes n log n steps.
   */
  private static final int MOST_FOR_ALL_PAIRS = 1000;

  private static final int CELL = 64;
  private static final int TREES = 8;

  private final float[][] points;

  /** Each point's nearest neighbours so far, nearest first, and their squared distances. */
  private final int[][] neighbours;

  private final float[][] distances;

  private final SplittableRandom random = new SplittableRandom(1);

  private SameSamples(float[][] points) {
    this.points = points;
    neighbours = new int[points.length][NEIGHBOURS];
    distances = new float[points.length][NEIGHBOURS];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, Float.POSITIVE_INFINITY));
  }

  static boolean canCompare(int samples) {
    return samples > NEIGHBOURS + 1;
  }

  /**
   * Returns groups of two or more of the given samples, each in rising order.
   *
   * @param sketch a row for each bucket, and a column for each sample
   * @param telling whether a sample has enough unusual values for a match to mean anything
   */
  static List<List<Integer>> among(
      int[][] sketch, int[] samples, IntPredicate telling, boolean discrete) {
    float[][] points = new float[samples.length][sketch.length];
    for (int bucket = 0; bucket < sketch.length; bucket++) {
      for (int i = 0; i < samples.length; i++) {
        points[i][bucket] = sketch[bucket][samples[i]];
      }
    }
    SameSamples search = new SameSamples(points);
    boolean few = samples.length <= MOST_FOR_ALL_PAIRS;
    for (int tree = 0; tree < (few ? 1 : TREES); tree++) {
      search.compare(IntStream.range(0, samples.length).toArray(), few ? samples.length : CELL);
    }
    return search.groups(point -> telling.test(samples[point]), discrete).stream()
        .map(group -> group.stream().map(point -> samples[point]).toList())
        .toList();
  }

  private void compare(int[] cell, int largest) {
    if (cell.length > largest) {
      double[] direction = random.doubles(points[0].length, -1, 1).toArray();
      int[] order =
          Order.ascending(
              Arrays.stream(cell).mapToDouble(point -> along(direction, points[point])).toArray());
      // A cut that is always at the median would part the same dense middle every time.
      int cut = random.nextInt(cell.length / 3, 2 * cell.length / 3);
      compare(Arrays.stream(order, 0, cut).map(at -> cell[at]).toArray(), largest);
      compare(Arrays.stream(order, cut, cell.length).map(at -> cell[at]).toArray(), largest);
      return;
    }
    for (int a = 0; a < cell.length; a++) {
      for (int b = 0; b < a; b++) {
        float distance = squaredDistance(points[cell[a]], points[cell[b]]);
        offer(cell[a], cell[b], distance);
        offer(cell[b], cell[a], distance);
      }
    }
  }

  private static double along(double[] direction, float[] point) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum += direction[i] * point[i];
    }
    return sum;
  }

  private static float squaredDistance(float[] one, float[] other) {
    float sum = 0;
    for (int i = 0; i < one.length; i++) {
      float step = one[i] - other[i];
      sum += step * step;
    }
    return sum;
  }

  private void offer(int point, int neighbour, float distance) {
    int[] ids = neighbours[point];
    float[] near = distances[point];
    if (distance >= near[NEIGHBOURS - 1]) {
      return;
    }
    int at = 0;
    for (; near[at] <= distance; at++) {
      if (ids[at] == neighbour) {
        return;
      }
    }
    System.arraycopy(ids, at, ids, at + 1, NEIGHBOURS - 1 - at);
    System.arraycopy(near, at, near, at + 1, NEIGHBOURS - 1 - at);
    ids[at] = neighbour;
    near[at] = distance;
  }

  private List<List<Integer>> groups(IntPredicate telling, boolean discrete) {
    double usual =
        Quantile.of(
            Arrays.stream(distances).mapToDouble(near -> near[REFERENCE - 1]).toArray(), 0.5);
    // In d dimensions, twice as many neighbours lie within 2^(2/d) times the squared distance.
    double growth =
        Quantile.of(
            Arrays.stream(distances)
                .mapToDouble(
                    near ->
                        near[REFERENCE - 1] > 0
                            ? near[NEIGHBOURS - 1] / near[REFERENCE - 1]
                            : Float.MAX_VALUE)
                .toArray(),
            0.5);
    double halfDimension = Math.log(2) / Math.log(Math.max(growth, 1.01));
    double closest =
        Math.min(CLOSE, Math.pow(ALPHA / REFERENCE / points.length, 1 / halfDimension));
    int[] first = IntStream.range(0, points.length).toArray();
    for (int point = 0;
        point < points.length && !(discrete && closest < CLOSEST_DISCRETE);
        point++) {
      for (int k = 0; k < REFERENCE - 1; k++) {
        int other = neighbours[point][k];
        double reference =
            Math.min(
                usual, Math.min(distances[point][REFERENCE - 1], distances[other][REFERENCE - 1]));
        if (other < point
            && distances[point][k] < closest * reference
            && telling.test(point)
            && telling.test(other)) {
          first[point] = Math.min(first[point], first[other]);
        }
      }
    }
    return IntStream.range(0, points.length)
        .boxed()
        .collect(Collectors.groupingBy(point -> first[point], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .toList();
  }
}
