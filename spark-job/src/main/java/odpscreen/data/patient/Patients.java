package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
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
    int last = 0;
    for (int own : stratum) {
      last = Math.max(last, own);
    }
    return last + 1;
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
    // First 1 after each stratum that is present, and then its new number.
    int[] numbers = new int[strata() + 1];
    for (int i = 0; i < indices.length; i++) {
      arms[i] = treated[indices[i]];
      numbers[stratum[indices[i]] + 1] = 1;
    }
    for (int s = 1; s < numbers.length; s++) {
      numbers[s] += numbers[s - 1];
    }
    int[] renumbered = new int[indices.length];
    for (int i = 0; i < indices.length; i++) {
      renumbered[i] = numbers[stratum[indices[i]]];
    }
    return new Patients(
        arms,
        outcome.subset(indices),
        Arrays.stream(covariates).map(z -> Vectors.pick(z, indices)).toArray(double[][]::new),
        renumbered);
  }

  /** Keeps those of some patients whose stratum has both arms among them, in rising order. */
  public int[] inStrataWithBothArms(int[] indices) {
    int[] arms = new int[strata()];
    for (int i : indices) {
      arms[stratum[i]] |= treated[i] ? 1 : 2;
    }
    BitSet kept = new BitSet(size());
    for (int i : indices) {
      kept.set(i, arms[stratum[i]] == 3);
    }
    return kept.stream().toArray();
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
