package odpscreen.app.command;

import java.util.List;
import odpscreen.app.files.SimulatedFiles;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.OptionGroup;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.io.write.ResultDirectory;
import odpscreen.simulation.Plan;
import odpscreen.simulation.SimulatedTrials;
import odpscreen.simulation.TrialDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Writes one simulated study, and says how to screen it. */
@Command(
    name = "simulate",
    customSynopsis = "odp-screen simulate --out DIR [OPTIONS]",
    separator = " ",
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
        .add(List.of(MethodOptions.SEED))
        .add(OutputOptions.GROUP.options(), OutputOptions.OUT);
  }

  @Override
  public void run() {
    Options options = flags().options();
    Plan plan =
        new Plan(
            TrialDesign.of(options),
            options.get(MethodOptions.SEED),
            options.get(SimulationOptions.REPLICATE),
            options.get(SimulationOptions.FRESH));
    TableFormat matrixFormat = options.get(OutputOptions.FORMAT);
    String summary =
        inSession(
            (session, progress) -> {
              try (ResultDirectory directory =
                  SimulatedFiles.claim(
                      session.sparkContext().hadoopConfiguration(),
                      options.get(OutputOptions.OUT),
                      options.get(OutputOptions.OVERWRITE))) {
                SimulatedFiles.Contents contents =
                    SimulatedFiles.write(session, directory, plan, matrixFormat, progress);
                return summary(plan.design(), contents, directory.location(), matrixFormat);
              }
            });
    out().print(summary);
  }

  private static String summary(
      TrialDesign design, SimulatedFiles.Contents contents, String location, TableFormat format) {
    Patients patients = contents.patients();
    String outcome =
        design.outcomeType().isRead(OutcomeType.Reading.TIME_AND_EVENT)
            ? "--time time --event event"
            : "--outcome response";
    return String.join(
        "\n",
        "Simulated "
            + Words.count(patients.size(), "patient")
            + " ("
            + Words.number(patients.treatedCount())
            + " treated) and "
            + Words.count(design.biomarkers(), "biomarker")
            + " ("
            + Words.number(contents.predictive())
            + " predictive).",
        "The study is in "
            + Words.printable(location)
            + "; "
            + SimulatedFiles.TRUTH
            + " has the true effects. To screen it:",
        "",
        "  odp-screen screen --biomarkers "
            + Shell.quote(location + "/" + SimulatedFiles.matrixName(format))
            + " \\",
        "    --clinical " + Shell.quote(location + "/" + SimulatedFiles.CLINICAL) + " \\",
        "    --treatment arm " + outcome + " --covariates z1,z2 \\",
        "    --propensity "
            + SimulatedTrials.KNOWN_PROPENSITY
            + " --out "
            + Shell.quote(location + "/results"),
        "");
  }
}
