package odpscreen.data.result;

import java.util.Locale;
import odpscreen.base.choice.Method;

/** The numeric columns of the result, in their order there. */
public enum Column {
  Q_VALUE,
  BETA,
  SE,
  SE_ROBUST,
  POSTERIOR_NULL,
  POSTERIOR_MEAN,
  POSTERIOR_SD,
  PROB_POSITIVE,
  LOG_ODS,
  Q_ODP_P,
  Q_ODP_N,
  Z_SCORE,
  P_CALIBRATED,
  Q_CALIBRATED,
  Z_T,
  Q_T,
  Z_S,
  Q_S,
  MEAN,
  SD,
  /** The number of analysed patients with no value. */
  MISSING,
  Z_PROGNOSTIC,
  PRIORITY;

  /** Whether it stands after the annotations, so that earlier columns kept their places. */
  public boolean followsAnnotations() {
    return compareTo(MISSING) > 0;
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Column qValueOf(Method method) {
    return valueOf("Q_" + method.name());
  }
}
