package odpscreen.base.option;

import java.util.List;
import odpscreen.base.choice.Method;

/** What was named before the analysis, and so is tested apart from the many other biomarkers. */
public final class CandidateOptions {
  public static final OptionGroup GROUP = new OptionGroup("candidates");

  private static final String CHECK =
      "the calibrated check: leave out --no-compare, or use --method calibrated";

  public static final Option<List<String>> CANDIDATES =
      GROUP.add(
          Option.of(
                  "candidates",
                  ValueType.list("NAME"),
                  "Biomarkers or genes that the protocol named beforehand. They are also tested as a family of their own.")
              .needs(CandidateOptions::runsTheCheck, CHECK));

  public static final Option<String> CANDIDATES_FILE =
      GROUP.add(
          Option.of(
                  "candidates-file",
                  ValueType.text("PATH"),
                  "More candidates, a name on each line.")
              .needs(CandidateOptions::runsTheCheck, CHECK));

  public static final Option<List<String>> CLINICAL_BIOMARKERS =
      GROUP.add(
          Option.of(
                  "clinical-biomarkers",
                  ValueType.list("COLUMN"),
                  "Clinical columns to test as biomarkers, in a family of their own. They may be covariates, adjusted columns or strata too.")
              .namesColumns());

  private CandidateOptions() {}

  public static boolean hasCandidates(Options options) {
    return options.isChanged(CANDIDATES) || options.isChanged(CANDIDATES_FILE);
  }

  private static boolean runsTheCheck(Options options) {
    return !options.get(MethodOptions.NO_COMPARE)
        || options.get(MethodOptions.METHOD) == Method.CALIBRATED;
  }
}
