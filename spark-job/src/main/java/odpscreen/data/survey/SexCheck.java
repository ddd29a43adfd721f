package odpscreen.data.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.numeric.Vectors;

/**
 * Finds the samples whose sex is not the recorded one. The samples are parted into two sexes
 * without a look at the record, which may be wrong for half of them. A tumour often loses XIST or
 * Y, so where both X and Y show the sexes, both must contradict it.
 */
final class SexCheck {
  /** The sexes' expression lies at least so far apart, in logs to base 2. */
  private static final double LEAST_LOG_GAP = 1.5;

  private static final double LARGEST_LOG = 25;
  private static final int FEWEST_ON_X = 15;
  private static final int FEWEST_ON_Y = 3;

  /**
   * A sample contradicts its record if it lies this share of the way to the other sex, and so many
   * deviations out.
   */
  private static final double FAR_SHARE = 0.7;

  private static final double DEVIATIONS_ON_BOTH = 2;
  private static final double DEVIATIONS_ON_ONE = 4;

  private final int size;
  private final IntPredicate sound;

  /**
   * For X and for Y, where they show the sexes, each sample's place from 0 for female to 1 for
   * male.
   */
  private final List<double[]> sides = new ArrayList<>();

  private final List<String> sources = new ArrayList<>();
  private final boolean byGenotypes;

  /**
   * Only the {@code sound} samples are looked at.
   *
   * @param countsSingle whether a haploid call was read as 0 or 1
   */
  SexCheck(SexSurvey survey, IntPredicate sound, boolean countsSingle) {
    this.sound = sound;
    size = survey.calledOnX.length;
    int[] femaleCalls = countsSingle ? survey.beyondSingle : survey.oneCopy;
    double usuallyCalled = Quantile.median(each(i -> survey.calledOnX[i]));
    addSide(
        "the genotypes on X",
        Stream.of(
            each(
                i ->
                    survey.calledOnX[i] < FEWEST_ON_X
                        ? Double.NaN
                        : -(double) femaleCalls[i] / survey.calledOnX[i])),
        Math.max(0.02, 3 / usuallyCalled));
    addSide(
        "the calls on Y",
        Stream.of(
            each(
                i ->
                    survey.rowsOnY < FEWEST_ON_Y
                        ? Double.NaN
                        : (double) survey.calledOnY[i] / survey.rowsOnY)),
        0.5);
    byGenotypes = !sides.isEmpty();
    if (!byGenotypes) {
      addSide(
          "XIST",
          survey.xist.values().stream().map(row -> Vectors.times(-1, logs(row))),
          LEAST_LOG_GAP);
      addSide("the genes on Y", survey.yGenes.values().stream().map(this::logs), LEAST_LOG_GAP);
    }
  }

  private double[] logs(double[] row) {
    RowRange range = RowRange.of(row);
    boolean unlogged = range.least() >= 0 && range.greatest() > LARGEST_LOG;
    return each(i -> unlogged ? Math.log1p(row[i]) / Math.log(2) : row[i]);
  }

  /** Takes those of some markers that part the samples in two. Each is higher in men. */
  private void addSide(String source, Stream<double[]> markers, double leastGap) {
    List<double[]> places = markers.flatMap(marker -> places(marker, leastGap).stream()).toList();
    if (!places.isEmpty()) {
      sides.add(
          each(i -> Quantile.median(places.stream().mapToDouble(place -> place[i]).toArray())));
      sources.add(source);
    }
  }

  /**
   * Cuts the values where that explains most of their variance, and places each between the two
   * groups' medians.
   */
  private Optional<double[]> places(double[] marker, double leastGap) {
    double[] sorted = Arrays.stream(marker).filter(Double::isFinite).sorted().toArray();
    double mean = Arrays.stream(sorted).average().orElse(0);
    int cut = 0;
    double best = 0;
    double sum = 0;
    for (int below = 1; below < sorted.length; below++) {
      sum += sorted[below - 1] - mean;
      double explained = sum * sum / below / (sorted.length - below);
      cut = explained > best ? below : cut;
      best = Math.max(best, explained);
    }
    double[] low = Arrays.copyOfRange(sorted, 0, cut);
    double[] high = Arrays.copyOfRange(sorted, cut, sorted.length);
    double female = Quantile.median(low);
    double gap = Quantile.median(high) - female;
    return gap >= Math.max(leastGap, 2 * (Quantile.robustSd(low) + Quantile.robustSd(high)))
        ? Optional.of(each(i -> (marker[i] - female) / gap))
        : Optional.empty();
  }

  /**
   * Whether the values show the sexes. Where all patients have one sex, a lone gene in two states
   * is no sign of another.
   */
  boolean canCompare(RecordedSex recorded) {
    boolean bothRecorded =
        DoubleStream.of(0, 1)
            .allMatch(code -> Arrays.stream(recorded.codes()).anyMatch(own -> own == code));
    return !sides.isEmpty() && (bothRecorded || byGenotypes || sides.size() == 2);
  }

  String evidence() {
    return String.join(" and ", sources);
  }

  /** Of bare codes, the reading that fewer samples contradict is taken. */
  int[] contradicting(RecordedSex recorded) {
    int[] asCoded = contradicting(recorded.codes());
    int[] reversed = contradicting(each(i -> 1 - recorded.codes()[i]));
    return recorded.named() || asCoded.length <= reversed.length ? asCoded : reversed;
  }

  private int[] contradicting(double[] male) {
    double deviations = sides.size() == 1 ? DEVIATIONS_ON_ONE : DEVIATIONS_ON_BOTH;
    IntPredicate contradicts = sound;
    for (double[] side : sides) {
      double[] limits =
          DoubleStream.of(0, 1)
              .map(
                  sex ->
                      Math.max(
                          FAR_SHARE,
                          deviations
                              * Quantile.robustSd(
                                  Arrays.stream(side)
                                      .filter(place -> (sex == 1) == (place > 0.5))
                                      .toArray())))
              .toArray();
      contradicts =
          contradicts.and(
              i -> male[i] == 1 ? 1 - side[i] >= limits[1] : male[i] == 0 && side[i] >= limits[0]);
    }
    return IntStream.range(0, size).filter(contradicts).toArray();
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, size)
        .mapToDouble(i -> sound.test(i) ? value.applyAsDouble(i) : Double.NaN)
        .toArray();
  }
}
