package odpscreen.data.meta;

import java.util.List;
import java.util.Set;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * What a screen compared, and in whom. It decides whether two screens may be combined.
 *
 * @param source what messages call the screen
 * @param better null where the user did not say
 * @param patients the ids of those analysed; none where they were not shared
 */
public record CohortDesign(
    String source,
    OutcomeType type,
    Cohort.Names names,
    @Nullable Better better,
    List<InputFile> inputs,
    Set<String> patients) {
  /**
   * +1 where a rise in the linear predictor is good, −1 where it is bad, and 0 where nobody said.
   */
  public int goodSign() {
    Better known = better == null ? type.whenEventsAreBad() : better;
    return known == null ? 0 : known.sign(type);
  }
}
