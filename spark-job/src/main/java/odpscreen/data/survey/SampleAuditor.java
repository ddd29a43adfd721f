package odpscreen.data.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.survey.SampleAudit.Flag;
import org.jspecify.annotations.Nullable;

/**
 * Judges each sample from the sums of a {@link SampleSurvey}. The limits are wide, since a check
 * that cries wolf gets ignored.
 */
final class SampleAuditor {
  private static final int FEWEST_SAMPLES = 10;
  private static final int FEWEST_FOR_BLANK = 3;
  private static final int FEWEST_FOR_CONSTANT = 5;
  private static final int FEWEST_ROWS = 10;
  private static final int FEWEST_DISCRETE_ROWS = 20;

  /**
   * Where the median sample has an unusual value in fewer rows than this share, as with mutations,
   * one with none or with many is no fault.
   */
  private static final double DENSE = 0.2;

  /** With this share, values hardly ever tie. */
  private static final double CONTINUOUS = 0.9;

  /**
   * A far sample has this many times the median distance, and lies so many robust deviations out on
   * the log scale.
   */
  private static final double FAR = 4;

  private static final double FAR_DEVIATIONS = 5;

  /** Natural logarithms are 1.44 times smaller than those to base 2. */
  private static final double SCALE_FACTOR = 1.35;

  private static final double SCALE_DEVIATIONS = 6;

  /** Logarithms that were taken for counts have a far narrower range of log-cpm. */
  private static final double RANGE_FACTOR = 2.5;

  private final SampleSums sums;
  private final List<String> names;
  private final int size;
  private final @Nullable Flag[] flags;
  private final @Nullable String[] sameAs;
  private final double[] distances;
  private final double[] logScales;
  private final double usuallyTelling;
  private final Set<SampleCheck> made = EnumSet.noneOf(SampleCheck.class);
  private final SampleWarnings warnings;

  SampleAuditor(SampleSums sums, List<String> names, Warnings warnings) {
    this.sums = sums;
    this.names = names;
    this.warnings = new SampleWarnings(names, warnings);
    size = names.size();
    flags = new Flag[size];
    sameAs = new String[size];
    double[] squares = each(i -> (double) sums.squares[i] / sums.squared[i]);
    distances = Vectors.times(1 / Quantile.median(squares), squares);
    double[] magnitudes =
        each(
            i ->
                sums.sized[i] < FEWEST_ROWS
                    ? Double.NaN
                    : (double) sums.magnitudes[i] / sums.sized[i] / SampleSums.LOG_STEPS);
    double usual = Quantile.median(magnitudes);
    logScales = each(i -> magnitudes[i] - usual);
    usuallyTelling = Quantile.median(each(i -> (double) sums.telling[i] / sums.squared[i]));
  }

  /**
   * Makes every check of the samples' own values that the data allow, and warns of what they find.
   *
   * @param blanksAreUsual whether a sound sample may lack most values, as with a small gene panel
   */
  void audit(boolean logCpm, boolean blanksAreUsual) {
    if (sums.rows >= FEWEST_FOR_BLANK) {
      made.add(SampleCheck.FAILED);
      flagEmpty(blanksAreUsual);
    }
    // Log-cpm has put the samples on one scale, so a lone stray there is a failed library.
    if (logCpm) {
      flagFar();
    }
    flagOtherScale(logScales, SCALE_FACTOR, false);
    if (logCpm) {
      flagOtherScale(
          each(i -> Math.log(sums.greatest[i] - sums.least[i]) / Math.log(2)), RANGE_FACTOR, true);
    } else {
      flagFar();
    }
    warnings.failed(with(Flag.BLANK), with(Flag.CONSTANT), with(Flag.FAR));
    flagSame();
  }

  /** Compares the samples that have not failed with their recorded sex. */
  void auditSex(SexSurvey survey, RecordedSex recorded, boolean countsSingle) {
    SexCheck check =
        new SexCheck(survey, i -> flags[i] == null || flags[i] == Flag.SAME_SAMPLE, countsSingle);
    if (size >= FEWEST_SAMPLES && check.canCompare(recorded)) {
      made.add(SampleCheck.SEX);
      int[] others = check.contradicting(recorded);
      if (others.length > 0) {
        warnings.otherSex(others, recorded.column(), check.evidence(), size);
      }
      Arrays.stream(others).filter(i -> flags[i] == null).forEach(i -> flags[i] = Flag.OTHER_SEX);
    }
  }

  Set<SampleCheck> made() {
    return made;
  }

