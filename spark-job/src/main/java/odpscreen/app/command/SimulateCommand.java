package odpscreen.app.command;

import java.util.List;
import odpscreen.app.files.SimulatedFiles;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.OptionGroup;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.SimulationOptions;
import odpscreen.report.check.OutcomeChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Writes one simulated study, and says how to screen it. */
@Command(
    name = "simulate",
    customSynopsis = "odp-screen simulate --out DIR [OPTIONS]",
    description = "Write one simulated study, with the truth beside it.",
    footerHeading = "%nExample:%n",
    footer = {
      "  odp-screen simulate --outcome-type survival --patients 1000 \\",
      "    --biomarkers 3000 --null-share 0.8 --seed 1 --out simulated"
    })
final class SimulateCommand extends DeclaredCommand {

  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command)
        .add(OptionGroup.all(SimulationOptions.GROUP, SimulationOptions.SIMULATE))
        .add(List.of(CohortOptions.MEASURE, CohortOptions.HORIZON, MethodOptions.SEED))
        .add(OutputOptions.GROUP.options(), OutputOptions.OUT);
  }

  @Override
  public void run() {
    Options options = SimulationOptions.withOutcome(flags().options());
    new OutcomeChecks(options, new Warnings()).horizonIsUsed();
    String summary =
        inSession((session, progress) -> SimulatedFiles.write(session, options, progress));
    out().print(summary);
  }
}
