/**
 * The analysed patients.
 *
 * <p>{@link Patients} has the numbers that a model needs, and {@link Cohort} adds their ids, the
 * user's own words and who was left out. {@link Propensity} and {@link Weights} say how each
 * patient enters the fits, and {@link ModelForm} which terms those have.
 *
 * <p>It may use only {@code base}.
 */
package odpscreen.data.patient;
