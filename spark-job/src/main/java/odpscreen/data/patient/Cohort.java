package odpscreen.data.patient;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The analysed patients, in the order of {@link Patients}, and those who were left out.
 *
 * @param covariateNames one for each column of the covariates, such as "age" or "stage=II"
 * @param stratumNames by {@link Patients#stratum}, such as "study=A, sex=F"; none without strata
 */
public record Cohort(
    List<PatientLink> analysed,
    Patients patients,
    List<String> covariateNames,
    Names names,
    List<Excluded> excluded,
    List<String> stratumNames,
    PrognosticColumns prognostic) {
  /** With no strata and no prognostic columns. */
  public Cohort(
      List<PatientLink> analysed,
      Patients patients,
      List<String> covariateNames,
      Names names,
      List<Excluded> excluded) {
    this(analysed, patients, covariateNames, names, excluded, List.of(), PrognosticColumns.NONE);
  }

  /**
   * The user's own words.
   *
   * @param outcome the outcome's column, or for survival the event's
   * @param positive the level that counts as a response or an event; empty for a continuous outcome
   * @param time the time's column, or how it was made from several; empty unless the outcome is
   *     survival
   */
  public record Names(
      String treatment,
      String treated,
      String control,
      String outcome,
      String positive,
      String time) {}

  /** A patient left out, with a reason in snake case such as {@code missing_outcome}. */
  public record Excluded(String id, String reason) {}

  public int[] matrixColumns() {
    return analysed.stream().mapToInt(PatientLink::matrixColumn).toArray();
  }

  public Map<String, Long> exclusionsByReason() {
    return excluded.stream()
        .collect(Collectors.groupingBy(Excluded::reason, TreeMap::new, Collectors.counting()));
  }
}
