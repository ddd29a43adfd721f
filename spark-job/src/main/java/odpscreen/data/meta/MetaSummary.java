package odpscreen.data.meta;

import java.util.List;
import java.util.Map;
import odpscreen.data.result.DetectableEffect;
import odpscreen.data.result.UsualEstimate;
import org.jspecify.annotations.Nullable;

/**
 * What people read of several cohorts combined.
 *
 * @param cohorts the first discovers, and the others replicate
 * @param directions one for each cohort
 * @param biomarkers how many at least one cohort tested
 * @param inEvery how many all of them tested
 * @param findings those of the cohorts combined, best first
 * @param discovered the first cohort's findings, best first
 * @param shown the findings of any cohort or of all together, as far as a page holds them; or the
 *     best, where there are none
 * @param variants whether the biomarkers count alleles
 * @param detectable what the cohorts together could have found; null where that has no one scale
 */
public record MetaSummary(
    List<StoredSummary> cohorts,
    List<Directions> directions,
    double fdr,
    int biomarkers,
    int inEvery,
    List<MetaRow> findings,
    List<MetaRow> discovered,
    List<Shown> shown,
    boolean variants,
    @Nullable DetectableEffect detectable) {
  /**
   * A biomarker, with what each cohort alone says of it.
   *
   * @param byCohort by the cohort's place, from 0; none for one that did not test it
   */
  public record Shown(MetaRow row, Map<Integer, InCohort> byCohort) {}

  /** One cohort's result for a biomarker, signed as the combined one is. */
  public record InCohort(StoredRow stored, UsualEstimate estimate) {}

  public CohortDesign design() {
    return cohorts.get(0).design();
  }

  public boolean isFinding(MetaRow row) {
    return row.q() <= fdr;
  }

  public boolean isReplicated(MetaRow row) {
    return row.qReplication() <= fdr;
  }

  public List<MetaRow> replicated() {
    return discovered.stream().filter(this::isReplicated).toList();
  }

  /** Names each cohort by the part of its path in which the paths differ. */
  public List<String> labels() {
    List<List<String>> paths =
        cohorts.stream().map(cohort -> List.of(cohort.design().source().split("/+"))).toList();
    for (boolean first : new boolean[] {true, false}) {
      while (paths.stream().allMatch(path -> path.size() > 1)
          && paths.stream().map(path -> path.get(first ? 0 : path.size() - 1)).distinct().count()
              == 1) {
        paths =
            paths.stream()
                .map(
                    path -> first ? path.subList(1, path.size()) : path.subList(0, path.size() - 1))
                .toList();
      }
    }
    return paths.stream().map(path -> String.join("/", path)).toList();
  }
}
