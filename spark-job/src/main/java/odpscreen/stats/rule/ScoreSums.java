package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import odpscreen.base.choice.Transform;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.engine.Matrix;

/**
 * A score summed over its terms for each patient, with the moments of each term's values. Addends
 * are rounded to multiples of 2⁻³⁴, whose sums are exact, so that no score depends on how the terms
 * were divided among tasks.
 */
public final class ScoreSums implements Serializable {
  /** A mean, a standard deviation or ranks are taken from no fewer values than this. */
  public static final int MIN_COHORT = 10;

  private static final long serialVersionUID = 1L;
  private static final double GRID = 0x1p34;

  /**
   * The moments of one term's transformed values among these patients, and whether it entered the
   * score.
   */
  public static final class TermMoments implements Serializable {
    private static final long serialVersionUID = 1L;

    public final int term;
    public final int present;
    public final double mean;
    public final double sd;
    public final boolean used;

    TermMoments(int term, int present, double mean, double sd, boolean used) {
      this.term = term;
      this.present = present;
      this.mean = mean;
      this.sd = sd;
      this.used = used;
    }
  }

  public final List<TermMoments> moments = new ArrayList<>();

  /** Each patient's sum of w·(x − mean)/sd, where w is a term's normalised weight. */
  public double[] sums = {};

  /** Each patient's sum of |w| over the terms for which they have a value. */
  public double[] present = {};

  /** For each patient, the most standard deviations by which any value lies from its mean. */
  public double[] farthest = {};

  /**
   * For each patient, the least and the greatest of the values as they were read, and how many
   * there are.
   */
  double[] least = {};

  double[] greatest = {};
  int[] counted = {};

  /** Scores patients whose biomarkers are named as in training, and have no annotations. */
  public static double[] scores(Signature signature, Matrix matrix) {
    return scores(signature, NamedRows.read(matrix, signature.names(), true));
  }

  static double[] scores(Signature signature, NamedRows rows) {
    Alignment alignment = Alignment.of(signature.terms(), rows.labels(), true);
    return Vectors.times(signature.scale(), of(signature, rows, alignment.matches(), false).sums);
  }

  /** Sums the matched terms. */
  public static ScoreSums of(
      Signature signature, NamedRows rows, List<Alignment.Match> matches, boolean restandardise) {
    List<Address> positions = rows.positions();
    Map<Address, List<Alignment.Match>> byPosition =
        matches.stream().collect(Collectors.groupingBy(match -> positions.get(match.row())));
    int n = rows.patients();
    ScoreSums total =
        rows.kept()
            .reduce(
                tiles -> {
                  ScoreSums part = new ScoreSums();
                  Adder adder = new Adder(signature, restandardise, part);
                  tiles.forEachRemaining(kept -> adder.addTile(kept, byPosition, n));
                  return part;
                },
                6L * n * Double.BYTES,
                ScoreSums::merged);
    total.allocate(n);
    total.moments.sort(Comparator.comparingInt(one -> one.term));
    return total;
  }

  /** Adds terms that the input has no row for, each with the values that this stands for. */
  public void addUnlisted(
      Signature signature,
      List<Integer> terms,
      IntFunction<double[]> values,
      boolean restandardise) {
    Adder adder = new Adder(signature, restandardise, this);
    terms.forEach(term -> adder.add(term, values.apply(term)));
  }

  public static double onGrid(double addend) {
    return Math.rint(addend * GRID) / GRID;
  }

  /** Allocates the sums late, so that a task that meets no term returns no arrays. */
  private void allocate(int patients) {
    if (sums.length < patients) {
      sums = new double[patients];
      present = new double[patients];
      farthest = new double[patients];
      least = Vectors.filled(patients, Double.POSITIVE_INFINITY);
      greatest = Vectors.filled(patients, Double.NEGATIVE_INFINITY);
      counted = new int[patients];
    }
  }

  private ScoreSums merged(ScoreSums part) {
    allocate(part.sums.length);
    moments.addAll(part.moments);
    for (int i = 0; i < part.sums.length; i++) {
      sums[i] += part.sums[i];
      present[i] += part.present[i];
      farthest[i] = Math.max(farthest[i], part.farthest[i]);
      least[i] = Math.min(least[i], part.least[i]);
      greatest[i] = Math.max(greatest[i], part.greatest[i]);
      counted[i] += part.counted[i];
    }
    return this;
  }

  private static final class Adder {
    private final Signature signature;
    private final double[] normalisedWeights;
    private final boolean restandardise;
    private final ScoreSums into;
    private final Standardiser transformer;
    private final Standardiser moments = new Standardiser(Preprocessing.NONE);

    Adder(Signature signature, boolean restandardise, ScoreSums into) {
      this.signature = signature;
      this.restandardise = restandardise;
      this.into = into;
      normalisedWeights = signature.normalisedWeights();
      transformer = signature.transformer();
    }

    void addTile(
        NamedRows.TileRows kept, Map<Address, List<Alignment.Match>> byPosition, int patients) {
      for (int row = 0; row < kept.rows.length; row++) {
        Address position = new Address(kept.order, kept.rows[row]);
        for (Alignment.Match match : byPosition.getOrDefault(position, List.of())) {
          double[] x = new double[patients];
          Objects.requireNonNull(kept.values).copy(row, x);
          addRange(x);
          add(
              match.term(),
              match.reversed() ? Arrays.stream(x).map(count -> 2 - count).toArray() : x);
        }
      }
    }

    private void addRange(double[] x) {
      into.allocate(x.length);
      for (int i = 0; i < x.length; i++) {
        if (!Double.isNaN(x[i])) {
          into.least[i] = Math.min(into.least[i], x[i]);
          into.greatest[i] = Math.max(into.greatest[i], x[i]);
          into.counted[i]++;
        }
      }
    }

    private void add(int index, double[] x) {
      Term term = signature.terms().get(index);
      Arrays.setAll(x, i -> term.filled(x[i]));
      transformer.transform(term.name(), x);
      moments.standardise(term.name(), x.clone());
      int present = x.length - moments.missing();
      boolean needsCohort = restandardise || signature.transform() == Transform.RANK_NORMAL;
      boolean used = needsCohort ? present >= MIN_COHORT && moments.sd() > 0 : present > 0;
      into.moments.add(new TermMoments(index, present, moments.mean(), moments.sd(), used));
      if (!used) {
        return;
      }
      double mean = restandardise ? moments.mean() : term.mean();
      double sd = restandardise ? moments.sd() : term.sd();
      double size = sizeOnGrid(normalisedWeights[index]);
      into.allocate(x.length);
      for (int i = 0; i < x.length; i++) {
        if (!Double.isNaN(x[i])) {
          double deviations = (x[i] - mean) / sd;
          into.sums[i] += onGrid(normalisedWeights[index] * deviations);
          into.present[i] += size;
          into.farthest[i] = Math.max(into.farthest[i], Math.abs(deviations));
        }
      }
    }
  }

  /** Rounds a weight's size up, so that a term which is present never counts for nothing. */
  public static double sizeOnGrid(double share) {
    return Math.ceil(Math.abs(share) * GRID) / GRID;
  }
}
