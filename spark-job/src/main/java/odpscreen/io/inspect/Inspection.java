package odpscreen.io.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.survey.AuditPlan;
import odpscreen.data.survey.SampleAudit;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.CovariateColumns;
import odpscreen.io.clinical.MissingValues;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.PanelCoverage;
import odpscreen.io.open.Sources;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.Intervals;
import odpscreen.io.text.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * What some input files hold.
 *
 * @param samples null unless there is a matrix with biomarkers
 * @param study null unless there are both a matrix and clinical data, and they could be matched
 * @param problem why they could not
 * @param columns over all rows of the clinical table
 */
public record Inspection(
    Sources sources,
    MatrixScan scan,
    @Nullable SampleAudit samples,
    @Nullable MatchedInputs study,
    @Nullable String problem,
    List<ColumnSummary> columns,
    Proposal proposal,
    List<Diagnostic> diagnostics) {

  /** Reads everything. {@code show} names a biomarker whose values are kept. */
  public static Inspection of(SparkEngine engine, InputSpec spec, @Nullable String show) {
    Warnings warnings = new Warnings();
    Sources sources = Sources.open(engine, spec, warnings).where(spec.get(InputOptions.WHERE));
    return sources.storage().unchangedDuring(() -> of(sources, spec, show, warnings));
  }

  private static Inspection of(
      Sources sources, InputSpec spec, @Nullable String show, Warnings warnings) {
    MatrixSource matrix = sources.matrix();
    InputTable clinical = sources.clinical();
    MatchedInputs study = null;
    String problem = null;
    Proposal proposal = new Proposal();
    boolean filled = matrix != null && matrix.whyEmpty().isEmpty();
    if (matrix != null && !filled) {
      warnings.add(DiagnosticCode.NO_BIOMARKERS, matrix.whyEmpty().orElseThrow());
    }
    try {
      study =
          filled && clinical != null ? RowChoice.match(sources, spec, warnings, proposal) : null;
    } catch (InputException fault) {
      problem = fault.getMessage();
    }
    MissingValues missing = new MissingValues(spec.options(), warnings);
    List<ColumnSummary> columns = List.of();
    List<ColumnSummary> analysed = List.of();
    if (clinical != null) {
      columns = summaries(clinical, IntStream.range(0, clinical.rows()), missing, warnings);
      ClinicalTable chosen =
          study == null
              ? RowChoice.choose(
                  problem == null ? Intervals.joined(clinical, spec.options(), warnings) : clinical,
                  proposal)
              : study.clinical();
      IntStream rows =
          study == null
              ? IntStream.range(0, chosen.rows())
              : matched(study).mapToInt(PatientLink::clinicalRow);
      analysed = summaries(chosen, rows, missing, new Warnings());
    }
    propose(analysed, proposal, warnings);
    if (matrix == null || !filled) {
      return new Inspection(
          sources,
          new MatrixScan(0, AuditPlan.NO_PATIENTS),
          null,
          study,
          problem,
          columns,
          proposal,
          warnings.all());
    }

    // As in screen, a fault in a column that is not analysed does no harm.
    ProposedColumns proposed =
        study == null || show != null
            ? null
            : new ProposedColumns(
                study,
                matched(study).sorted(Comparator.comparing(PatientLink::id)).toList(),
                proposal);
    int[] read =
        (proposed == null
                ? IntStream.range(0, matrix.patients().size())
                : proposed.patients().stream().mapToInt(PatientLink::matrixColumn))
            .toArray();
    if (proposed != null) {
      // This refuses a panel that the table lacks, as screen would.
      PanelCoverage.of(
          sources.panels(),
          spec.find(InputOptions.PANEL_COLUMN),
          proposed.study().clinical(),
          proposed.patients());
    }
    MatrixScan scan =
        MatrixScan.of(
            matrix, read, proposed == null ? AuditPlan.NO_PATIENTS : proposed.auditPlan(), show);
    matrix.checkCount(scan.biomarkers(), warnings);
    scan.survey().warn(spec.options(), warnings);
    scan.survey()
        .advisedFlags(spec.options())
        .forEach(flag -> proposal.add(flag.get(0), flag.get(1)));
    SampleAudit samples =
        scan.survey()
            .audit(
                sources.names(read),
                proposed == null
                    ? Set.of()
                    : proposed.check(scan.survey(), spec.options(), warnings),
                sources.hasBiomarkerColumns(),
                spec.options(),
                warnings);
    scan.survey().warnOfUnbalancedArms(warnings);
    if (clinical == null) {
      warnOfRepeats(sources.matrixName(), matrix.patients(), warnings);
    }
    return new Inspection(
        sources, scan, samples, study, problem, columns, proposal, warnings.all());
  }

  private static List<ColumnSummary> summaries(
      ClinicalTable table, IntStream rows, MissingValues missing, Warnings warnings) {
    int[] indexes = rows.toArray();
    return IntStream.range(0, table.columns().size())
        .mapToObj(column -> ClinicalColumn.at(table, column).over(indexes))
        .map(column -> ColumnSummary.of(column, missing, warnings))
        .toList();
  }

  private static void propose(List<ColumnSummary> columns, Proposal proposal, Warnings warnings) {
    List<ColumnSummary> others = new ArrayList<>(columns);
    TreatmentGuess.propose(columns, proposal).ifPresent(others::remove);
    proposeOutcome(others, proposal);
    for (ColumnSummary column : others) {
      if (CovariateColumns.holdsSiteCodes(column.name(), column.levels())) {
        proposal.note(
            "Column %s seems to hold the codes of sites or groups. To adjust for it, name it in --strata, or in both --covariates and --categorical."
                .formatted(Words.quote(column.name())));
      } else if (!column.levels().isEmpty() && !ColumnNames.isId(column.name())) {
        MissingValues.warnOfCodes(column.column(), warnings);
      }
    }
  }

  /** Proposes one outcome, and tells of any others that need flags of their own. */
  private static void proposeOutcome(List<ColumnSummary> columns, Proposal proposal) {
    List<OtherOutcome> others = new ArrayList<>(OtherOutcome.among(columns));
    if (!SurvivalGuess.propose(columns, proposal)) {
      Optional<ColumnSummary> plain = OutcomeGuess.find(columns);
      Optional<OtherOutcome> special =
          others.stream()
              .filter(other -> plain.isEmpty() || plain.get().equals(other.column()))
              .findFirst();
      if (special.isPresent()) {
        special.get().propose(proposal);
        others.remove(special.get());
      } else {
        plain.ifPresentOrElse(
            column -> OutcomeGuess.propose(column, proposal),
            () -> SurvivalGuess.proposeWithoutEvent(columns, proposal));
      }
    }
    others.forEach(other -> other.mention(proposal));
  }

  /** The patients who are in both files and not set aside. */
  public static Stream<PatientLink> matched(MatchedInputs study) {
    return study.patients().stream().filter(link -> link.whyUnmatched() == null);
  }

  /** The ids of the patients who are not matched, by what keeps them out. */
  public static Map<String, List<String>> unmatched(MatchedInputs study) {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    for (PatientLink link : study.patients()) {
      String reason = link.whyUnmatched();
      if (reason != null) {
        ids.computeIfAbsent(reason, key -> new ArrayList<>()).add(link.id());
      }
    }
    return ids;
  }

  private static void warnOfRepeats(String source, List<String> patients, Warnings warnings) {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        patients.stream().filter(patient -> !seen.add(patient)).distinct().toList();
    if (!repeated.isEmpty()) {
      warnings.add(
          DiagnosticCode.SAMPLE_NAMES_REPEAT,
          repeated,
          source
              + " repeats "
              + Words.some(repeated, 4)
              + ". Remove the repeats, or give screen --repeated-samples drop or, if they are replicates, first.");
    }
  }
}
