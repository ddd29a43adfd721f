package odpscreen.io.clinical;

import java.util.List;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.NameLimit;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/** The two sides of the comparison, each one level of the treatment column or several pooled. */
record Arms(Level treated, Level control) {
  static Arms of(ClinicalColumn column, Options options) {
    List<Level> levels = column.levels();
    levels.forEach(level -> NameLimit.check(column.place(level), level.name()));
    if (levels.size() == 1) {
      throw column.fault(
          "there is only one arm: every patient with biomarkers has "
              + Words.quote(levels.get(0).name())
              + ". A predictive biomarker shows in a comparison of two arms; check --treatment.");
    }
    List<Level> treated = column.levels("--treated", options.get(CohortOptions.TREATED));
    List<Level> control = column.levels("--control", options.get(CohortOptions.CONTROL));
    List<Level> unnamed = Level.without(Level.without(levels, treated), control);
    for (Level level : treated) {
      if (Level.names(control).contains(level.name())) {
        throw new InputException(
            "--treated and --control both name " + Words.quote(level.name()) + ". Name two arms.");
      }
    }
    if (treated.isEmpty() && control.isEmpty() && levels.size() == 2) {
      treated = List.of(Coding.YES_NO.positive(levels).orElseThrow(() -> unclear(column)));
      unnamed = Level.without(levels, treated);
    }
    if ((treated.isEmpty() || control.isEmpty()) && unnamed.size() != 1) {
      throw column.fault(
          "there are %s: %s. Name those to compare with --treated and --control; each takes one arm, or several to pool."
              .formatted(Words.count(levels.size(), "arm"), ClinicalColumn.describe(levels)));
    }
    return new Arms(
        Level.pooled(treated.isEmpty() ? unnamed : treated),
        Level.pooled(control.isEmpty() ? unnamed : control));
  }

  private static InputException unclear(ClinicalColumn column) {
    return column.fault(
        "which of "
            + ClinicalColumn.describe(column.levels())
            + " is the treated arm? Say so with --treated.");
  }
}
