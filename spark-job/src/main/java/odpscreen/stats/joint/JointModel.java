package odpscreen.stats.joint;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Floats;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Candidate;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;

/**
 * Fits the sparse regression to each of several training sets. One pass over the matrix makes their
 * shortlists, a second sends each list's values to one task, and that task samples. The driver sees
 * no values.
 *
 * <p>Which biomarkers are usable, their transform and the means that fill their gaps use no outcome
 * and no arm, so they come from all patients.
 */
public enum JointModel {
  /** Main effects alone. */
  PROGNOSTIC(EffectPattern.PROGNOSTIC, 1_000, 60),
  /** Main effects and interactions. */
  PREDICTIVE(EffectPattern.ALL, 5_000, 200);

  /** A sampler holds no more values than this, so a study of many patients has a shorter list. */
  private static final int MOST_VALUES = 20_000_000;

  @SuppressWarnings("ImmutableEnumChecker") // List.of made it.
  private final List<EffectPattern> patterns;

  private final int longestList;
  private final int sweeps;

  /** One biomarker on one set's shortlist, on its way to that set's sampler. */
  private static final class Shortlisted implements Serializable {
    private static final long serialVersionUID = 1L;

    final int set;
    final int rank;
    final Candidate biomarker;
    final float[] values;

    /** The biomarker's overall deviation, in units of {@link #values}. */
    final double overallSd;

    Shortlisted(int set, int rank, Candidate biomarker, float[] values, double overallSd) {
      this.set = set;
      this.rank = rank;
      this.biomarker = biomarker;
      this.values = values;
      this.overallSd = overallSd;
    }
  }

  JointModel(List<EffectPattern> patterns, int longestList, int sweeps) {
    this.patterns = patterns;
    this.longestList = longestList;
    this.sweeps = sweeps;
  }

  private int listLength(int patients) {
    return Math.max(1, Math.min(longestList, MOST_VALUES / patients));
  }

  /** The memory that one set's shortlisted values take. */
  public long bytes(int patients, int biomarkers) {
    return (long) Float.BYTES * patients * Math.min(biomarkers, listLength(patients));
  }

  /**
   * Reads the matrix twice, so it should be cached. The fits follow from the seed, and never from
   * the engine.
   */
  public List<JointFit> fit(Matrix matrix, Patients patients, List<TrainingSet> sets, long seed) {
    int n = patients.size();
    Preprocessing preprocessing = matrix.preprocessing();
    List<TopBiomarkers> lists =
        matrix
            .tiles()
            .reduce(
                tiles -> shortlist(tiles, patients, preprocessing, sets),
                (long) sets.size() * listLength(n) * TopBiomarkers.ENTRY_BYTES,
                (all, part) ->
                    IntStream.range(0, sets.size())
                        .mapToObj(set -> all.get(set).merge(part.get(set)))
                        .toList());
    Map<Address, int[]> ranks = ranks(lists);
    int[] usable = lists.stream().mapToInt(TopBiomarkers::offered).toArray();
    long[] seeds = new SplittableRandom(seed).split().longs(sets.size()).toArray();
    List<JointFit> fits =
        new ArrayList<>(
            Collections.nCopies(
                sets.size(), new JointFit(-1, new Candidate[0], new double[0], new double[n])));
    matrix
        .tiles()
        .flatMap(tile -> shortlisted(tile, ranks, patients, preprocessing, sets))
        .regroup(
            one -> one.set,
            sets.size(),
            list -> {
              int set = list.get(0).set;
              return sample(list, sets.get(set), usable[set], seeds[set]);
            })
        .collect(500L * listLength(n) + (long) Double.BYTES * n, fit -> fits.set(fit.set, fit));
    return fits;
  }

  private List<TopBiomarkers> shortlist(
      Iterator<Tile> tiles,
      Patients patients,
      Preprocessing preprocessing,
      List<TrainingSet> sets) {
    List<TopBiomarkers> lists = new ArrayList<>();
    sets.forEach(set -> lists.add(new TopBiomarkers(listLength(patients.size()))));
    Standardiser standardiser = new Standardiser(preprocessing, patients);
    double[] x = new double[patients.size()];
    double[] buffer = new double[x.length];
    tiles.forEachRemaining(
        tile -> {
          for (int row = 0; row < tile.size(); row++) {
            if (standardiser.standardise(tile, row, x) != Status.OK) {
              continue;
            }
            for (int set = 0; set < sets.size(); set++) {
              double strength = sets.get(set).strength(x, buffer);
              if (!Double.isNaN(strength)) {
                lists.get(set).offer(tile.order(), row, strength);
              }
            }
          }
        });
    lists.forEach(TopBiomarkers::trim);
    return lists;
  }

  /**
   * Gives each shortlisted biomarker its rank on every list, from 1, or 0 where it is not on that
   * one.
   */
  private static Map<Address, int[]> ranks(List<TopBiomarkers> lists) {
    Map<Address, int[]> ranks = new HashMap<>();
    for (int set = 0; set < lists.size(); set++) {
      int rank = 0;
      for (Address address : lists.get(set).addresses()) {
        ranks.computeIfAbsent(address, key -> new int[lists.size()])[set] = ++rank;
      }
    }
    return ranks;
  }

  private static List<Shortlisted> shortlisted(
      Tile tile,
      Map<Address, int[]> ranks,
      Patients patients,
      Preprocessing preprocessing,
      List<TrainingSet> sets) {
    Standardiser withinStrata = new Standardiser(preprocessing, patients);
    Standardiser overall = new Standardiser(preprocessing);
    double[] read = new double[patients.size()];
    double[] x = new double[read.length];
    double[] values = new double[read.length];
    List<Shortlisted> found = new ArrayList<>();
    for (int row = 0; row < tile.size(); row++) {
      int[] rank = ranks.get(new Address(tile.order(), row));
      if (rank == null) {
        continue;
      }
      tile.copy(row, read);
      withinStrata.standardise(tile, row, x);
      for (int set = 0; set < rank.length; set++) {
        if (rank[set] > 0) {
          double sd = withinStrata.sd() * sets.get(set).standardise(x, values);
          Candidate biomarker = new Candidate(tile, row, read, sets.get(set).members(), overall);
          found.add(
              new Shortlisted(set, rank[set], biomarker, Floats.of(values), biomarker.sd / sd));
        }
      }
    }
    return found;
  }

  /** Sweeps from the strongest biomarker down, so that the input's order makes no difference. */
  private JointFit sample(List<Shortlisted> unordered, TrainingSet set, int usable, long seed) {
    List<Shortlisted> list =
        unordered.stream().sorted(Comparator.comparingInt(one -> one.rank)).toList();
    float[][] x = list.stream().map(one -> one.values).toArray(float[][]::new);
    GibbsSampler.Estimates estimates =
        new GibbsSampler(x, set.r, set.s, new EffectPrior(patterns, set.size(), usable), seed)
            .run(sweeps);
    double[] prognosis = new double[x[0].length];
    for (int k = 0; k < x.length; k++) {
      for (int i = 0; i < prognosis.length; i++) {
        prognosis[i] += estimates.main()[k] * x[k][i];
      }
    }
    return new JointFit(
        list.get(0).set,
        list.stream().map(one -> one.biomarker).toArray(Candidate[]::new),
        Vectors.times(
            estimates.interaction(), list.stream().mapToDouble(one -> one.overallSd).toArray()),
        set.inStudyOrder(prognosis));
  }
}
