package odpscreen.data.tile;

import java.util.Arrays;
import java.util.function.Supplier;
import odpscreen.base.choice.Transform;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.error.InputException;
import org.apache.commons.math3.special.Erf;

/** Filters, transforms, fills in, centres and scales one biomarker at a time. Not thread-safe. */
public final class Standardiser {
  private final int minMinorAlleles;
  private final Transform transform;
  private final double maxMissing;
  private final int[] stratum;
  private final double[] firsts;
  private final double[] sums;
  private final int[] counts;
  private double maxAbs;
  private double mean;
  private double sd;
  private int missing;
  private boolean counted;
  private double betweenStrata;
  private double min;
  private double max;
  private double[] sorted = new double[0];
  private double[] quantiles = new double[0];

  /** Fills in and centres over all patients together. */
  public Standardiser(Preprocessing preprocessing) {
    this(preprocessing, new int[0]);
  }

  /** Fills in and centres within these patients' strata, unless the preprocessing says overall. */
  public Standardiser(Preprocessing preprocessing, Patients patients) {
    this(preprocessing, preprocessing.centredWithin(patients));
  }

  private Standardiser(Preprocessing preprocessing, int[] stratum) {
    int strata = 1 + Arrays.stream(stratum).max().orElse(0);
    minMinorAlleles = preprocessing.minMinorAlleles();
    // Log-cpm needs all biomarkers, so it was done as the matrix was read.
    Transform asked = preprocessing.transform();
    transform = asked == Transform.LOG_CPM ? Transform.NONE : asked;
    maxMissing = preprocessing.maxMissing();
    this.stratum = stratum;
    firsts = new double[strata];
    sums = new double[strata];
    counts = new int[strata];
  }

  /** Reads a tile's row into {@code x}, and standardises it. */
  public Status standardise(Tile tile, int row, double[] x) {
    tile.copy(row, x);
    Labels labels = tile.labels();
    if (labels.has(row, RowMark.NOT_A_BIOMARKER)) {
      summarise(x);
      mean = Double.NaN;
      sd = Double.NaN;
      return Status.NOT_A_BIOMARKER;
    }
    int[] calls = tile.countCalls(row);
    Status status =
        standardise(
            () -> labels.get(row, 0),
            x,
            calls == null ? summarise(x) : summarise(calls, x.length),
            tile.holdsCalls(row));
    return status == Status.OK && labels.has(row, RowMark.NEVER_COUNTED) ? Status.CONSTANT : status;
  }

  /** Leaves {@code x} with mean 0 and standard deviation 1 if the status is {@code OK}. */
  public Status standardise(String name, double[] x) {
    return standardise(() -> name, x, summarise(x), false);
  }

  private Status standardise(Supplier<String> name, double[] x, double rawSum, boolean knownCalls) {
    int n = x.length;
    double sum = rawSum;
    int present = n - missing;
    boolean rare = minMinorAlleles > 0 && minorAlleles(name, sum, present) < minMinorAlleles;
    if (transform != Transform.NONE && present > 0) {
      transform(name, x, present);
      sum = summarise(x);
    }
    mean = min == max ? min : sum / present;
    counted = (knownCalls && transform == Transform.NONE) || holdsCalls(x);
    betweenStrata = 0;
    maxAbs = min < max ? (counts.length > 1 ? centreWithinStrata(x) : centre(x)) : 0;
    boolean constant = maxAbs == 0;
    sd = present == 0 ? Double.NaN : constant ? 0 : scale(x);
    if (present == 0 || (double) missing / n > maxMissing) {
      return Status.TOO_MANY_MISSING;
    }
    if (constant) {
      return Status.CONSTANT;
    }
    if (rare) {
      return Status.LOW_ALLELE_COUNT;
    }
    return sd > 0 && sd < Double.POSITIVE_INFINITY ? Status.OK : Status.SINGULAR;
  }

  /** Only transforms a biomarker, in place; a missing value stays so. */
  public void transform(String name, double[] x) {
    summarise(x);
    if (transform != Transform.NONE && missing < x.length) {
      transform(() -> name, x, x.length - missing);
    }
  }

  /** The last biomarker's mean, after any transform. */
  public double mean() {
    return mean;
  }

  /**
   * The last biomarker's standard deviation within strata, after any transform and with missing
   * values at the mean.
   */
  public double sd() {
    return sd;
  }

  /**
   * Whether the last biomarker, after any transform, had no value but 0, 1 and 2. Its effect is
   * then given for one carrier or allele.
   */
  public boolean isCounted() {
    return counted;
  }

  /** The unit for which the last biomarker's effect is given, in its standard deviations. */
  public double effectUnit() {
    return counted ? 1 / sd : 1;
  }

  /** The share of the last biomarker's variance that centring within strata took out. */
  public double betweenStrata(int patients) {
    return betweenStrata == 0 ? 0 : betweenStrata / (betweenStrata + sd * sd * (patients - 1));
  }

