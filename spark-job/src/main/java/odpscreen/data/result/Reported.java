package odpscreen.data.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding or a candidate, with what a manuscript needs of it beside its row.
 *
 * @param groups its low and its high group; none where one would single patients out
 */
public record Reported(int row, Cutoff cutoff, List<Subgroup> groups) {
  /** Some patients of one arm. {@code events} is null for an outcome that has none. */
  public record Tally(int patients, @Nullable Integer events) {}

  /** The treatment's effect among some patients, as a ratio or difference with its 95% interval. */
  public record Subgroup(
      String label, Tally treated, Tally control, double estimate, double low, double high) {}
}
