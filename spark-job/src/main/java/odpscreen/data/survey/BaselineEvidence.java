package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The rows that behave as nothing measured before treatment does. */
final class BaselineEvidence implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One more than may be called few. */
  private static final int MOST_DIFFERING = 101;

  /**
   * How many studies may have a row reported by chance. The bound on that chance is some ten times
   * too high.
   */
  private static final double ALPHA = 0.01;

  /** The rows that are a clinical column again, each with that column's role. */
  final FirstRows copies = new FirstRows();

  /** The rows that follow a column closely, each with its role. */
  final FirstRows followers = new FirstRows();

  /** For the rows that differ most between the arms, the log of that chance. */
  private final HashMap<String, Double> logChances = new HashMap<>();

  /** {@code z} is the row standardised, with 0 for each value beyond the {@code present}. */
  void add(Supplier<String> name, double[] values, double[] z, int present, AuditPlan plan) {
    String followed = null;
    for (ClinicalValues column : plan.clinical()) {
      ClinicalValues.Likeness likeness = column.likenessOf(values, z, present);
      if (likeness == ClinicalValues.Likeness.COPY) {
        copies.add(name.get(), column.role());
        return;
      }
      followed =
          likeness == ClinicalValues.Likeness.CLOSE && !column.role().equals(ClinicalValues.ARM)
              ? column.role()
              : followed;
    }
    if (followed != null) {
      followers.add(name.get(), followed);
    }
    RandomisedArms arms = plan.arms();
    double logChance = arms == null ? 0 : arms.logChance(z, present);
    if (logChance < Math.log(ALPHA)) {
      keep(name.get(), logChance);
    }
  }

  private void keep(String name, double logChance) {
    logChances.merge(name, logChance, Math::min);
    if (logChances.size() > MOST_DIFFERING) {
      logChances.remove(Collections.max(logChances.entrySet(), leastFirst()).getKey());
    }
  }

  private static Comparator<Map.Entry<String, Double>> leastFirst() {
    return Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey());
  }

  void merge(BaselineEvidence other) {
    copies.merge(other.copies);
    followers.merge(other.followers);
    other.logChances.forEach(this::keep);
  }

  /** The rows that differ between the arms beyond chance, among so many, the worst first. */
  List<String> differing(long rows) {
    return logChances.entrySet().stream()
        .filter(row -> row.getValue() < Math.log(ALPHA / 2 / rows))
        .sorted(leastFirst())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Whether some rows are few enough to be stray columns, and not the mark of a batch or a subtype.
   */
  static boolean areFew(long some, long rows) {
    return some < MOST_DIFFERING
        && (some <= 3 || (some <= Math.max(10, rows / 10) && 2 * some <= rows));
  }
}
