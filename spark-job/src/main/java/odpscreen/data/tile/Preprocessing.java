package odpscreen.data.tile;

import java.io.Serializable;
import odpscreen.base.choice.Centring;
import odpscreen.base.choice.Transform;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Patients;

/**
 * What is done to each biomarker before it is centred and scaled, and which ones are set aside.
 *
 * @param maxMissing the greatest share of the patients who may lack a value
 * @param minMinorAlleles the fewest copies of its rarer allele that a variant may have
 */
public record Preprocessing(
    Transform transform, double maxMissing, int minMinorAlleles, Centring centring)
    implements Serializable {
  /** For values that are ready to use, such as a covariate or a score. */
  public static final Preprocessing NONE = new Preprocessing(Transform.NONE, 1, 0, Centring.STRATA);

  public static Preprocessing of(Options options) {
    return new Preprocessing(
        options.get(MethodOptions.TRANSFORM),
        options.get(MethodOptions.MAX_MISSING),
        options.get(MethodOptions.MIN_MAC),
        options.get(MethodOptions.CENTRE));
  }

  /** For ready values that are to be centred as the biomarkers are. */
  public Preprocessing centringOnly() {
    return new Preprocessing(Transform.NONE, 1, 0, centring);
  }

  public boolean centresWithinStrata(Patients patients) {
    return centring == Centring.STRATA && patients.strata() > 1;
  }

  /** The group within which each patient's value is centred, from 0. */
  public int[] centredWithin(Patients patients) {
    return centring == Centring.STRATA ? patients.stratum() : new int[patients.size()];
  }
}
