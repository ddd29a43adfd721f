package odpscreen.stats.test;

import java.util.Arrays;
import odpscreen.stats.test.InteractionScorer.Score;

/**
 * Draws treatment again, each patient with their propensity, and counts the scores Σ c·(A* − e) /
 * sqrt(φ*) that biomarkers would then have had. Every biomarker meets the same draws, which keeps
 * their correlation; they follow from the seed and a patient's index in the cohort alone. Not
 * thread-safe.
 *
 * <p>Three devices save most of the n·B additions. The 32 subset sums of five patients are tabled,
 * so a redraw costs one look-up for the five. Each c is rounded to a whole number of units, which
 * lets three biomarkers share a long; that moves a score by about √n / 300,000, in bins of 0.05.
 * And biomarkers are queued until there are many, so that a look-up adds a row, which the JIT
 * vectorises. The sums are exact, so a biomarker's counts don't depend on its neighbours.
 */
public final class Redraws {
  private static final int GROUP = 5;
  private static final int SUBSETS = 1 << GROUP;
  private static final int GROUPS = 6;

  /** How many patients' draws stand in one word. */
  private static final int WORD = GROUP * GROUPS;

  /** With so many longs in a row, a word's tables still fit the processor's second cache. */
  private static final int MAX_PACKS = 64;

  private static final int MAX_QUEUED_LONGS = 1 << 20;
  private static final int LANES = 3;
  private static final int LANE_BITS = 21;

  /** Adding this to a small number leaves it, rounded to a whole one, in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private final RedrawCounts counts;

  /** For each run of {@link #WORD} patients, a word for each redraw; a set bit is treated. */
  private final int[][] words;

  /** 1 / sqrt(φ*), or 0 for a redraw that leaves the arms nothing to compare. */
  private final double[] scales;

  /** For each pack, a long for each patient. */
  private final long[][] packed;

  private final long[] packedMeans;
  private final double[] units;
  private final long[][] tables;

  /** The rows of the tables that hold one patient each. */
  private final long[][] singletonRows = new long[WORD][];

  /** For each redraw, a sum for each pack. */
  private final long[][] sums;

  private int queued;

  public Redraws(InteractionScorer scorer, int redraws, long seed) {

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
    int packs = Math.max(1, Math.min(MAX_PACKS, MAX_QUEUED_LONGS / (indices.length + redraws)));
    packed = new long[packs][words.length * WORD];
    packedMeans = new long[packs];
    units = new double[packs * LANES];
    tables = new long[GROUPS * SUBSETS][packs];
    Arrays.setAll(singletonRows, patient -> tables[row(1 << patient, patient / GROUP)]);
    sums = new long[redraws][packs];
  }

  /** Queues a biomarker, whose score is not needed again once this returns. */
  public void add(Score score) {
    InteractionScorer.ObservedDraw observed = score.draw();
    if (observed == null) {
      for (int draw = 0; draw < scales.length; draw++) {
        counts.add(draw, 0);
      }
      counts.addObserved(0, 0);
      return;
    }
    counts.addObserved(observed.z(), score.zLinear());
    double[] contributions = observed.contributions();
    // By Bernstein's inequality, a sum of variance 1 passes this with a chance under 1e-17.
    double range = 9 + 27 * observed.maxAbsContribution();
    units[queued] = range / (1 << (LANE_BITS - 1));
    double factor = 1 / units[queued];
    int pack = queued / LANES;
    if (queued % LANES == 0) {
      Arrays.fill(packed[pack], 0);
    }
    pack(contributions, factor, packed[pack]);
    packedMeans[pack] =
        (packedMeans[pack] << LANE_BITS) + Math.round(factor * observed.expectedSum());
    if (++queued == units.length) {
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

  private static void pack(double[] contributions, double factor, long[] packed) {
    long zero = Double.doubleToRawLongBits(ROUNDER);
    for (int i = 0; i < contributions.length; i++) {
      packed[i] =
          (packed[i] << LANE_BITS)
              + (Double.doubleToRawLongBits(contributions[i] * factor + ROUNDER) - zero);
    }
  }

  private void countQueued() {
    int packs = (queued + LANES - 1) / LANES;
    for (int word = 0; word < words.length; word++) {
      transpose(word * WORD, packs);
      tabulate(packs);
      for (int draw = 0; draw < sums.length; draw++) {
        lookUp(words[word][draw], tables, packs, sums[draw]);
      }
    }
    for (int draw = 0; draw < sums.length; draw++) {
      count(draw);
      Arrays.fill(sums[draw], 0);
    }
    Arrays.fill(packedMeans, 0);
    queued = 0;
  }

  private void count(int draw) {
    for (int pack = 0; pack * LANES < queued; pack++) {
      long sum = sums[draw][pack] - packedMeans[pack];
      // The last biomarker to come in stands lowest.
      for (int k = Math.min(queued, (pack + 1) * LANES) - 1; k >= pack * LANES; k--) {
        long lowest = sum << (Long.SIZE - LANE_BITS) >> (Long.SIZE - LANE_BITS);
        counts.add(draw, (int) lowest * units[k] * scales[draw]);
        sum = (sum - lowest) >> LANE_BITS;
      }
    }
  }

  /** Copies a word's patients from the packs to the tables, as the subsets of one. */
  private void transpose(int firstPatient, int packs) {
    for (int pack = 0; pack < packs; pack++) {
      long[] patients = packed[pack];
      for (int patient = 0; patient < WORD; patient++) {
        singletonRows[patient][pack] = patients[firstPatient + patient];
      }
    }
  }

  /** A larger subset's sum is that of its lowest patient and the others. The empty one stays 0. */
  private void tabulate(int packs) {
    for (int row = 0; row < tables.length; row++) {
      int subset = row % SUBSETS;
      int lowest = Integer.lowestOneBit(subset);
      if (lowest != subset) {
        sum(tables[row - subset + lowest], tables[row - lowest], packs, tables[row]);
      }
    }
  }

  private static void sum(long[] a, long[] b, int packs, long[] into) {
    for (int pack = 0; pack < packs; pack++) {
      into[pack] = a[pack] + b[pack];
    }
  }

  private static void lookUp(int word, long[][] tables, int packs, long[] sums) {
    long[] a = tables[row(word, 0)];
    long[] b = tables[row(word, 1)];
    long[] c = tables[row(word, 2)];
    long[] d = tables[row(word, 3)];
    long[] e = tables[row(word, 4)];
    long[] f = tables[row(word, 5)];
    for (int pack = 0; pack < packs; pack++) {
      sums[pack] += (a[pack] + b[pack]) + (c[pack] + d[pack]) + (e[pack] + f[pack]);
    }
  }

  private static int row(int word, int group) {
    return group * SUBSETS + ((word >>> (group * GROUP)) & (SUBSETS - 1));
  }
}
