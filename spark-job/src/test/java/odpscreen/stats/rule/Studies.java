package odpscreen.stats.rule;

import odpscreen.app.pipeline.RulePipeline;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.rule.Rule;
import odpscreen.testing.Trial;

/** Studies in memory, and the rules trained on them. */
final class Studies {
  static final Options HIGHER = Options.DEFAULTS.with(RuleOptions.BETTER, Better.HIGHER);

  private Studies() {}

  static SequentialRule trained(Trial trial, Options options) {
    return RulePipeline.train(
        Trial.analysis(options, new Warnings()), trial.matrix(options), trial.contrast(options));
  }

  static Rule saved(SequentialRule trained, OutcomeType type) {
    return new Rule(
        new Cohort.Names("arm", "drug", "placebo", "y", "1", ""),
        type,
        Better.HIGHER,
        trained.sequence().scores().length,
        trained.biomarkers(),
        Options.DEFAULTS,
        trained.signature(),
        trained.validation(),
        trained.threshold());
  }
}
