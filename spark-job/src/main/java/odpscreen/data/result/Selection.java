package odpscreen.data.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;

/**
 * How biomarkers are selected.
 *
 * @param method the one that ranks and selects
 * @param compare whether the other methods are computed too
 */
public record Selection(Method method, double fdr, boolean compare) {
  /** Discoveries are always counted at these false discovery rates. */
  private static final List<Double> USUAL_LEVELS = List.of(0.05, 0.1, 0.15, 0.2);

  public static Selection of(Options options) {
    return new Selection(
        options.get(MethodOptions.METHOD),
        options.get(MethodOptions.FDR),
        !options.get(MethodOptions.NO_COMPARE));
  }

  public boolean computes(Method other) {
    return compare || other == method;
  }

  /** The methods that are computed, in the order in which they run. */
  public List<Method> methods() {
    return Arrays.stream(Method.values()).filter(this::computes).toList();
  }

  /** Whether the calibrated procedure is a second check of what another method selects. */
  public boolean hasSecondCheck() {
    return compare && method != Method.CALIBRATED;
  }

  /** The form of the ODP that gives the further leads, if it is computed. */
  public Method leadMethod() {
    return method == Method.CALIBRATED ? Method.ODP_P : method;
  }

  /** The usual false discovery rates and the chosen one, in rising order. */
  public List<Double> levels() {
    return Stream.concat(USUAL_LEVELS.stream(), Stream.of(fdr)).distinct().sorted().toList();
  }
}
