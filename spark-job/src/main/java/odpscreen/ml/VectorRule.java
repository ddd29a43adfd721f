package odpscreen.ml;

import java.io.Serializable;
import odpscreen.TreatmentRule;
import org.apache.spark.ml.linalg.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Applies a rule to feature vectors on the executors. A null vector or score is a missing value.
 */
final class VectorRule implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreatmentRule.Scorer scorer;
  private final int size;

  VectorRule(TreatmentRule.Scorer scorer, int size) {
    this.scorer = scorer;
    this.size = size;
  }

  @Nullable Double score(@Nullable Vector features) {
    double score = features == null ? Double.NaN : scorer.score(values(features));
    return Double.isNaN(score) ? null : score;
  }

  @Nullable String advice(@Nullable Vector features) {
    return features == null ? null : scorer.advice(values(features));
  }

  private double[] values(Vector features) {
    Schemas.requireSize(features.size(), size);
    return features.toArray();
  }
}
