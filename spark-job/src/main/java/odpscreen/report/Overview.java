package odpscreen.report;

import java.util.List;
import java.util.stream.Collectors;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.Version;
import odpscreen.data.tile.Status;
import odpscreen.report.plot.Groups;
import org.jspecify.annotations.Nullable;

/** What was analysed, and how the run was made. */
public final class Overview {
  private static final int LONGEST_WARNING = 2_000;

  private Overview() {}

  /** What the figures of arm against arm need to know, on any page. */
  public static Json study(Cohort cohort, boolean genotypes) {
    Wording wording = Wording.of(cohort);
    return new Json()
        .put("plot", wording.traits().plot())
        .put("treated", Words.printable(wording.arm(true)))
        .put("control", Words.printable(wording.arm(false)))
        .put("outcome", Words.printable(wording.outcome()))
        .put("time", Words.printable(wording.names().time()))
        .put("gain", Words.printable(wording.gain()))
        .put("genotypes", genotypes)
        .put("smallestGroup", Groups.SMALLEST)
        .put("measure", wording.traits().measure())
        .put("ratio", wording.traits().ratio())
        .put("strata", cohort.patients().strata());
  }

  static Json study(Result result) {
    EffectScale scale = EffectScale.of(result);
    return study(result.cohort(), result.values().genotypes())
        .put("scale", scale.kind())
        .put("scaleTitle", scale.title())
        .put("unit", EffectScale.unit(result));
  }

  static Json counts(Result result, IdMask mask) {
    Cohort cohort = result.cohort();
    return new Json()
        .put("treated", arm(cohort.patients(), true))
        .put("control", arm(cohort.patients(), false))
        .put(
            "excluded",
            cohort.exclusionsByReason().entrySet().stream()
                .map(entry -> tally(Wording.reason(entry.getKey()), entry.getValue()))
                .toList())
        .put(
            "statuses",
            result.findings().statusCounts().entrySet().stream()
                .filter(entry -> entry.getValue() > 0 || entry.getKey() == Status.OK)
                .map(entry -> tally(Wording.status(entry.getKey()), entry.getValue()))
                .toList())
        .put("warnings", warnings(result.run().warnings(), mask));
  }

  static List<String> warnings(List<String> warnings, IdMask mask) {
    return warnings.stream()
        .map(warning -> ListedRows.shown(mask.warning(warning), LONGEST_WARNING))
        .toList();
  }

  /** {@code known} are the options of the command that was run. */
  static Json run(RunRecord run, List<Option<?>> known, IdMask mask) {
    Provenance provenance = run.provenance();
    Options options = run.options();
    return new Json()
        .put("version", Version.number())
        .put("seed", Long.toString(options.get(MethodOptions.SEED)))
        .put("command", command(provenance.arguments(), mask))
        .put("matrixPatients", provenance.matrixPatients())
        .put(
            "inputs",
            provenance.inputs().stream()
                .map(file -> file.at(Words.printable(mask.plain(file.path()))))
                .toList())
        .put(
            "options",
            options.describe(known).entrySet().stream()
                .filter(option -> !option.getValue().equals(List.of()))
                .map(
                    option ->
                        List.of(
                            option.getKey(),
                            Words.printable(mask.option(option.getKey(), option.getValue()))))
                .toList());
  }

  private static @Nullable String command(List<String> arguments, IdMask mask) {
    return arguments.isEmpty()
        ? null
        : mask.arguments(arguments).stream()
            .map(Shell::quote)
            .collect(Collectors.joining(" ", "odp-screen ", ""));
  }

  private static Json arm(Patients patients, boolean treated) {
    int size = 0;
    double sum = 0;
    for (int i = 0; i < patients.size(); i++) {
      if (patients.treated()[i] == treated) {
        size++;
        sum += patients.outcome().y()[i];
      }
    }
    return new Json().put("patients", size).put("outcomeSum", sum);
  }

  private static Json tally(String label, long count) {
    return new Json().put("label", label).put("count", count);
  }
}
