package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;

/** Some of the patients, stratum by stratum, in the order that their outcome's model wants. */
public final class ModelFrame {
  private final Patients patients;
  private final Ties ties;
  private final int[] indices;
  private final int[] strata;
  private final boolean inCohortOrder;

  public ModelFrame(Patients patients, Ties ties, IntPredicate included) {
    this.patients = patients;
    this.ties = ties;
    Outcome outcome = patients.outcome();
    int[] stratum = patients.stratum();
    int[] order = IntStream.range(0, patients.size()).filter(included).toArray();
    if (outcome.time().length > 0) {
      order = sorted(order, outcome.y());
      order = sorted(order, Arrays.stream(outcome.time()).map(time -> -time).toArray());
    }
    indices = sorted(order, Arrays.stream(stratum).asDoubleStream().toArray());
    int n = indices.length;
    strata =
        IntStream.rangeClosed(0, n)
            .filter(i -> i == 0 || i == n || stratum[indices[i]] != stratum[indices[i - 1]])
            .toArray();
    inCohortOrder = n == patients.size() && IntStream.range(0, n).allMatch(i -> indices[i] == i);
  }

  /** By a key for each patient of the cohort, ties staying as they stand. */
  private static int[] sorted(int[] indices, double[] keys) {
    return Arrays.stream(Order.ascending(Vectors.pick(keys, indices)))
        .map(i -> indices[i])
        .toArray();
  }

  public int size() {
    return indices.length;
  }

  /** Each one's place in the cohort. */
  public int[] indices() {
    return indices;
  }

  /** Where each stratum starts, and then the size. */
  public int[] strata() {
    return strata;
  }

  /** The same where the outcome's model has intercepts, and else empty. */
  public int[] intercepts() {
    return patients.outcome().type() == OutcomeType.SURVIVAL ? new int[0] : strata;
  }

  public double[] pick(double[] forCohort) {
    return Vectors.pick(forCohort, indices);
  }

  /** As {@link #pick}, but in {@code buffer}, or as they are where the order is the same. */
  public double[] reorder(double[] forCohort, double[] buffer) {
    if (inCohortOrder) {
      return forCohort;
    }
    Vectors.gather(forCohort, indices, buffer);
    return buffer;
  }

  /** With every weight 1. */
  public Likelihood likelihood() {
    return likelihood(Vectors.filled(patients.size(), 1));
  }

  /** A new outcome model is one class, and one line here. */
  public Likelihood likelihood(double[] cohortWeights) {
    Outcome outcome = patients.outcome();
    double[] y = pick(outcome.y());
    double[] weight = pick(cohortWeights);
    return switch (outcome.type()) {
      case BINARY -> new LogisticLikelihood(y, weight);
      case CONTINUOUS -> new LinearLikelihood(y, weight, strata);
      case SURVIVAL -> new CoxLikelihood(y, pick(outcome.time()), weight, strata, ties);
    };
  }

  public List<double[]> covariates() {
    return covariatesOf(patients).stream().map(this::pick).toList();
  }

  /** The covariates, standardised, which changes no β and keeps the algebra well conditioned. */
  public static List<double[]> covariatesOf(Patients patients) {
    Standardiser standardiser = new Standardiser(Preprocessing.NONE);
    List<double[]> columns = new ArrayList<>();
    for (double[] covariate : patients.covariates()) {
      double[] column = covariate.clone();
      // Among some of the patients, one may be constant.
      if (standardiser.standardise("", column) == Status.OK) {
        columns.add(column);
      }
    }
    return columns;
  }
}
