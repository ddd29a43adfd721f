package odpscreen.report.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Order;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.VariableTest;
import odpscreen.data.tile.Status;

/** What a reader must know of a screen's findings, candidates and clinical variables. */
public record FindingChecks(Options options, Warnings warnings) {
  private static final int SHOWN = 5;

  /** So many of the best biomarkers lead, by the chosen method and again by the check. */
  private static final int LEADING = 10;

  private static final double MOST_BETWEEN_STRATA = 1.0 / 3;

  /** {@code reported} are the rows of the findings and candidates. */
  public void all(Findings findings, int[] reported, List<VariableTest> variables, Cohort cohort) {
    BiomarkerTable table = findings.table();
    annotations(table.annotationColumns());
    untested(
        names(
            table,
            Arrays.stream(reported)
                .filter(row -> Double.isNaN(table.value(Column.P_CALIBRATED, row)))));
    variables.stream().filter(test -> test.status() != Status.OK).forEach(this::untested);
    if (cohort.patients().strata() > 1) {
      centring(table, reported);
    }
    OutcomeType type = cohort.patients().outcome().type();
    List<String> prognostic =
        names(
            table, Arrays.stream(reported).filter(row -> findings.mayBeOnlyPrognostic(type, row)));
    if (!prognostic.isEmpty()) {
      warnings.add(
          DiagnosticCode.FINDINGS_ALSO_PROGNOSTIC,
          prognostic,
          "Of the findings, %s also strongly predict%s the outcome in either arm. This measure is of absolute benefit, and when a drug works, sicker patients have more to gain: so a biomarker that is only prognostic can be a finding."
              .formatted(Words.some(prognostic, SHOWN), prognostic.size() == 1 ? "s" : ""));
    }
  }

  private static List<String> names(BiomarkerTable table, IntStream rows) {
    return rows.mapToObj(table::name).toList();
  }

  private void annotations(List<String> given) {
    List<String> written = Column.annotationNames(given);
    int[] renamed =
        IntStream.range(0, given.size())
            .filter(j -> !given.get(j).isBlank() && !given.get(j).equals(written.get(j)))
            .toArray();
    if (renamed.length > 0) {
      List<String> before = Arrays.stream(renamed).mapToObj(given::get).toList();
      warnings.add(
          DiagnosticCode.ANNOTATIONS_RENAMED,
          before,
          "The table of biomarkers has its own use for the name of the annotation %s, which is renamed %s there."
              .formatted(
                  Words.some(before, SHOWN),
                  Words.some(Arrays.stream(renamed).mapToObj(written::get).toList(), SHOWN)));
    }
  }

  private void untested(List<String> candidates) {
    if (!candidates.isEmpty()) {
      warnings.add(
          DiagnosticCode.CANDIDATES_UNTESTED,
          candidates,
          "Of the candidates, %s could not be tested, and so %s not count in their family. The column status says why."
              .formatted(Words.some(candidates, SHOWN), candidates.size() == 1 ? "does" : "do"));
    }
  }

  private void untested(VariableTest test) {
    warnings.add(
        DiagnosticCode.VARIABLE_UNTESTED,
        List.of(test.variable().column()),
        "The clinical biomarker %s was not tested, as %s."
            .formatted(
                Words.quote(test.variable().column()),
                test.status() == Status.TOO_MANY_MISSING
                    ? "more than %s of the patients lack it (see --max-missing)"
                        .formatted(Words.percent(options.get(MethodOptions.MAX_MISSING)))
                    : "it does not vary among the analysed patients"));
  }

  private void centring(BiomarkerTable table, int[] reported) {
    IntToDoubleFunction between = row -> table.value(Column.BETWEEN_STRATA, row);
    IntPredicate constant = row -> table.status(row) == Status.CONSTANT;
    List<String> stratifiers =
        names(
            table,
            IntStream.range(0, table.size())
                .filter(constant)
                .filter(row -> between.applyAsDouble(row) == 1));
    if (!stratifiers.isEmpty()) {
      warnings.add(
          DiagnosticCode.CONSTANT_WITHIN_STRATA,
          stratifiers,
          "Within each stratum, %s %s constant, and so not tested, as when a trial is stratified on its marker. To test whether the strata differ in the treatment's effect, add --clinical-biomarkers %s."
              .formatted(
                  Words.some(stratifiers, SHOWN),
                  stratifiers.size() == 1 ? "is" : "are",
                  Shell.quote(String.join(",", options.get(CohortOptions.STRATA)))));
    }
    int[] tested = table.rowsWith(Column.P_CALIBRATED);
    int[] losing =
        Stream.of(
                Arrays.stream(reported),
                Arrays.stream(Order.ascending(table.values(Column.P_CALIBRATED, tested)))
                    .limit(LEADING)
                    .map(k -> tested[k]),
                IntStream.range(0, Math.min(LEADING, table.size()))
                    .map(table::rowAt)
                    .filter(table::hasRank))
            .flatMapToInt(rows -> rows)
            .distinct()
            .filter(constant.negate().and(row -> between.applyAsDouble(row) > MOST_BETWEEN_STRATA))
            .toArray();
    if (losing.length > 0) {
      List<String> names = names(table, Arrays.stream(losing));
      warnings.add(
          DiagnosticCode.CENTRING_TAKES_VARIANCE,
          names,
          "Centring within strata takes over a third of the variance of the leading biomarker%s %s (%d%% of %s), and with it some of the evidence. That is right for pooled studies or batches with shifts between them. For one trial randomised within strata, use --centre overall."
              .formatted(
                  losing.length == 1 ? "" : "s",
                  Words.some(names, SHOWN),
                  Math.round(100 * between.applyAsDouble(losing[0])),
                  losing.length == 1 ? "it" : "the first"));
    }
  }
}
