package odpscreen.data.patient;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the weights can be trusted.
 *
 * @param effectiveSize Kish's, of the inverse-propensity weights, whatever the loss
 */
public record PropensitySummary(
    Range treated,
    Range control,
    int clipped,
    double effectiveSize,
    List<Balance> balance,
    @Nullable Lasso lasso) {
  /** The least and greatest propensity in an arm. */
  public record Range(double min, double max) {}

  /** A covariate's standardised difference between the arms, before and after weighting. */
  public record Balance(String covariate, double before, double after) {}

  /** The lasso that cross-validation chose; {@code step} counts along the path from 1. */
  public record Lasso(
      double lambda, int step, int folds, boolean crossFit, List<Term> biomarkers) {}

  /** A biomarker in the lasso, with its coefficient per standard deviation. */
  public record Term(String biomarker, double coefficient) {}
}
