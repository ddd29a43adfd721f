/**
 * Checks of a matrix's values as a whole: codes such as -999 that stand for missing, raw counts,
 * values that are not logs, rows that are no biomarkers, and samples that failed or stand twice.
 *
 * <p>The entry point is {@link ValueSurvey}. Each partition adds its tiles to a survey, the surveys
 * are merged in any order, and the result gives warnings, advises flags, and makes a {@link
 * SampleAudit}. {@link SampleTotals} sums each sample's counts, for log-cpm.
 *
 * <p>It may use {@code data.tile}, {@code data.patient}, {@code base} and {@code error}.
 */
package odpscreen.data.survey;
