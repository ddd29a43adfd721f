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
 * @param variables the clinical columns that are to be tested as biomarkers
 */
public record Cohort(
    List<PatientLink> analysed,
    Patients patients,
    List<String> covariateNames,
    Names names,
    List<Excluded> excluded,
    List<String> stratumNames,
    PrognosticColumns prognostic,
    List<ClinicalVariable> variables) {
  /** With no strata and no prognostic columns. */
  public Cohort(
      List<PatientLink> analysed,
      Patients patients,
      List<String> covariateNames,
      Names names,
      List<Excluded> excluded) {
    this(
        analysed,
        patients,
        covariateNames,
        names,
        excluded,
        List.of(),
        PrognosticColumns.NONE,
        List.of());
  }

  /**
   * The user's own words.
   *
   * @param outcome the outcome's column, or for survival the event's
   * @param positive the level that counts as a response or an event; else empty
   * @param time the time's column, or how it was made from several; or a count's exposure; else
   *     empty
   * @param levels those of an ordinal outcome, lowest first; else none
   * @param competing the endings that rule the event out; empty where there is none
   * @param horizon up to when the outcome is measured; NaN where it has no horizon
   */
  public record Names(
      String treatment,
      String treated,
      String control,
      String outcome,
      String positive,
      String time,
      List<String> levels,
      String competing,
      double horizon) {
    /** For an outcome with no levels, no competing ending and no horizon. */
    public Names(
        String treatment,
        String treated,
        String control,
        String outcome,
        String positive,
        String time) {
      this(treatment, treated, control, outcome, positive, time, List.of(), "", Double.NaN);
    }
  }

  /** A patient left out, with a reason in snake case such as {@code missing_outcome}. */
  public record Excluded(String id, String reason) {}

  public Cohort withOutcome(Outcome outcome) {
    return new Cohort(
        analysed,
        patients.withOutcome(outcome),
        covariateNames,
        names,
        excluded,
        stratumNames,
        prognostic,
        variables);
  }

  public int[] matrixColumns() {
    return analysed.stream().mapToInt(PatientLink::matrixColumn).toArray();
  }

  public Map<String, Long> exclusionsByReason() {
    return excluded.stream()
        .collect(Collectors.groupingBy(Excluded::reason, TreeMap::new, Collectors.counting()));
  }
}
