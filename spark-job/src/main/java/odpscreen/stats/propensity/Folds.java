package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.Level;

/**
 * Which patients are held out together in cross-validation.
 *
 * @param of each patient's fold, from 0
 */
public record Folds(int[] of, int count) {
  private static final int USUAL = 10;
  private static final int FEWEST = 3;
  private static final int MOST = 100;

  /** Ten folds, each with its share of both arms; fewer where an arm is too small for that. */
  static Folds stratified(boolean[] treated, long seed, Warnings warnings) {
    List<Integer> one = arm(treated, true);
    List<Integer> other = arm(treated, false);
    int count = Math.min(USUAL, Math.min(one.size(), other.size()));
    if (count < FEWEST) {
      throw new InputException(
          "--propensity lasso needs at least %s patients in each arm to cross-validate, and one arm has %s. Use --propensity logistic or randomized."
              .formatted(FEWEST, count));
    }
    if (count < USUAL) {
      warnings.add(
          DiagnosticCode.FEWER_FOLDS,
          "The lasso was cross-validated on %s folds, not %s, because one arm has only %s patients."
              .formatted(count, USUAL, count));
    }
    Random random = new Random(seed);
    int[] of = new int[treated.length];
    int dealt = 0;
    for (List<Integer> arm : List.of(one, other)) {
      Collections.shuffle(arm, random);
      for (int patient : arm) {
        of[patient] = dealt++ % count;
      }
    }
    return new Folds(of, count);
  }

  /** The user's own: each level of the column is a fold. */
  public static Folds read(ClinicalColumn column, boolean[] treated) {
    List<Level> levels = column.levels();
    int[] of = column.codes(levels);
    for (int i = 0; i < of.length; i++) {
      if (of[i] < 0) {
        throw column.fault(
            i, "is no fold. Give every analysed patient one, or leave --folds-column out.");
      }
    }
    if (levels.size() < 2 || levels.size() > MOST) {
      throw column.fault(
          "it makes %s, and --folds-column needs from 2 to %s."
              .formatted(Words.count(levels.size(), "fold"), MOST));
    }
    for (List<Integer> arm : List.of(arm(treated, true), arm(treated, false))) {
      int first = of[arm.get(0)];
      if (arm.stream().allMatch(patient -> of[patient] == first)) {
        throw column.fault(
            "fold "
                + Words.quote(levels.get(first).name())
                + " holds the whole of one arm, so nothing can be fitted without it. Spread each arm over the folds.");
      }
    }
    return new Folds(of, levels.size());
  }

  private static List<Integer> arm(boolean[] treated, boolean which) {
    return IntStream.range(0, treated.length)
        .filter(i -> treated[i] == which)
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