  List<SampleAudit.Sample> samples() {
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new SampleAudit.Sample(
                    names.get(i),
                    1 - (double) sums.present[i] / sums.rows,
                    Double.isFinite(distances[i]) ? distances[i] : Double.NaN,
                    Math.pow(2, logScales[i]),
                    flags[i],
                    sameAs[i]))
        .toList();
  }

  private void flagEmpty(boolean blanksAreUsual) {
    double usuallyPresent = Quantile.median(each(i -> sums.present[i]));
    boolean allDiffer =
        usuallyTelling >= 0.5
            || Quantile.of(each(i -> sums.telling[i]), 0.1) >= FEWEST_DISCRETE_ROWS;
    for (int i = 0; i < size; i++) {
      if (!blanksAreUsual
          && (sums.present[i] == 0
              || (sums.rows >= FEWEST_ROWS && sums.present[i] < usuallyPresent / 2))) {
        flags[i] = Flag.BLANK;
      } else if (allDiffer
          && sums.present[i] >= FEWEST_FOR_CONSTANT
          && sums.least[i] == sums.greatest[i]) {
        flags[i] = Flag.CONSTANT;
      }
    }
  }

  private void flagFar() {
    int[] sound = with(null);
    if (sums.varyingRows >= FEWEST_DISCRETE_ROWS
        && usuallyTelling >= DENSE
        && sound.length >= FEWEST_SAMPLES) {
      double limit =
          Math.max(
              FAR,
              Math.exp(
                  FAR_DEVIATIONS
                      * Quantile.robustSd(
                          Arrays.stream(sound)
                              .mapToDouble(i -> Math.log(distances[i]))
                              .toArray())));
      Arrays.stream(sound).filter(i -> distances[i] > limit).forEach(i -> flags[i] = Flag.FAR);
    }
  }

  /**
   * Cuts the samples at the widest gap between their sizes, given as logarithms to base 2, and
   * flags the smaller side if the two lie far apart.
   */
  private void flagOtherScale(double[] logs, double leastFactor, boolean ofRanges) {
    int[] sorted =
        Arrays.stream(with(null))
            .filter(i -> Double.isFinite(logs[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> logs[i]))
            .mapToInt(i -> i)
            .toArray();
    if (sorted.length < FEWEST_SAMPLES || sums.varyingRows < FEWEST_ROWS) {
      return;
    }
    made.add(SampleCheck.OTHER_SCALE);
    double[] values = Vectors.pick(logs, sorted);
    int cut =
        IntStream.range(1, values.length)
            .boxed()
            .max(Comparator.comparingDouble(at -> values[at] - values[at - 1]))
            .orElseThrow();
    double[] low = Arrays.copyOfRange(values, 0, cut);
    double[] high = Arrays.copyOfRange(values, cut, values.length);
    double shift = Quantile.median(high) - Quantile.median(low);
    double noise =
        Stream.of(low, high)
            .filter(side -> 2 * side.length >= FEWEST_SAMPLES)
            .mapToDouble(Quantile::robustSd)
            .max()
            .orElseThrow();
    if (Math.pow(2, shift) >= leastFactor
        && shift >= SCALE_DEVIATIONS * noise
        && values[cut] - values[cut - 1] >= shift / 3) {
      boolean highAreOdd = high.length <= low.length;
      int[] below = Arrays.stream(sorted, 0, cut).sorted().toArray();
      int[] above = Arrays.stream(sorted, cut, sorted.length).sorted().toArray();
      Arrays.stream(highAreOdd ? above : below).forEach(i -> flags[i] = Flag.OTHER_SCALE);
      warnings.otherScale(
          highAreOdd ? above : below,
          highAreOdd ? below : above,
          Math.pow(2, highAreOdd ? shift : -shift),
          ofRanges);
    }
  }

  private void flagSame() {
    boolean discrete = !(usuallyTelling >= CONTINUOUS);
    int fewest = discrete ? FEWEST_DISCRETE_ROWS : FEWEST_ROWS;
    int[] sound = with(null);
    if (sums.varyingRows >= fewest && SameSamples.canCompare(sound.length)) {
      made.add(SampleCheck.SAME_SAMPLE);
      List<List<Integer>> groups =
          SameSamples.among(
              sums.sketch, sound, i -> sums.telling[i] >= CONTINUOUS * fewest, discrete);
      for (List<Integer> group : groups) {
        for (int i : group) {
          flags[i] = Flag.SAME_SAMPLE;
          sameAs[i] = names.get(group.get(i == group.get(0) ? 1 : 0));
        }
      }
      warnings.same(groups);
    }
  }

  private int[] with(@Nullable Flag flag) {
    return IntStream.range(0, size).filter(i -> flags[i] == flag).toArray();
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }
}
