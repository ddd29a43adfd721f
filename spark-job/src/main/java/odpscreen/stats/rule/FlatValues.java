package odpscreen.stats.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;

/**
 * Tells whether a patient whose values of a rule's biomarkers are all one number, such as 0, can
 * have been measured. That is common among mutations, and a failed assay among expression levels.
 */
public final class FlatValues {
  private static final int MANY_TERMS = 10;

  /**
   * The sum and the mean of the squared deviations from the training's means, beyond which a few
   * terms show a failure.
   */
  private static final double FAR_SUM = 16;

  private static final double FAR_MEAN = 4;

  /**
   * Among many terms, this mean is that of having none of some variants that a third of the
   * patients have.
   */
  private static final double FAR_MEAN_OF_MANY = 0.5;

  private FlatValues() {}

  /** Whether so many values are all one number. A lone value counts only in a rule of one term. */
  public static boolean areFlat(Signature signature, double least, double greatest, long count) {
    return least == greatest && count >= Math.min(2, signature.terms().size());
  }

  /**
   * Whether a patient with so many measured values has only fills, and too many of them to have
   * been measured at all.
   */
  public static boolean areAllFills(Signature signature, long measured) {
    return measured == 0 && signature.terms().stream().filter(Term::hasFill).count() >= MANY_TERMS;
  }

  /**
   * Judges by the training's means and deviations, which must hold for these values. {@code value}
   * is not yet transformed.
   */
  public static boolean areImplausible(Signature signature, double value) {
    List<Term> terms = signature.terms();
    if (terms.size() == 1 && value != 0) {
      return false;
    }
    double[] transformed = {value};
    signature.transformer().transform(terms.get(0).name(), transformed);
    double sum =
        terms.stream()
            .mapToDouble(term -> Math.pow((transformed[0] - term.mean()) / term.sd(), 2))
            .sum();
    // Counts have positive means. Other values are centred, where 0 is the likeliest value but
    // never the only one.
    boolean centred = 4 * terms.stream().filter(term -> term.mean() <= 0).count() >= terms.size();
    return terms.size() >= MANY_TERMS
        ? centred || sum >= FAR_MEAN_OF_MANY * terms.size()
        : sum >= Math.max(FAR_SUM, FAR_MEAN * terms.size());
  }

  /**
   * Says for each patient whether their values are flat, and implausibly so. {@code byTraining} is
   * whether the training's means and deviations hold.
   */
  public static boolean[] among(ScoreSums sums, Signature signature, boolean byTraining) {
    int size = sums.least.length;
    long used = sums.moments.stream().filter(moments -> moments.used).count();
    IntPredicate isFlat = i -> areFlat(signature, sums.least[i], sums.greatest[i], sums.counted[i]);
    // In a cohort of measurements, hardly anybody has the same value twice.
    boolean rare =
        used >= MANY_TERMS / 2
            && 2
                    * IntStream.range(0, size)
                        .filter(i -> sums.least[i] % 1 != 0 || sums.greatest[i] > 2)
                        .count()
                > size
            && 5 * IntStream.range(0, size).filter(isFlat).count() <= size;
    Map<Double, Boolean> byValue = new HashMap<>();
    boolean[] flat = new boolean[size];
    IntStream.range(0, size)
        .filter(isFlat)
        .forEach(
            i ->
                flat[i] =
                    rare
                        || (byTraining
                            && byValue.computeIfAbsent(
                                sums.least[i], value -> areImplausible(signature, value))));
    IntStream.range(0, size)
        .filter(i -> areAllFills(signature, sums.counted[i]))
        .forEach(i -> flat[i] = true);
    return flat;
  }
}
