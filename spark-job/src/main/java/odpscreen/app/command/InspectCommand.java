package odpscreen.app.command;

import java.util.ArrayList;
import java.util.List;
import odpscreen.app.inspect.InspectJson;
import odpscreen.app.inspect.InspectText;
import odpscreen.app.inspect.ProposedCommand;
import odpscreen.app.inspect.ProposedPlan;
import odpscreen.app.inspect.ShownValues;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.ValueType;
import odpscreen.base.text.Redaction;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.inspect.Inspection;
import odpscreen.io.storage.Storage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Says what input files hold, as {@code screen} would read them. */
@Command(
    name = "inspect",
    customSynopsis = "odp-screen inspect [--biomarkers PATH] [--clinical PATH] [OPTIONS]",
    description = "Say what the input files hold, and propose a plan and a screen command.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  odp-screen inspect --biomarkers expression.tsv.gz --clinical patients.csv",
      "  odp-screen inspect --biomarkers expression.tsv.gz --show ESR1"
    })
final class InspectCommand extends DeclaredCommand {

  @Option(
      names = "--show",
      paramLabel = "NAME",
      order = 200,
      description =
          "Print only this biomarker's or clinical column's values as they were read, a patient a line.")
  private @Nullable String show;

  @Option(names = "--json", order = 201, description = "Print JSON, for scripts.")
  private boolean json;

  private record Found(Inspection inspection, ProposedCommand command, String plan) {}

  @Override
  Flags declare(CommandSpec command) {
    return new Flags(command).add(InputOptions.GROUP.options());
  }

  @Override
  public void run() {
    InputSpec spec = InputSpec.of(flags().options());
    if (spec.find(InputOptions.BIOMARKERS) == null && spec.get(InputOptions.CLINICAL).isEmpty()) {
      throw new InputException(
          "Nothing to inspect: pass --biomarkers PATH, --clinical PATH or both.");
    }
    Found found =
        inSession(
            (session, progress) -> {
              progress.start("reading");
              try (SparkEngine engine = new SparkEngine(session)) {
                Inspection read = Inspection.of(engine, spec, show);
                ProposedCommand command = new ProposedCommand(typedFlags(), read);
                return new Found(
                    read,
                    command,
                    ProposedPlan.text(command, Storage.of(HadoopSettings.of(session))::absolute));
              }
            });
    Inspection inspection = found.inspection;
    ShownValues shown = show == null ? null : ShownValues.of(inspection, show);

    if (json) {
      out().println(InspectJson.render(inspection, found.command, found.plan, shown));
    } else if (shown != null) {
      out().print(shown.text());
      if (shown.rows() > 1) {
        err()
            .println(
                "note: "
                    + shown.rows()
                    + " rows have this name; they are printed one after another.");
      }
    } else {
      out().print(InspectText.render(inspection, found.command, found.plan));
    }
    out().flush();
    if (inspection.problem() != null && shown == null) {
      throw new InputException(inspection.problem());
    }
  }

  /** Returns the input flags that were typed, each as a pair of its name and one value. */
  private List<List<String>> typedFlags() {
    List<List<String>> options = new ArrayList<>();
    flags()
        .given()
        .forEach(
            (name, value) -> {
              for (String one : ValueType.texts(value)) {
                options.add(List.of("--" + name, Redaction.of(one)));
              }
            });
    return options;
  }
}
