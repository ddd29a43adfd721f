package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;

/**
 * The cross-validated lasso of the treatment on all biomarkers, with the covariates unpenalised.
 * The driver holds only the biomarkers in or near a fit. In each round it fits many λ of every fold
 * on those, and one pass over the matrix checks them all and proposes the next ones.
 */
public final class Lasso {
  /**
   * The lasso that cross-validation chose.
   *
   * @param values the propensities, not clipped
   * @param stepsReached under {@link #STEPS} where the path was cut, as its biomarkers filled the
   *     driver's memory
   */
  public record Fit(double[] values, PropensitySummary.Lasso chosen, int stepsReached) {}

  /** The number of penalties λ on the path. */
  public static final int STEPS = 100;

  private static final double LAMBDA_MIN_RATIO = 0.01;
  private static final int MAX_STEPS_AHEAD = 15;
  private static final int RESIDUALS_IN_A_ROUND = 1 << 21;

  /** As in glmnet, one confident mistake can add only so much to the held-out deviance. */
  private static final double MIN_PROBABILITY = 1e-5;

  private final Partitioned<Tile> tiles;
  private final Preprocessing preprocessing;
  private final Patients patients;
  private final Folds folds;
  private final long maxValues;

  /** One for each fold, and last the one on everybody. */
  private final List<FoldPath> paths;

  private Map<Address, Marker> held = new HashMap<>();

  /** {@code maxValues} is how many of the matrix's values the driver may hold. */
  public Lasso(Matrix matrix, Patients patients, Folds folds, long maxValues) {
    this.tiles = matrix.tiles();
    this.preprocessing = matrix.preprocessing();
    this.patients = patients;
    this.folds = folds;
    this.maxValues = maxValues;

    this.paths =
        IntStream.rangeClosed(0, folds.count())
            .mapToObj(fold -> new FoldPath(patients, i -> folds.of()[i] != fold))
            .toList();
  }

  public Fit fit(boolean crossFit, Progress progress) {
    Shortlist[] initialCheck = check(paths.stream().map(FoldPath::initialCheck).toList());
    double largest = initialCheck[folds.count()].bestScore();
    double[] path =
        IntStream.range(0, STEPS)
            .mapToDouble(step -> largest * Math.pow(LAMBDA_MIN_RATIO, step / (STEPS - 1.0)))
            .toArray();
    boolean nothingToFit = largest == 0 || paths.get(folds.count()).isSaturated();
    int reached = nothingToFit ? STEPS : follow(path, initialCheck, progress);
    int step = nothingToFit ? 0 : best(reached);
    FoldPath everybody = paths.get(folds.count());
    return new Fit(
        crossFit ? heldOut(step) : everybody.fit(step).probabilities(),
        new PropensitySummary.Lasso(
            path[step], step + 1, folds.count(), crossFit, terms(everybody, step)),
        reached);
  }

  /** Takes every fold down the path, and returns the number of steps that all of them reached. */
  private int follow(double[] path, Shortlist[] initialCheck, Progress progress) {
    int ahead =
        Math.max(
            3, Math.min(MAX_STEPS_AHEAD, RESIDUALS_IN_A_ROUND / patients.size() / paths.size()));
    List<FoldPath> open = paths;
    Shortlist[] lists = initialCheck;
    Map<FoldPath, Shortlist> next = unfinished(open, lists);
    while (!next.isEmpty()) {
      if (!supply(next)) {
        return next.keySet().stream().mapToInt(FoldPath::optimalFits).min().orElseThrow();
      }
      open = List.copyOf(next.keySet());
      List<FoldPath> fitting = open;
      lists =
          check(
              tiles.engine().threads().map(open.size(), f -> fitting.get(f).fitAhead(path, ahead)));
      for (int f = 0; f < lists.length; f++) {
        open.get(f).accept(lists[f].optimalFits());
      }
      next = unfinished(open, lists);
      long left = next.keySet().stream().mapToLong(fold -> STEPS - fold.optimalFits()).sum();
      progress.advance((long) STEPS * paths.size() - left, (long) STEPS * paths.size());
    }
    return STEPS;
  }

