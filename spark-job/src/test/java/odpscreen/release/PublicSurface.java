package odpscreen.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.testing.CommandRun;

/**
 * What programs may rely on, a fact a line: signatures, flags, columns and JSON keys. It uses only
 * what the last release had, so that {@link #main} can be run against that jar.
 */
public final class PublicSurface {
  private static final List<String> CLASSES =
      List.of(
          "OdpRule",
          "OdpScreen",
          "RuleResult",
          "ScreenInputs",
          "ScreenInputs$Builder",
          "ScreenListener",
          "ScreenOptions",
          "ScreenOptions$Builder",
          "ScreenResult",
          "ScreenSummary",
          "TreatmentRule",
          "TreatmentRule$Scorer",
          "cli.Main",
          "error.InputException",
          "ml.OdpRuleEstimator",
          "ml.OdpRuleModel",
          "ml.OdpSelector",
          "ml.OdpSelectorModel",
          "options.NamedColumns");
  private static final String SAMPLES =
      "--biomarkers ../data-samples/biomarkers.tsv --clinical ../data-samples/clinical.csv";
  private static final String ARMS = " --treatment arm --treated drug --control placebo";
  private static final String QUICK = " --knots 10 --flips 19";
  private static final String DESIGN = " --patients 200 --biomarkers 20";

  private final SortedSet<String> facts = new TreeSet<>();
  private final Path folder;

  private PublicSurface(Path folder) {
    this.folder = folder;
  }

  /**
   * Writes the list to a file; run it in spark-job, with an empty folder as the second argument.
   */
  public static void main(String[] arguments) throws Exception {
    Files.write(Path.of(arguments[0]), of(Path.of(arguments[1])));
  }

  static SortedSet<String> of(Path folder) throws Exception {
    PublicSurface surface = new PublicSurface(folder);
    for (String name : CLASSES) {
      surface.signatures(Class.forName("odpscreen." + name));
    }
    List.of("screen", "inspect", "simulate", "study", "rule", "predict").forEach(surface::flags);
    surface.files(
        "binary",
        "screen " + SAMPLES + ARMS + QUICK + " --outcome response --covariates age,stage --id id");
    surface.files(
        "survival",
        "screen "
            + SAMPLES
            + ARMS
            + QUICK
            + " --time pfs_months --event progressed --event-value 1");
    surface.files(
        "sets",
        "screen "
            + SAMPLES
            + ARMS
            + QUICK
            + " --outcome response --components 1 --propensity lasso"
            + " --gene-sets ../data-samples/gene-sets.gmt");
    surface.files("rule", "rule " + SAMPLES + ARMS + " --outcome response --better higher");
    surface.files(
        "predict",
        "predict " + SAMPLES + ARMS + " --outcome response",
        "--rule",
        folder.resolve("rule").toString());
    surface.files("fresh", "simulate --fresh --outcome-type survival" + DESIGN);
    surface.files("simulate", "simulate" + DESIGN);
    surface.files("study", "study --replicates 2 --rule" + QUICK + DESIGN);
    surface.keys("inspect ", new ObjectMapper().readTree(run("inspect --json " + SAMPLES)));
    return surface.facts;
  }

  private void signatures(Class<?> type) {
    String prefix = "java " + type.getName() + " ";
    facts.add(prefix + (Modifier.isPublic(type.getModifiers()) ? "public" : "hidden"));
    for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
      Stream.concat(Stream.of(parent), Arrays.stream(parent.getInterfaces()))
          .filter(other -> !other.equals(type) && !other.getName().startsWith("scala."))
          .forEach(other -> facts.add(prefix + "is " + other.getName()));
    }
    Arrays.stream(type.getConstructors())
        .forEach(made -> facts.add(prefix + "new" + listed(made.getGenericParameterTypes())));
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("odpscreen.")) {
        facts.add(
            prefix
                + (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + (Modifier.isAbstract(method.getModifiers()) ? "abstract " : "")
                + method.getName()
                + listed(method.getParameterTypes())
                + (method.isVarArgs() ? "... " : " ")
                + method.getReturnType().getTypeName());
      }
    }
  }

  private static String listed(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }

  private void flags(String command) {
    Pattern.compile("(?m)^ {2,6}(?:-\\w, )?((?:--[a-z-]+(?:, )?)+)")
        .matcher(run(command + " --help").split("\nExample", 2)[0])
        .results()
        .flatMap(line -> Stream.of(line.group(1).split(", ")))
        .forEach(flag -> facts.add("flag " + command + " " + flag));
  }

  private void files(String name, String command, String... more) throws IOException {
    Path out = folder.resolve(name);
    run(
        command,
        Stream.concat(Stream.of(more), Stream.of("--out", out.toString())).toArray(String[]::new));
    try (Stream<Path> files = Files.list(out)) {
      for (Path file :
          files.filter(one -> !one.getFileName().toString().startsWith(".")).toList()) {
        String prefix = name + " " + file.getFileName();
        facts.add("file " + prefix);
        if (prefix.endsWith(".json")) {
          keys(prefix + " ", new ObjectMapper().readTree(file.toFile()));
        } else if (prefix.matches(".*\\.[ct]sv")
            && !prefix.matches("(simulate|fresh) biomarkers.tsv")) {
          String[] columns = Files.readAllLines(file).get(0).split("[\t,]", -1);
          for (int i = 0; i < columns.length; i++) {
            facts.add("column %s %02d %s".formatted(prefix, i + 1, columns[i]));
          }
        }
      }
    }
  }

  private void keys(String path, JsonNode node) {
    // A null, a warning and a numbered level come from the data, and are no promise.
    if (!node.isNull() && !path.matches(".*/((warnings|diagnostics)\\[].*|levels/\\d.*)")) {
      facts.add("key " + path + " " + node.getNodeType());
    }
    if (node.isArray()) {
      node.forEach(item -> keys(path + "[]", item));
    }
    node.fieldNames().forEachRemaining(key -> keys(path + "/" + key, node.get(key)));
  }

  private static String run(String words, String... more) {
    CommandRun run =
        CommandRun.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    if (run.code() != 0) {
      throw new AssertionError(words + ": " + run.err());
    }
    return run.out();
  }
}
