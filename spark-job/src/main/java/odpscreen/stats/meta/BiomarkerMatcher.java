package odpscreen.stats.meta;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.rule.Label;
import org.jspecify.annotations.Nullable;

/** Finds a cohort's biomarkers among those of the cohorts before it, by name and by alleles. */
public final class BiomarkerMatcher {
  private final Map<String, PooledBiomarker> byName = new HashMap<>();
  private final List<PooledBiomarker> all = new ArrayList<>();
  private final List<String> otherAlleles = new ArrayList<>();
  private final List<String> turnedTwoWay = new ArrayList<>();

  BiomarkerMatcher() {}

  /** The biomarker that a row belongs to, which is new if no earlier row could be it. */
  PooledBiomarker match(StoredRow row, boolean firstCohort) {
    PooledBiomarker known = find(row.label());
    if (known == null) {
      PooledBiomarker added = new PooledBiomarker(row);
      added.namesake = byName.put(row.name(), added);
      if (added.namesake != null && !firstCohort) {
        otherAlleles.add(row.name());
      }
      all.add(added);
      return added;
    }
    if (known.alleleSign(row) < 0 && known.label.readsBothWays()) {
      turnedTwoWay.add(row.name());
    }
    return known;
  }

  /** One that counts the same allele is preferred to one that counts the other. */
  @Nullable PooledBiomarker find(Label label) {
    PooledBiomarker reversed = null;
    for (String name : label.names()) {
      for (PooledBiomarker one = byName.get(name); one != null; one = one.namesake) {
        Label.Counting counting = one.label.countingOf(label);
        if (counting == Label.Counting.SAME) {
          return one;
        }
        reversed = counting == Label.Counting.REVERSED ? one : reversed;
      }
    }
    return reversed;
  }

  List<PooledBiomarker> all() {
    return all;
  }

  /** The names that stand for several rows of one cohort. */
  public List<String> repeated() {
    return all.stream().filter(one -> one.repeated).map(one -> one.label.name()).toList();
  }

  /** The variants that have an earlier cohort's name, but not its alleles. */
  public List<String> otherAlleles() {
    return otherAlleles;
  }

  /** The variants that were turned, though their alleles might as well be the other strand's. */
  public List<String> turnedTwoWay() {
    return turnedTwoWay;
  }
}
