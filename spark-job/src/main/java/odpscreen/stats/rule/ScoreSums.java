package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import odpscreen.base.choice.Transform;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.engine.Matrix;

/**
 * A score summed over its terms for each patient, with what was seen of the values on the way.
 * Addends are rounded to multiples of 2⁻³⁴, whose sums are exact, so that no score depends on how
 * the terms were spread over tasks.
 */
public final class ScoreSums implements Serializable {
  /** The fewest values from which a mean, a deviation or ranks are taken. */
  public static final int LEAST_COHORT = 10;

  private static final long serialVersionUID = 1L;
  private static final double GRID = 0x1p34;

  /** One term's values, transformed, among these patients. */
  public static final class Seen implements Serializable {
    private static final long serialVersionUID = 1L;

    public final int term;
    public final int present;
    public final double mean;
    public final double sd;
    public final boolean used;

    Seen(int term, int present, double mean, double sd, boolean used) {
      this.term = term;
      this.present = present;
      this.mean = mean;
      this.sd = sd;
      this.used = used;
    }
  }

  public final List<Seen> seen = new ArrayList<>();

  /** Of share·(x − mean)/sd, a share being a weight over the sum of the weights' sizes. */
  public double[] sums = {};

  /** The sizes of the shares for which a patient has a value. */
  public double[] present = {};

  /** The most deviations by which any of a patient's values lies from its mean. */
  public double[] farthest = {};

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
    List<NamedRows.Place> places = rows.places();
    Map<NamedRows.Place, List<Alignment.Match>> byPlace =
        matches.stream().collect(Collectors.groupingBy(match -> places.get(match.row())));
    int n = rows.patients();
    ScoreSums total =
        rows.kept()
            .reduce(
                tiles -> {
                  ScoreSums part = new ScoreSums();
                  Adder adder = new Adder(signature, restandardise, part);
                  tiles.forEachRemaining(kept -> adder.addTile(kept, byPlace, n));
                  return part;
                },
                3L * n * Double.BYTES,
                ScoreSums::merged);
    total.makeRoom(n);
    total.seen.sort(Comparator.comparingInt(seen -> seen.term));
    return total;
  }

  /** Adds terms that are 0 for every patient. */
  public void addZeros(Signature signature, List<Integer> terms, boolean restandardise) {
    Adder adder = new Adder(signature, restandardise, this);
    terms.forEach(term -> adder.add(term, new double[sums.length]));
  }

  public static double onGrid(double addend) {
    return Math.rint(addend * GRID) / GRID;
  }

  /** A task that meets no term returns no array. */
  private void makeRoom(int patients) {
    if (sums.length < patients) {
      sums = new double[patients];
      present = new double[patients];
      farthest = new double[patients];
    }
  }

  private ScoreSums merged(ScoreSums part) {
    makeRoom(part.sums.length);
    seen.addAll(part.seen);
    for (int i = 0; i < part.sums.length; i++) {
      sums[i] += part.sums[i];
      present[i] += part.present[i];
      farthest[i] = Math.max(farthest[i], part.farthest[i]);
    }
    return this;
  }

  private static final class Adder {
    private final Signature signature;
    private final double[] shares;
    private final boolean restandardise;
    private final ScoreSums into;
    private final Standardiser transformer;
    private final Standardiser moments = new Standardiser(Preprocessing.NONE);

    Adder(Signature signature, boolean restandardise, ScoreSums into) {
      this.signature = signature;
      this.restandardise = restandardise;
      this.into = into;
      shares = signature.shares();
      transformer = signature.transformer();
    }

    void addTile(
        NamedRows.Kept kept, Map<NamedRows.Place, List<Alignment.Match>> byPlace, int patients) {
      for (int row = 0; row < kept.rows.length; row++) {
        NamedRows.Place place = new NamedRows.Place(kept.tile.order(), kept.rows[row]);
        for (Alignment.Match match : byPlace.getOrDefault(place, List.of())) {
          double[] x = new double[patients];
          kept.tile.copy(row, x);
          add(
              match.term(),
              match.reversed() ? Arrays.stream(x).map(count -> 2 - count).toArray() : x);
        }
      }
    }

    private void add(int place, double[] x) {
      Term term = signature.terms().get(place);
      transformer.transform(term.name(), x);
      moments.standardise(term.name(), x.clone());
      int present = x.length - moments.missing();
      boolean needsCohort = restandardise || signature.transform() == Transform.RANK_NORMAL;
      boolean used = needsCohort ? present >= LEAST_COHORT && moments.sd() > 0 : present > 0;
      into.seen.add(new Seen(place, present, moments.mean(), moments.sd(), used));
      if (!used) {
        return;
      }
      double mean = restandardise ? moments.mean() : term.mean();
      double sd = restandardise ? moments.sd() : term.sd();
      double size = sizeOnGrid(shares[place]);
      into.makeRoom(x.length);
      for (int i = 0; i < x.length; i++) {
        if (!Double.isNaN(x[i])) {
          double deviations = (x[i] - mean) / sd;
          into.sums[i] += onGrid(shares[place] * deviations);
          into.present[i] += size;
          into.farthest[i] = Math.max(into.farthest[i], Math.abs(deviations));
        }
      }
    }
  }

  /** Rounded up, so that a term which is present never counts for nothing. */
  public static double sizeOnGrid(double share) {
    return Math.ceil(Math.abs(share) * GRID) / GRID;
  }
}
