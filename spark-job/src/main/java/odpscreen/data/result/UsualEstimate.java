package odpscreen.data.result;

import odpscreen.base.numeric.Normal;

/**
 * How much the treatment's effect changes with a biomarker, on the scale of the linear predictor.
 *
 * @param effect NaN where the model has no finite maximum
 * @param perUnit whether it is for one carrier or allele, and not for one standard deviation
 */
public record UsualEstimate(double effect, double se, boolean perUnit) {
  public static final UsualEstimate NONE = new UsualEstimate(Double.NaN, Double.NaN, false);

  public static UsualEstimate of(SummaryStatistics table, int row) {
    return new UsualEstimate(
        table.value(Column.EFFECT, row),
        table.value(Column.EFFECT_SE, row),
        table.value(Column.EFFECT_UNIT, row) == 1);
  }

  /** The value of the column {@code effect_unit}. */
  public static String unitSpelling(boolean perUnit) {
    return perUnit ? "unit" : "sd";
  }

  /** The lower end of the 95% interval. */
  public double low() {
    return effect - Normal.Z_95 * se;
  }

  public double high() {
    return effect + Normal.Z_95 * se;
  }
}
