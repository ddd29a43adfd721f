package odpscreen.data.patient;

import java.io.Serializable;
import odpscreen.base.choice.Loss;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;

/**
 * The choices that shape each biomarker's model, η = m·(α + β·x + Z·ω).
 *
 * @param mainEffects whether an intercept, x and Z also enter as plain terms
 * @param asPublished with no factor κ, and the other coefficients held fixed as β varies
 * @param perUnit whether β is for one unit of x, and not for one standard deviation
 */
public record ModelForm(Loss loss, boolean mainEffects, boolean asPublished, boolean perUnit)
    implements Serializable {
  public static final ModelForm DEFAULT = of(Options.DEFAULTS);

  public static ModelForm of(Options options) {
    return new ModelForm(
        options.get(MethodOptions.LOSS),
        MethodOptions.hasMainEffects(options),
        options.get(MethodOptions.PAPER),
        options.get(MethodOptions.NO_SCALE));
  }

  public ModelForm withMainEffects() {
    return new ModelForm(loss, true, asPublished, perUnit);
  }
}
