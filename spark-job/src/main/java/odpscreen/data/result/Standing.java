package odpscreen.data.result;

import java.util.Locale;
import java.util.function.IntFunction;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;

/** What a run says of one biomarker, from the most trusted down. */
public enum Standing {
  CONFIRMED,
  /** By the chosen method, with no second check: none was run, or that method is the check. */
  SELECTED,
  /** By the calibrated check, and not by the chosen method. */
  CHECK_ONLY,
  /** By the chosen method, and not by the calibrated check. */
  LEAD,
  NOT_SELECTED;

  /** Each row's standing. */
  public static IntFunction<Standing> in(Findings findings) {
    double fdr = findings.options().get(MethodOptions.FDR);
    boolean checked =
        findings.calibration() != null
            && findings.options().get(MethodOptions.METHOD) != Method.CALIBRATED;
    return row -> {
      boolean chosen = findings.table().value(Column.Q_VALUE, row) <= fdr;
      if (checked && findings.table().value(Column.Q_CALIBRATED, row) <= fdr) {
        return chosen ? CONFIRMED : CHECK_ONLY;
      }
      return !chosen ? NOT_SELECTED : checked ? LEAD : SELECTED;
    };
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return spelling().replace('_', ' ');
  }
}
