package odpscreen.app.command;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.StudyPipeline;
import odpscreen.app.terminal.Terminal;
import odpscreen.base.choice.Better;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.OptionGroup;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.text.Words;
import odpscreen.data.result.StudyResult;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.report.terminal.StudyText;
import odpscreen.simulation.SimulatedTrials;
import odpscreen.simulation.Trials;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Screens many simulated or redrawn trials, to measure power and error rates. */
@Command(
    name = "study",
    customSynopsis = {
      "odp-screen study --out DIR [OPTIONS]",
      "       odp-screen study --biomarkers PATH [--clinical PATH] --treatment COLUMN",
      "         (--outcome COLUMN | --time COLUMN --event COLUMN) --out DIR [OPTIONS]"
    },
    description = {
      "Simulate and screen a design many times, to see its power and error rates.",
      "Each screen adjusts for z1 and z2, and by default knows the true propensity.",
      "With --treatment, it screens your own study with the treatment drawn again, so",
      "that every discovery is false. Then --biomarkers, --outcome-type and",
      "--propensity have the meanings and defaults that they have for screen."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  odp-screen study --outcome-type binary --null-share 0.8 --replicates 200 \\",
      "    --paper --out table1",
      "  odp-screen study --outcome-type survival --patients 400 --biomarkers 2000 \\",
      "    --null-share 0.98 --effect-size 2 --confounding 0 --out planned",
      "  odp-screen study --biomarkers expression.tsv.gz --clinical patients.csv \\",
      "    --treatment arm --outcome response --out redrawn"
    })
final class StudyCommand extends DeclaredCommand {
  private static final Options SIMULATED_DEFAULTS =
      Options.DEFAULTS.withParsed(MethodOptions.PROPENSITY, SimulatedTrials.KNOWN_PROPENSITY);
  private static final List<Option<?>> DESIGN = SimulationOptions.GROUP.options();
  private static final List<Option<?>> ALWAYS =
      joined(
          OptionGroup.all(SimulationOptions.STUDY, MethodOptions.GROUP),
          List.of(
              RuleOptions.LEARNER,
              RuleOptions.RULE_SIZE,
              CohortOptions.MEASURE,
              CohortOptions.HORIZON,
              OutputOptions.OUT,
              OutputOptions.OVERWRITE));

  private static final List<Option<?>> FILES =
      joined(
          onlyIn(OptionGroup.all(InputOptions.GROUP, CohortOptions.GROUP), ALWAYS),
          List.of(RuleOptions.BETTER));

  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command, SIMULATED_DEFAULTS)
        .add(DESIGN)
        .add(ALWAYS, OutputOptions.OUT)
        .add(onlyIn(FILES, DESIGN));
  }

  /** Two flags mean one thing for a design and another for files, so the kind is decided first. */
  private Options options(boolean ownFiles) {
    Map<String, Object> given = flags().given();
    for (Option<?> other : ownFiles ? onlyIn(DESIGN, FILES) : onlyIn(FILES, DESIGN)) {
      if (given.containsKey(other.name())) {
        throw new InputException(
            other.flag()
                + (ownFiles
                    ? " shapes a simulated study, but --treatment asks for your own. Leave one of them out."
                    : " is for a study of your own files, which needs --treatment COLUMN."));
      }
    }
    Options options =
        (ownFiles ? Options.DEFAULTS : SIMULATED_DEFAULTS)
            .withNamed(given, joined(ownFiles ? FILES : DESIGN, ALWAYS));
    if (ownFiles) {
      InputSpec.of(options).requireBiomarkers();
    }
    for (Option<?> option : RuleOptions.TRAINING.options()) {
      if (given.containsKey(option.name()) && !options.get(SimulationOptions.RULE)) {
        throw new InputException(option.flag() + " needs --rule.");
      }
    }
    if (options.isChanged(CohortOptions.HORIZON)
        && !options.isChanged(CohortOptions.MEASURE)
        && !options.get(SimulationOptions.RULE)) {
      throw new InputException("--horizon needs --rule, or --measure risk or mean-time.");
    }
    // A simulated event is bad, and of any other outcome more is better.
    return ownFiles
        ? options
        : options.with(
            RuleOptions.BETTER,
            Objects.requireNonNullElse(
                SimulationOptions.outcomeType(options).whenEventsAreBad(), Better.HIGHER));
  }

  private static List<Option<?>> onlyIn(List<Option<?>> these, List<Option<?>> others) {
    List<String> names = others.stream().map(Option::name).toList();
    return these.stream().filter(option -> !names.contains(option.name())).toList();
  }

  private static List<Option<?>> joined(List<Option<?>> first, List<Option<?>> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Override
  public void run() {
    boolean ownFiles = flags().given().containsKey(CohortOptions.TREATMENT.name());
    Options options = options(ownFiles);
    Trials simulated = ownFiles ? null : new SimulatedTrials(options);
    int width = Terminal.of("out", System.getenv()).width();
    String summary =
        inSession(
            (session, progress) -> {
              try (ResultFiles files = new ResultFiles(session, options, ResultFiles.STUDY)) {
                Trials trials =
                    simulated != null
                        ? simulated
                        : StudyPipeline.redrawn(session, InputSpec.of(options), progress);
                StudyResult result = StudyPipeline.run(session, trials, progress);
                files.write(result);
                String location = Words.printable(files.directory().location());
                return "%s\nResults are in %s; start with %s."
                    .formatted(StudyText.render(result, width), location, ResultFiles.STUDY_PAGE);
              }
            });
    out().println(summary);
  }
}
