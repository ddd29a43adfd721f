package odpscreen.stats.test;

import java.util.Arrays;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.SubsetSums;
import odpscreen.stats.model.Batch;
import odpscreen.stats.test.InteractionScorer.Score;

/**
 * Draws treatment again, each patient with their propensity, and counts the scores Σ c·(A* − e) /
 * sqrt(φ*) that biomarkers would then have had. Every biomarker meets the same draws, which keeps
 * their correlation; they follow from the seed and a patient's index in the cohort alone. Not
 * thread-safe.
 *
 * <p>The scores are only binned, so each c is rounded to a whole number of units, and three
 * biomarkers share a long. That moves a score by about √n / 300,000, in bins of 0.05. Biomarkers
 * wait until they fill a row of longs for each patient, and the kernel then adds up {@link
 * SubsetSums} of those rows. The sums are exact, so a biomarker's counts don't depend on its
 * neighbours.
 */
public final class Redraws {
  private static final int ROW = Kernel.ROW;
  private static final int WORD = SubsetSums.WORD;
  private static final int IN_A_LONG = 3;
  private static final int BITS = 21;

  private final InteractionScorer scorer;
  private final Batch batch;
  private final RedrawCounts counts;

  /** For each run of {@link #WORD} patients, a word for each redraw; a set bit is treated. */
  private final int[][] words;

  /** 1 / sqrt(φ*), or 0 for a redraw that leaves the arms nothing to compare. */
  private final double[] scales;

  /** A row for each patient. The kth to wait is in column k % ROW, the first of them lowest. */
  private final long[] rows;

  /** A row for each redraw. */
  private final long[] sums;

  private final long[] tables = new long[SubsetSums.TABLES];
  private final long[] means = new long[ROW];
  private final double[] factors;
  private final double[] zeros;

  /** The unit of each place in the queue; NaN where an idle lane took it. */
  private final double[] units = new double[IN_A_LONG * ROW];

  private final int[] unpacked = new int[units.length];
  private int queued;

  public Redraws(InteractionScorer scorer, int redraws, long seed) {
    this.scorer = scorer;
    batch = scorer.batch();
    counts = new RedrawCounts(redraws);
    int[] indices = scorer.indices();
    double[] propensity = scorer.propensity();
    words = new int[(indices.length + WORD - 1) / WORD][redraws];
    scales = new double[redraws];
    double[] centredTreatment = new double[indices.length];
    for (int draw = 0; draw < redraws; draw++) {
      for (int i = 0; i < indices.length; i++) {
        double chance = uniform(seed, indices[i], draw);
        // Read from the first patient's arm, so that swapping the arms' names changes no draw.
        int treated = (scorer.firstIsTreated() ? chance : 1 - chance) < propensity[i] ? 1 : 0;
        words[i / WORD][draw] |= treated << (i % WORD);
        centredTreatment[i] = treated - propensity[i];
      }
      double phi = scorer.phi(centredTreatment);
      scales[draw] = phi >= InteractionScorer.MIN_PHI ? 1 / Math.sqrt(phi) : 0;
    }
    rows = new long[words.length * WORD * ROW];
    sums = new long[redraws * ROW];
    factors = new double[batch.width()];
    zeros = new double[indices.length];
  }

  /** Queues the batch that was just scored. */
  public void addBatch() {
    int shift = BITS * (queued / ROW);
    int column = queued % ROW;
    for (int lane = 0; lane < batch.width(); lane++) {
      Score score = lane < batch.size() ? scorer.of(lane) : null;
      InteractionScorer.ObservedDraw observed = score == null ? null : score.draw();
      if (score == null || observed == null) {
        // Its contributions may be anything, and share their longs with other biomarkers'.
        batch.insert(zeros, lane, scorer.contributions());
        units[queued++] = score == null ? Double.NaN : 0;
        if (score != null) {
          counts.addObserved(0, 0);
        }
        continue;
      }
      counts.addObserved(observed.z(), score.zLinear());
      // By Bernstein's inequality, a sum of variance 1 passes this with a chance under 1e-17.
      double range = 9 + 27 * observed.maxAbsContribution();
      double unit = range / (1 << (BITS - 1));
      units[queued++] = unit;
      factors[lane] = observed.scale() / unit;
      means[column + lane] += Math.round(observed.expectedSum() / unit) << shift;
    }
    Kernel kernel = batch.kernel();
    kernel.inStretches(
        zeros.length,
        (from, to) -> kernel.pack(scorer.contributions(), factors, from, to, rows, column, shift));
    if (queued == units.length) {
      countQueued();
    }
  }

  /** Counts the biomarkers still in the queue, and returns the counts of all. */
  public RedrawCounts counts() {
    countQueued();
    return counts;
  }

  /** Uniform on [0, 1), by SplitMix64, spelled out so that no Java version can change a result. */
  static double uniform(long seed, int patient, int draw) {
    long bits = mix(mix(seed) + 0x9E3779B97F4A7C15L * (((long) draw << 32) + patient + 1));
    return (double) (bits >>> 11) * 0x1p-53;
  }

  private static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  private void countQueued() {
    for (int word = 0; queued > 0 && word < words.length; word++) {
      batch.kernel().addSubsets(rows, word * WORD, words[word], tables, sums);
    }
    for (int draw = 0; draw < scales.length; draw++) {
      count(draw);
    }
    Arrays.fill(rows, 0);
    Arrays.fill(sums, 0);
    Arrays.fill(means, 0);
    queued = 0;
  }

  private void count(int draw) {
    for (int column = 0; column < ROW; column++) {
      long sum = sums[draw * ROW + column] - means[column];
      for (int k = column; k < units.length; k += ROW) {
        long lowest = sum << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
        unpacked[k] = (int) lowest;
        sum = (sum - lowest) >> BITS;
      }
    }
    counts.add(draw, unpacked, units, queued, scales[draw]);
  }
}
