package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;

/**
 * The numbers that the models need. Patients are in the order of their ids as text, so that no
 * result depends on the order of a file.
 *
 * @param covariates a column each, in the user's units or as 0/1 indicators; none is constant or
 *     collinear
 * @param stratum each patient's, from 0 with no gaps
 */
public record Patients(boolean[] treated, Outcome outcome, double[][] covariates, int[] stratum)
    implements Serializable {
  /** Puts all patients in one stratum. */
  public Patients(boolean[] treated, Outcome outcome, double[][] covariates) {
    this(treated, outcome, covariates, new int[treated.length]);
  }

  public int strata() {
    return 1 + Arrays.stream(stratum).max().orElse(0);
  }

  public Patients withOutcome(Outcome other) {
    return new Patients(treated, other, covariates, stratum);
  }

  public Patients withCovariates(double[][] others) {
    return new Patients(treated, outcome, others, stratum);
  }

  /** The patients at some indices, in rising order. A covariate may be constant among them. */
  public Patients subset(int[] indices) {
    boolean[] arms = new boolean[indices.length];
    for (int i = 0; i < indices.length; i++) {
      arms[i] = treated[indices[i]];
    }
    int[] present = Arrays.stream(indices).map(i -> stratum[i]).distinct().sorted().toArray();

    return new Patients(
        arms,
        outcome.subset(indices),
        Arrays.stream(covariates).map(z -> Vectors.pick(z, indices)).toArray(double[][]::new),
        Arrays.stream(indices).map(i -> Arrays.binarySearch(present, stratum[i])).toArray());
  }

  /** Keeps those of some patients whose stratum has both arms among them, in rising order. */
  public int[] inStrataWithBothArms(int[] indices) {
    int[] arms = new int[strata()];
    for (int i : indices) {
      arms[stratum[i]] |= treated[i] ? 1 : 2;
    }
    return Arrays.stream(indices).filter(i -> arms[stratum[i]] == 3).sorted().toArray();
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

  /** The indices of the treated, and then those of the controls. */
  public List<int[]> arms() {
    return List.of(arm(true), arm(false));
  }

  /** The indices of the treated, or of the controls. */
  public int[] arm(boolean isTreated) {
    return IntStream.range(0, size()).filter(i -> treated[i] == isTreated).toArray();
  }
}