  private static Map<FoldPath, Shortlist> unfinished(List<FoldPath> open, Shortlist[] lists) {
    Map<FoldPath, Shortlist> unfinished = new LinkedHashMap<>();
    for (int f = 0; f < lists.length; f++) {
      if (open.get(f).optimalFits() < STEPS && !open.get(f).isSaturated()) {
        unfinished.put(open.get(f), lists[f]);
      }
    }
    return unfinished;
  }

  private Shortlist[] check(List<PathResiduals> checked) {
    return tiles.reduce(
        new OptimalityCheck(preprocessing, patients, checked),
        checked.stream().mapToLong(PathResiduals::shortlistSize).sum() * Shortlist.ENTRY_BYTES,
        OptimalityCheck::merge);
  }

  /**
   * Gives each fold its shortlisted biomarkers, or as many of the best as fit; false if none do.
   */
  private boolean supply(Map<FoldPath, Shortlist> lists) {
    Map<Address, Marker> kept = new HashMap<>();
    paths.forEach(fold -> fold.entered().forEach(marker -> kept.put(marker.address, marker)));
    long capacity = maxValues / patients.size() - kept.size();
    List<List<Address>> wanted = lists.values().stream().map(Shortlist::addresses).toList();
    int each = wanted.stream().mapToInt(List::size).max().orElseThrow();
    while (newAmong(wanted, each, kept).size() > capacity) {
      each /= 2;
      if (each == 0) {
        return false;
      }
    }
    List<Address> absent = new ArrayList<>();
    for (Address address : newAmong(wanted, each, kept)) {
      Marker marker = held.get(address);
      if (marker == null) {
        absent.add(address);
      } else {
        kept.put(address, marker);
      }
    }
    held = kept;
    paths.forEach(fold -> fold.consider(List.of()));
    if (!absent.isEmpty()) {
      fetch(absent);
    }
    int limit = each;
    lists.forEach(
        (fold, list) ->
            fold.consider(
                list.addresses().stream()
                    .limit(limit)
                    .map(address -> Objects.requireNonNull(held.get(address)))
                    .toList()));
    return true;
  }

  private void fetch(List<Address> absent) {
    Map<Long, List<Address>> wanted =
        absent.stream().collect(Collectors.groupingBy(address -> address.tile));
    Preprocessing how = preprocessing;
    Patients whom = patients;
    int n = patients.size();
    tiles
        .flatMap(
            tile ->
                wanted.getOrDefault(tile.order(), List.of()).stream()
                    .map(address -> new Marker(tile, address, new Standardiser(how, whom), n))
                    .toList())
        .collect(
            (long) absent.size() * n * Double.BYTES / tiles.partitions(),
            marker -> held.put(marker.address, marker));
  }

  private static Set<Address> newAmong(
      List<List<Address>> lists, int each, Map<Address, Marker> kept) {
    return lists.stream()
        .flatMap(list -> list.stream().limit(each))
        .filter(address -> !kept.containsKey(address))
        .collect(Collectors.toSet());
  }

  /** The first step with the least held-out deviance, summed over all patients. */
  private int best(int steps) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < steps; step++) {
      double[] predicted = heldOut(step);
      double deviance = 0;
      for (int i = 0; i < predicted.length; i++) {
        double p = Math.min(1 - MIN_PROBABILITY, Math.max(MIN_PROBABILITY, predicted[i]));
        deviance -= 2 * Math.log(patients.treated()[i] ? p : 1 - p);
      }
      if (deviance < least) {
        least = deviance;
        best = step;
      }
    }
    return best;
  }

  private double[] heldOut(int step) {
    return IntStream.range(0, patients.size())
        .mapToDouble(i -> paths.get(folds.of()[i]).fit(step).probability(i))
        .toArray();
  }

  private static List<PropensitySummary.Term> terms(FoldPath fold, int step) {
    double[] coefficients = fold.fit(step).coefficients();
    return IntStream.range(0, coefficients.length)
        .filter(k -> coefficients[k] != 0)
        .mapToObj(k -> new PropensitySummary.Term(fold.entered().get(k).name, coefficients[k]))
        .sorted(Comparator.comparingDouble(term -> -Math.abs(term.coefficient())))
        .toList();
  }
}
