package odpscreen.data.tile;

import java.io.Serializable;
import odpscreen.base.choice.Transform;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;

/**
 * What is done to each biomarker before it is centred and scaled, and which ones are set aside.
 *
 * @param maxMissing the greatest share of the patients who may lack a value
 * @param minMinorAlleles the fewest copies of its rarer allele that a variant may have
 */
public record Preprocessing(Transform transform, double maxMissing, int minMinorAlleles)
    implements Serializable {
  /** For values that are ready to use, such as a covariate or a score. */
  public static final Preprocessing NONE = new Preprocessing(Transform.NONE, 1, 0);

  public static Preprocessing of(Options options) {
    return new Preprocessing(
        options.get(MethodOptions.TRANSFORM),
        options.get(MethodOptions.MAX_MISSING),
        options.get(MethodOptions.MIN_MAC));
  }
}
