package odpscreen.data.survey;

import java.io.Serializable;

/**
 * Each patient's sex as the clinical table has it.
 *
 * @param codes 1 for male, 0 for female, and NaN where it is not known
 * @param named false where the table has bare codes, so that 1 and 0 may be the other way round
 */
public record RecordedSex(String column, double[] codes, boolean named) implements Serializable {}
