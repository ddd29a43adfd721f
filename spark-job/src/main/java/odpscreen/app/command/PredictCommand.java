package odpscreen.app.command;

import odpscreen.OdpRule;
import odpscreen.RuleResult;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.RuleOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Applies a saved rule, as a client of the Java API. */
@Command(
    name = "predict",
    customSynopsis = {"odp-screen predict --rule PATH --biomarkers PATH --out DIR [OPTIONS]"},
    description =
        "Score new patients with a saved rule, and advise each an arm. Given their treatment and outcome, validate the rule on them too.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  odp-screen predict --rule trained/rule.json --biomarkers new.tsv --out advice",
      "",
      "  odp-screen predict --rule trained/rule.json --biomarkers trial2.tsv.gz \\",
      "    --clinical trial2.csv --treatment arm --outcome response --restandardise \\",
      "    --out external"
    })
final class PredictCommand extends DeclaredCommand {
  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command)
        .add(RuleOptions.ofPredict(), RuleOptions.RULE, InputOptions.BIOMARKERS)
        .add(OutputOptions.GROUP.options(), OutputOptions.OUT);
  }

  @Override
  public void run() {
    // A mistake is told before Spark starts.
    TableFormat format = flags().options().get(OutputOptions.FORMAT);
    RuleResult result =
        inSession(
            (session, progress) ->
                OdpRule.predict(session, flags().given(), commandLine(), listenerOf(progress)));
    print(result::text, result.location(), format.fileName("scores"));
  }
}
