package odpscreen.report.check;

import java.util.List;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.error.InputException;
import odpscreen.report.outcome.OutcomeWords;
import odpscreen.stats.joint.PrognosticScores;
import odpscreen.stats.model.Contrast;

/** What stops a prognostic score from being learnt, and what a user's own is warned of. */
public record ScoreChecks(Options options, Warnings warnings) {
  /** Refuses a study that can't give each fold two patients, and on average one event. */
  public void enoughForFolds(Contrast contrast) {
    int folds = PrognosticScores.FOLDS;
    int events = contrast.limitingCount();
    if (contrast.size() < 2 * folds || events < folds) {
      throw new InputException(
          "--prognostic-score learn deals the patients into %d folds, which takes %s or more; the study has %s. Leave the flag out, or name columns that predict the outcome with --adjust."
              .formatted(
                  folds,
                  contrast.size() < 2 * folds
                      ? Words.count(2L * folds, "patient")
                      : OutcomeWords.of(contrast.patients().outcome().type()).counted(folds),
                  contrast.size() < 2 * folds ? contrast.size() : events));
    }
  }

  public void direction(PrognosticScore score, Contrast contrast) {
    List<String> columns = options.get(MethodOptions.PROGNOSTIC_SCORE).columns();
    if (!columns.isEmpty() && score.pointsTheWrongWay()) {
      warnings.add(
          DiagnosticCode.SCORE_REVERSED,
          columns,
          "The prognostic score %s was not used, as it points the other way: a high score must mean %s. Give it the opposite sign, or name it with --adjust instead, which takes either direction."
              .formatted(
                  Words.quote(columns.get(0)),
                  OutcomeWords.of(contrast.patients().outcome().type()).rising()));
    }
  }
}
