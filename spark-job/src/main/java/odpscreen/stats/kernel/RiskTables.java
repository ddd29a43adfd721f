package odpscreen.stats.kernel;

/**
 * Cox's running sums as straight loops, with strata and ties written into tables so that nothing
 * branches. A row is the offset of two slots: a sum, and the same sum weighted by the direction.
 * Row 0 stays 0, and a sum that nobody reads is written to a spare row.
 *
 * @param riskSums the rows that the patients write and the events read
 * @param hazardSums the rows that the events write and the patients read
 * @param means takes the direction's mean in each event's risk set
 * @param hazards takes each event's share of the cumulative hazard
 * @param running four slots that carry the events' sums from one stretch to the next
 */
public record RiskTables(
    ByPatient patients,
    ByEvent events,
    double[] riskSums,
    double[] hazardSums,
    double[] means,
    double[] hazards,
    double[] running) {

  /**
   * What the first and last loops read.
   *
   * @param baseRisk the weight times exp η⁰
   * @param continues 0 for the first patient of a stratum, else 1
   * @param riskRow takes the sum of the risks so far
   * @param hazardRow has the patient's cumulative hazard
   */
  public record ByPatient(
      double[] baseRisk,
      double[] eventWeight,
      double[] continues,
      int[] riskRow,
      int[] hazardRow) {}

  /**
   * What the second loop reads, the earliest event of a stratum first.
   *
   * @param fraction Efron's
   * @param withTies has the risk set's sum
   * @param withoutTies has that sum less the events at this time
   * @param sameStratum 1 if the last event was in this stratum, else 0
   * @param sameTime 1 if it was also at this time, else 0
   * @param survivorRow takes the cumulative hazard of those who outlive this time
   * @param tiedRow takes that of the events at this time
   */
  public record ByEvent(
      double[] meanWeight,
      double[] fraction,
      int[] withTies,
      int[] withoutTies,
      double[] sameStratum,
      double[] sameTime,
      int[] survivorRow,
      int[] tiedRow) {}
}
