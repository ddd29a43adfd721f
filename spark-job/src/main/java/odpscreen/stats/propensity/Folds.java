package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import odpscreen.data.patient.Patients;

/**
 * Which patients are held out together in cross-validation.
 *
 * @param of each patient's fold, from 0
 */
public record Folds(int[] of) {
  public static final int USUAL = 10;

  public int count() {
    return 1 + Arrays.stream(of).max().orElse(-1);
  }

  /** Ten folds, each with its part of both arms; fewer where an arm has fewer patients. */
  public static Folds stratified(Patients patients, long seed) {
    int count =
        Math.min(
            USUAL, Math.min(patients.treatedCount(), patients.size() - patients.treatedCount()));
    Random random = new Random(seed);
    int[] of = new int[patients.size()];
    int assigned = 0;
    for (boolean treated : new boolean[] {true, false}) {
      List<Integer> arm = new ArrayList<>(Arrays.stream(patients.arm(treated)).boxed().toList());
      Collections.shuffle(arm, random);
      for (int patient : arm) {
        of[patient] = assigned++ % count;
      }
    }
    return new Folds(of);
  }
}
