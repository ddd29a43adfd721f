package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.numeric.Vectors;

/**
 * The numbers that the models need. Patients stand in the order of their ids as text, so that no
 * result depends on the order of a file.
 *
 * @param covariates a column each, in the user's units or as 0/1 indicators; none is constant or
 *     collinear
 * @param stratum each patient's, from 0 with no gaps
 */
public record Patients(boolean[] treated, Outcome outcome, double[][] covariates, int[] stratum)
    implements Serializable {
  /** All in one stratum. */
  public Patients(boolean[] treated, Outcome outcome, double[][] covariates) {
    this(treated, outcome, covariates, new int[treated.length]);
  }

  public int strata() {
    return 1 + Arrays.stream(stratum).max().orElse(0);
  }

  public Patients withCovariates(double[][] others) {
    return new Patients(treated, outcome, others, stratum);
  }

  /** Those at some places, which rise. A covariate may be constant among them. */
  public Patients subset(int[] places) {
    boolean[] arms = new boolean[places.length];
    for (int i = 0; i < places.length; i++) {
      arms[i] = treated[places[i]];
    }
    int[] present = Arrays.stream(places).map(i -> stratum[i]).distinct().sorted().toArray();
    double[] time = outcome.time();
    return new Patients(
        arms,
        new Outcome(
            outcome.type(),
            Vectors.pick(outcome.y(), places),
            time.length == 0 ? time : Vectors.pick(time, places)),
        Arrays.stream(covariates).map(z -> Vectors.pick(z, places)).toArray(double[][]::new),
        Arrays.stream(places).map(i -> Arrays.binarySearch(present, stratum[i])).toArray());
  }

  /** Those of some places, rising, whose stratum has both arms among them. */
  public int[] inStrataWithBothArms(int[] places) {
    int[] arms = new int[strata()];
    for (int i : places) {
      arms[stratum[i]] |= treated[i] ? 1 : 2;
    }
    return Arrays.stream(places).filter(i -> arms[stratum[i]] == 3).sorted().toArray();
  }

  public int size() {
    return treated.length;
  }

  public int treatedCount() {
    int count = 0;
    for (boolean isTreated : treated) {
      count += isTreated ? 1 : 0;
    }
    return count;
  }
}
