package odpscreen.report.plot;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The evenly spaced times at which survival curves are read. A curve that stepped at each event's
 * own time would tell anyone who knows that time which group the patient is in.
 *
 * @param tick the round interval of the axis, at which numbers at risk are given
 */
public record TimeGrid(double tick, double[] times) {
  public static final int STEPS_PER_TICK = 10;
  private static final int MOST_TICKS = 6;

  /**
   * Makes a grid from 0 to about the time when only a handful of patients are still followed.
   *
   * @param atLeast a time that it must reach all the same, or NaN
   */
  public static TimeGrid covering(double[] time, double atLeast) {
    double[] sorted = time.clone();
    Arrays.sort(sorted);
    double fewLeft = sorted[Math.max(0, sorted.length - Groups.SMALLEST)];
    double horizon = atLeast > fewLeft ? atLeast : fewLeft;
    if (!(horizon > 0)) {
      horizon = sorted[sorted.length - 1] > 0 ? sorted[sorted.length - 1] : 1;
    }
    double tick = roundAtLeast(horizon / MOST_TICKS);
    double[] times = new double[(int) Math.ceil(horizon / tick * STEPS_PER_TICK) + 1];
    // The steps are decimal, so that a 0.3 on the grid equals a 0.3 read from a file.
    BigDecimal step = BigDecimal.valueOf(tick).divide(BigDecimal.valueOf(STEPS_PER_TICK));
    Arrays.setAll(times, i -> step.multiply(BigDecimal.valueOf(i)).doubleValue());
    return new TimeGrid(tick, times);
  }

  /** The least of 1, 2 or 5 times a power of ten that is at least this. */
  static double roundAtLeast(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    for (int digit : new int[] {1, 2, 5}) {
      double round = BigDecimal.valueOf(digit, -exponent).doubleValue();
      if (round >= value) {
        return round;
      }
    }
    return BigDecimal.valueOf(10, -exponent).doubleValue();
  }
}
