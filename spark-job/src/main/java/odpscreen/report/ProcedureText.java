package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Result;
import odpscreen.data.result.Selection;

/** The sentences of the methods paragraph that describe the procedures of a run. */
final class ProcedureText {
  private final Options options;
  private final Selection selection;
  private final double kappa;
  private final Paragraph paragraph;

  private ProcedureText(Result result, Paragraph paragraph) {
    options = result.options();
    selection = Selection.of(options);
    kappa = result.population().weights().kappa();
    this.paragraph = paragraph;
  }

  static void addTo(Paragraph paragraph, Result result) {
    ProcedureText text = new ProcedureText(result, paragraph);
    text.selection.methods().forEach(text::describe);
  }

  private void describe(Method method) {
    switch (method) {
      case ODP_P, ODP_N -> {
        if (method == selection.method()) {
          odp(method);
        }
      }
      case CALIBRATED -> calibrated();
      case T ->
          paragraph.add(
              "For comparison we computed Wald tests of the interaction (T) %s, with Storey's q-values %s.",
              paragraph.cite(Citation.SUGASAWA), paragraph.cite(Citation.Q_VALUES));
      case S ->
          paragraph.add(
              "The difference between the arms' separate fits (S) was tested in the same way.");
    }
  }

  private void odp(Method method) {
    paragraph.add(
        "The distribution of effects was estimated as a mass at zero and masses on %,d knots by EM (at most %s), from %s (%s) %s.",
        options.get(MethodOptions.KNOTS),
        Words.count(options.get(MethodOptions.MAX_ITERATIONS), "iteration"),
        method == Method.ODP_N
            ? "a normal approximation to each likelihood"
            : options.get(MethodOptions.PAPER)
                ? "the plug-in likelihood"
                : "the profile likelihood",
        method.title(),
        paragraph.cite(Citation.SUGASAWA));
    List<String> departures = new ArrayList<>();
    if (kappa < 0.9995) {
      departures.add(
          String.format(
              Locale.ROOT,
              "log-likelihoods were multiplied by Kish's effective sample share (%.3f)",
              kappa));
    }
    if (method == Method.ODP_P) {
      departures.add(
          "the other coefficients followed the effect to first order and were not held fixed");
    }
    if (!options.get(MethodOptions.PAPER) && !departures.isEmpty()) {
      paragraph.add(
          "In a departure from the published method, %s.", String.join(", and ", departures));
    }
    paragraph.add(
        "Biomarkers were ranked by the optimal discovery statistic %s and selected at a model-based false discovery rate (FDR) of %s.",
        paragraph.cite(Citation.STOREY), Words.percent(selection.fdr()));
  }

  private void calibrated() {
    paragraph.add(
        "%s a calibrated procedure. Each biomarker's interaction with treatment was tested by a leverage-adjusted score statistic, with the biomarker's own effect in the model and a saddlepoint approximation to its distribution had treatment been drawn again, independently for each patient at their propensity. A statistic beyond 1.9 in size was reduced, to no less than 1.9, to that of a second saddlepoint test, which resampled the patients' residual contributions against the biomarker's values. The p-values were adjusted by the Benjamini-Hochberg method %s, weighted in favour of biomarkers that appeared prognostic %s. Treatment was drawn again %,d times (seed %d), which gave a global test of no interaction; if the statistics were more dispersed than in 95%% of the draws, and at least %d in number, they were ranked by an optimal discovery statistic %s from a normal mixture, and the null share was estimated against the draws.",
        selection.method() == Method.CALIBRATED
            ? "Biomarkers were selected at a false discovery rate (FDR) of "
                + Words.percent(selection.fdr())
                + " by"
            : "A selected biomarker was called confirmed if it was also selected at that FDR by",
        paragraph.cite(Citation.BENJAMINI),
        paragraph.cite(Citation.GENOVESE),
        options.get(MethodOptions.REDRAWS),
        options.get(MethodOptions.SEED),
        Prior.FEWEST_TESTS,
        paragraph.cite(Citation.STOREY));
  }
}
