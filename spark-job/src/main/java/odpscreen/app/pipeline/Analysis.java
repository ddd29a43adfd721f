package odpscreen.app.pipeline;

import java.util.EnumMap;
import java.util.Map;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Selection;
import odpscreen.stats.fdr.Discoveries;
import odpscreen.stats.fdr.Procedure;
import odpscreen.stats.scan.FittedStudy;

/** Runs each procedure on a fitted study, and gathers what they found. */
public final class Analysis {
  private static final double LENIENT_FDR = 0.2;

  private Analysis() {}

  public static Findings of(FittedStudy study) {
    Map<Method, Double> nullShares = new EnumMap<>(Method.class);
    Map<Method, Prior> priors = new EnumMap<>(Method.class);
    Calibration calibration = null;
    for (Procedure procedure : Procedure.of(study.options())) {
      Method method = procedure.method();
      int[] rows = procedure.rows(study);
      Discoveries found = rows.length == 0 ? Discoveries.NONE : procedure.discover(study);
      study.table().set(Column.qValueOf(method), rows, found.q());
      if (method == study.options().get(MethodOptions.METHOD)) {
        study.table().rankBy(method, rows, found.ranking().get());
      }
      nullShares.put(method, found.nullShare());
      if (found.prior() != null) {
        priors.put(method, found.prior());
      }
      calibration = found.calibration() == null ? calibration : found.calibration();
    }
    Findings findings =
        new Findings(Selection.of(study.options()), study.table(), nullShares, priors, calibration);
    warnOfCommonCause(findings, study.options(), study.table().fitted(), study.warnings());
    return findings;
  }

  private static void warnOfCommonCause(
      Findings findings, Options options, int fitted, Warnings warnings) {
    int selected = findings.discoveries(Method.ODP_P, LENIENT_FDR);
    if (fitted >= Prior.FEWEST_TESTS && 2L * selected > fitted) {
      warnings.add(
          DiagnosticCode.COMMON_CAUSE,
          "One thing seems to move most biomarkers at once: ODP-P selects %s of %s at %s FDR. It may be sequencing depth, mutation burden, a batch or ancestry. Run again with --components %s, which takes it out and tests whether it is itself what predicts."
              .formatted(
                  Words.number(selected),
                  Words.number(fitted),
                  Words.percent(LENIENT_FDR),
                  options.get(MethodOptions.COMPONENTS) + 1));
    }
  }
}
