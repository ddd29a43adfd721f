package odpscreen;

import java.util.List;
import odpscreen.app.pipeline.ScreenRequest;
import odpscreen.base.option.CandidateOptions;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.RuleOptions;
import odpscreen.error.InputException;

/** What to analyse and how. Immutable. */
public final class ScreenOptions {
  private final Options options;
  private final List<String> arguments;

  private ScreenOptions(Options options, List<String> arguments) {
    this.options = options;
    this.arguments = arguments;
  }

  /** A builder with the command line's defaults. */
  public static Builder builder() {
    return new Builder();
  }

  ScreenRequest request(ScreenInputs inputs) {
    return new ScreenRequest(inputs.spec().withAll(options), arguments);
  }

  /**
   * Each method does what the command line's flag of the same name does, and a choice is spelled as
   * it is there. A value that can't be right throws {@link InputException}, at the latest in {@link
   * #build}.
   */
  public static final class Builder {
    private Options options = Options.DEFAULTS;
    private List<String> arguments = List.of();

    private Builder() {}

    public Builder treatment(String column) {
      return set(CohortOptions.TREATMENT, column);
    }

    public Builder treated(String value) {
      return set(CohortOptions.TREATED, value);
    }

    public Builder control(String value) {
      return set(CohortOptions.CONTROL, value);
    }

    public Builder outcome(String column) {
      return set(CohortOptions.OUTCOME, column);
    }

    public Builder outcomeType(String type) {
      return set(CohortOptions.OUTCOME_TYPE, type);
    }

    public Builder positive(String value) {
      return set(CohortOptions.POSITIVE, value);
    }

    public Builder better(String choice) {
      return set(RuleOptions.BETTER, choice);
    }

    public Builder time(String column) {
      return set(CohortOptions.TIME, column);
    }

    public Builder event(String column) {
      return set(CohortOptions.EVENT, column);
    }

    public Builder eventValue(String value) {
      return set(CohortOptions.EVENT_VALUE, value);
    }

    public Builder competingValues(String... values) {
      return set(CohortOptions.COMPETING_VALUE, values);
    }

    public Builder measure(String name) {
      return set(CohortOptions.MEASURE, name);
    }

    public Builder horizon(double time) {
      return set(CohortOptions.HORIZON, time);
    }

    public Builder exposure(String column) {
      return set(CohortOptions.EXPOSURE, column);
    }

    public Builder levels(String... lowestFirst) {
      return set(CohortOptions.LEVELS, lowestFirst);
    }

    public Builder candidates(String... names) {
      return set(CandidateOptions.CANDIDATES, names);
    }

    public Builder clinicalBiomarkers(String... columns) {
      return set(CandidateOptions.CLINICAL_BIOMARKERS, columns);
    }

    public Builder centre(String where) {
      return set(MethodOptions.CENTRE, where);
    }

    public Builder covariates(String... columns) {
      return set(CohortOptions.COVARIATES, columns);
    }

    public Builder adjust(String... columns) {
      return set(CohortOptions.ADJUST, columns);
    }

    public Builder prognosticScore(String source) {
      return set(MethodOptions.PROGNOSTIC_SCORE, source);
    }

    public Builder categorical(String... columns) {
      return set(CohortOptions.CATEGORICAL, columns);
    }

    public Builder maxMissing(double share) {
      return set(MethodOptions.MAX_MISSING, share);
    }

    public Builder minMac(int count) {
      return set(MethodOptions.MIN_MAC, count);
    }

    public Builder transform(String name) {
      return set(MethodOptions.TRANSFORM, name);
    }

    public Builder propensity(String source) {
      return set(MethodOptions.PROPENSITY, source);
    }

    public Builder foldsColumn(String column) {
      return set(MethodOptions.FOLDS_COLUMN, column);
    }

    public Builder crossFit(boolean on) {
      return set(MethodOptions.CROSS_FIT, on);
    }

    public Builder loss(String name) {
      return set(MethodOptions.LOSS, name);
    }

    public Builder ties(String rule) {
      return set(MethodOptions.TIES, rule);
    }

    public Builder mainEffects(boolean on) {
      return set(MethodOptions.MAIN_EFFECTS, on);
    }

    public Builder paper(boolean on) {
      return set(MethodOptions.PAPER, on);
    }

    /** Whether effects are per standard deviation; false is {@code --no-scale}. */
    public Builder scale(boolean on) {
      return set(MethodOptions.NO_SCALE, !on);
    }

    public Builder method(String name) {
      return set(MethodOptions.METHOD, name);
    }

    public Builder fdr(double level) {
      return set(MethodOptions.FDR, level);
    }

    /** Whether the other methods are computed too; false is {@code --no-compare}. */
    public Builder compare(boolean on) {
      return set(MethodOptions.NO_COMPARE, !on);
    }

    public Builder knots(int count) {
      return set(MethodOptions.KNOTS, count);
    }

    public Builder maxIterations(int count) {
      return set(MethodOptions.MAX_ITERATIONS, count);
    }

    public Builder flips(int count) {
      return set(MethodOptions.REDRAWS, count);
    }

    public Builder seed(long value) {
      return set(MethodOptions.SEED, value);
    }

    /** Where to write the result files. Without it, none is written. */
    public Builder out(String directory) {
      return set(OutputOptions.OUT, directory);
    }

    public Builder overwrite(boolean on) {
      return set(OutputOptions.OVERWRITE, on);
    }

    public Builder format(String name) {
      return set(OutputOptions.FORMAT, name);
    }

    /**
     * The arguments that the report gives as the way to repeat this run. They are only recorded.
     */
    public Builder commandLine(List<String> words) {
      arguments = List.copyOf(words);
      return this;
    }

    /** Builds the options, and checks that they go together. */
    public ScreenOptions build() {
      options.get(CohortOptions.TREATMENT);
      return new ScreenOptions(options.checked(Options.ofScreen()), arguments);
    }

    private Builder set(Option<?> option, Object value) {
      options = options.withParsed(option, value);
      return this;
    }
  }
}
