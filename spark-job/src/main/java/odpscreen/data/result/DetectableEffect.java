package odpscreen.data.result;

/**
 * The interaction that a study would have found four times in five, had one typical biomarker alone
 * had it.
 *
 * @param perSd on the scale of the linear predictor; infinite where no effect is large enough
 * @param counted whether most biomarkers are 0, 1 or 2, and so have their effects for one unit
 */
public record DetectableEffect(double perSd, boolean counted) {}
