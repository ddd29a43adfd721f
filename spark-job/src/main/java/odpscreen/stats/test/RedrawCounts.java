package odpscreen.stats.test;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The z-scores of many biomarkers under each redraw of treatment, and under the draw that was
 * observed: their counts in {@link ZBins}, and their sum of squares. All are whole numbers, so they
 * add up alike however the biomarkers are split.
 */
public final class RedrawCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A z counts as the middle of its 256th of a bin, which treats both signs alike. */
  private static final int FRACTION_BITS = 8;

  private static final int UNITS = 20 << FRACTION_BITS;

  /** With z held within 64, no sum overflows. */
  private static final int LIMIT = 64 * UNITS;

  private final int[] counts;
  private final long[] squares;

  /** The sum of squares of the observed scores in the second test. */
  private long secondSquares;

  /** Starts with no biomarker counted. */
  public RedrawCounts(int redraws) {
    counts = new int[(redraws + 1) * ZBins.COUNT];
    squares = new long[redraws + 1];
  }

  /** The number of redraws. They are numbered from 0, and the observed draw has this number. */
  public int redraws() {
    return squares.length - 1;
  }

  /** Counts a biomarker's score in one of the redraws. */
  public void add(int draw, double z) {
    squares[draw] += tally(draw, z);
  }

  /** Counts some scores, each a sum times its unit and the scale. One with no unit is left out. */
  void add(int draw, int[] sums, double[] unitOf, int count, double scale) {
    long sumOfSquares = 0;
    for (int k = 0; k < count; k++) {
      if (!Double.isNaN(unitOf[k])) {
        sumOfSquares += tally(draw, sums[k] * unitOf[k] * scale);
      }
    }
    squares[draw] += sumOfSquares;
  }

  /** Returns the score's square. */
  private long tally(int draw, double z) {
    int units = (int) (z * UNITS + LIMIT) - LIMIT;
    int bin = (units >> FRACTION_BITS) + ZBins.COUNT / 2;
    if (bin < 0 || bin >= ZBins.COUNT) {
      units = units(z);
      bin = units < 0 ? 0 : ZBins.COUNT - 1;
    }
    counts[draw * ZBins.COUNT + bin]++;
    return square(units);
  }

  /** Counts a biomarker's observed scores, in the first test and in the second. */
  public void addObserved(double z, double secondZ) {
    add(redraws(), z);
    secondSquares += square(units(secondZ));
  }

  private static int units(double z) {
    return Math.max(0, Math.min(2 * LIMIT - 1, (int) (z * UNITS + LIMIT))) - LIMIT;
  }

  /** (units + 1/2)², less the 1/4 that all have. */
  private static long square(int units) {
    return (long) units * (units + 1);
  }

  /** Takes in the counts of other biomarkers, and returns this. */
  public RedrawCounts addAll(RedrawCounts others) {
    Arrays.setAll(counts, i -> counts[i] + others.counts[i]);
    Arrays.setAll(squares, i -> squares[i] + others.squares[i]);
    secondSquares += others.secondSquares;
    return this;
  }

  public int[] histogram(int draw) {
    return Arrays.copyOfRange(counts, draw * ZBins.COUNT, (draw + 1) * ZBins.COUNT);
  }

  /**
   * The overdispersion test: the proportion of all sums of squares, the observed among them, that
   * are at least the observed. That is the lesser of the two tests', so the scores must be
   * overdispersed in both.
   */
  public double overdispersionP() {
    long observed = Math.min(squares[redraws()], secondSquares);
    long asWide = Arrays.stream(squares, 0, redraws()).filter(sum -> sum >= observed).count();
    return (asWide + 1.0) / squares.length;
  }
}
