package odpscreen.app.command;

import odpscreen.OdpRule;
import odpscreen.RuleResult;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.RuleOptions;
import odpscreen.report.check.RuleChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Trains a rule, as a client of the Java API. */
@Command(
    name = "rule",
    customSynopsis = {
      "odp-screen rule --biomarkers PATH [--clinical PATH] --treatment COLUMN",
      "         (--outcome COLUMN --better higher|lower | --time COLUMN --event COLUMN)",
      "         --out DIR [OPTIONS]"
    },
    description =
        "Train a score that chooses each patient's treatment, validate it on patients whom it has not seen, and save it.",
    footerHeading = "%nExample:%n",
    footer = {
      "  odp-screen rule --biomarkers expression.tsv.gz --clinical patients.csv \\",
      "    --treatment arm --treated drug --outcome response --better higher \\",
      "    --out trained"
    })
final class RuleCommand extends DeclaredCommand {
  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command)
        .add(RuleOptions.ofRule(), InputOptions.BIOMARKERS, CohortOptions.TREATMENT)
        .add(OutputOptions.GROUP.options(), OutputOptions.OUT);
  }

  @Override
  public void run() {
    // A mistake is told before Spark starts.
    Options options = flags().options();
    if (options.isChanged(CohortOptions.OUTCOME)) {
      RuleChecks.better(options, OutcomeType.BINARY);
    }
    RuleResult result =
        inSession(
            (session, progress) ->
                OdpRule.train(session, flags().given(), commandLine(), listenerOf(progress)));
    print(result::text, result.location(), "report.html");
  }
}