  private static boolean holdsCalls(double[] x) {
    for (double value : x) {
      if (value != 0 && value != 1 && value != 2 && !Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  public int missing() {
    return missing;
  }

  /** The largest absolute value of the last biomarker, once standardised. */
  public double maxAbs() {
    return maxAbs / sd;
  }

  /** Counts the missing values, finds the range of the others, and returns their sum. */
  private double summarise(double[] x) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : x) {
      if (value < low) {
        low = value;
      }
      if (value > high) {
        high = value;
      }
    }
    min = low;
    max = high;
    missing = 0;
    double sum = Vectors.sum(x, x.length);
    if (Double.isNaN(sum)) {
      sum = 0;
      for (double value : x) {
        if (Double.isNaN(value)) {
          missing++;
        } else {
          sum += value;
        }
      }
    }
    return sum;
  }

  /** Finds the missing count, range and sum from how many of n patients have 0, 1 and 2 copies. */
  private double summarise(int[] calls, int n) {
    missing = n - calls[0] - calls[1] - calls[2];
    min = Double.POSITIVE_INFINITY;
    max = Double.NEGATIVE_INFINITY;
    for (int copies = 0; copies < calls.length; copies++) {
      if (calls[copies] > 0) {
        min = Math.min(min, copies);
        max = copies;
      }
    }
    return calls[1] + 2.0 * calls[2];
  }

  /** Centres x and fills it in, and returns its largest absolute value. */
  private double centre(double[] x) {
    double centre = mean;
    for (int i = 0; i < x.length; i++) {
      x[i] -= centre;
    }
    for (int i = 0; missing > 0 && i < x.length; i++) {
      x[i] = Double.isNaN(x[i]) ? 0 : x[i];
    }
    return Math.max(max - mean, mean - min);
  }

  /**
   * Subtracts each stratum's first value before its mean, so that a constant stratum comes to
   * exactly 0.
   */
  private double centreWithinStrata(double[] x) {
    Arrays.fill(sums, 0);
    Arrays.fill(counts, 0);
    for (int i = 0; i < x.length; i++) {
      int s = stratum[i];
      if (!Double.isNaN(x[i])) {
        if (counts[s]++ == 0) {
          firsts[s] = x[i];
        }
        x[i] -= firsts[s];
        sums[s] += x[i];
      }
    }
    for (int s = 0; s < sums.length; s++) {
      sums[s] /= counts[s];
      double shift = firsts[s] + sums[s] - mean;
      betweenStrata += counts[s] == 0 ? 0 : counts[s] * shift * shift;
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = Double.isNaN(x[i]) ? 0 : x[i] - sums[stratum[i]];
    }
    return Vectors.maxAbs(x, x.length);
  }

  private static double scale(double[] x) {
    double deviation = Math.sqrt(Vectors.dot(x, x, x.length) / (x.length - 1));
    Vectors.scale(x, 1 / deviation, x.length, x);
    return deviation;
  }

  private double minorAlleles(Supplier<String> name, double sum, int present) {
    if (min < 0 || max > 2) {
      throw new InputException(
          "--min-mac needs allele counts from 0 to 2, but biomarker %s has the value %s. Leave the flag out."
              .formatted(Words.quote(name.get()), min < 0 ? min : max));
    }
    return Math.min(sum, 2.0 * present - sum);
  }

  private void transform(Supplier<String> name, double[] x, int present) {
    if (transform == Transform.RANK_NORMAL) {
      rankNormal(x, present);
      return;
    }
    if (transform == Transform.LOG2_EXACT) {
      if (min <= 0) {
        throw noLogarithm("biomarker " + Words.quote(name.get()), min);
      }
      for (int i = 0; i < x.length; i++) {
        x[i] = Math.log(x[i]) / Math.log(2);
      }
      return;
    }
    if (min < 0) {
      throw new InputException(
          "--transform log2 needs values of 0 or more, but biomarker %s has %s. If that is a code for missing, name it with --biomarker-missing; if the values are logs already, leave --transform out."
              .formatted(Words.quote(name.get()), min));
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.log1p(x[i]) / Math.log(2);
    }
  }

  /** The error for a value of 0 or less under log2-exact. {@code place} says where it stands. */
  public static InputException noLogarithm(String place, double value) {
    return new InputException(
        "--transform log2-exact needs values above 0, but %s has %s. "
                .formatted(place, Words.exact(value))
            + (value == 0
                ? "If 0 means below detection, pass --biomarker-missing 0 --biomarker-blank half-min; if it means not measured, --biomarker-missing 0 alone. If it is a true 0, as among counts and TPM, use --transform log2, which adds 1."
                : "If that is a code for missing, name it with --biomarker-missing; if the values are logs already, leave --transform out."));
  }

  private void rankNormal(double[] x, int present) {
    if (sorted.length != x.length) {
      sorted = new double[x.length];
    }
    if (quantiles.length != 2 * present) {
      quantiles = Vectors.filled(2 * present, Double.NaN);
    }
    System.arraycopy(x, 0, sorted, 0, x.length);
    Arrays.sort(sorted);
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i])) {
        // Twice (mean rank - 1/2), a whole number also among ties.
        int position =
            Order.countBelow(sorted, present, x[i])
                + Order.countBelow(sorted, present, Math.nextUp(x[i]));
        if (Double.isNaN(quantiles[position])) {
          quantiles[position] = Math.sqrt(2) * Erf.erfInv((double) (position - present) / present);
        }
        x[i] = quantiles[position];
      }
    }
  }
}
