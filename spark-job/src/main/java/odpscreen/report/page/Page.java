package odpscreen.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.Version;
import odpscreen.report.Tone;
import odpscreen.report.Wording;
import odpscreen.report.plot.Groups;
import org.jspecify.annotations.Nullable;

/**
 * Makes one self-contained file of a template, the styles, the scripts and the chart library. It
 * also makes the parts of the scripts' data that several pages have.
 */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final int LONGEST_TEXT = 200;
  private static final int LONGEST_WARNING = 2_000;
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Pattern IMPORT =
      Pattern.compile("import \\{[^}]*} from \"\\./([\\w-]+\\.js)\";\\R");

  private Page() {}

  /**
   * Puts {@code name.html} in the frame that all pages share, with {@code scripts/name.js}.
   *
   * @param texts plain text or {@link Html} for the template's {@code {{slots}}}, "title" among
   *     them
   */
  static String render(String name, Map<String, ?> texts, Json data) {
    Map<String, String> slots = new HashMap<>();
    slots.put("data", data.forScript());
    slots.put("echarts", resource(ECHARTS + "dist/echarts.min.js"));
    slots.put("script", bundle(name + ".js", new HashSet<>()));
    slots.put(
        "licence",
        Html.escaped(
            String.join(
                "\n\n",
                resource(ECHARTS + "NOTICE"),
                resource(ECHARTS + "LICENSE"),
                resource(ECHARTS + "licenses/LICENSE-d3"))));
    return framed(name, texts, resource("noscript.html"), fill(resource("charts.html"), slots));
  }

  /** Makes a page that has no figure, and so no script. */
  static String render(String name, Map<String, ?> texts) {
    return framed(name, texts, "", "");
  }

  private static String framed(String name, Map<String, ?> texts, String noscript, String charts) {
    Map<String, String> slots = new HashMap<>();
    texts.forEach((slot, text) -> slots.put(slot, Html.of(text).toString()));
    slots.put("repeat", resource("repeat.html"));
    slots.put("terms", resource("terms.html"));
    slots.put("body", fill(resource(name + ".html"), slots));
    slots.put("version", Html.escaped(Version.number()));
    slots.put(
        "styles",
        Stream.of("page", "tables", "figures", "screen", "dark", "print")
            .map(sheet -> resource(sheet + ".css"))
            .collect(Collectors.joining()));
    slots.put("noscript", noscript);
    slots.put("charts", charts);
    return fill(resource("frame.html"), slots);
  }

  /** A verdict, with its first sentence as a headline. */
  static Html headlined(String verdict) {
    int end = (verdict + " ").indexOf(". ") + 1;
    return Html.of(Html.element("strong", verdict.substring(0, end)), verdict.substring(end));
  }

  /** The box of a page's warnings, whose patient ids must be masked already. */
  static Html warningBox(List<String> warnings) {
    return warnings.isEmpty()
        ? Html.NONE
        : Html.element(
            "div.warnings",
            Html.element(
                "strong", warnings.size() == 1 ? "Warning" : warnings.size() + " warnings"),
            Html.element(
                "ul", warnings.stream().map(warning -> Html.element("li", warning)).toList()));
  }

  /** Fills all slots in one pass, so that a user's text that looks like a slot stays as it is. */
  private static String fill(String template, Map<String, String> slots) {
    StringBuilder page = new StringBuilder();
    Matcher slot = SLOT.matcher(template);
    int end = 0;
    while (slot.find()) {
      page.append(template, end, slot.start())
          .append(Objects.requireNonNull(slots.get(slot.group(1)), slot.group()));
      end = slot.end();
    }
    return page.append(template, end, template.length()).toString();
  }

  /**
   * Puts a module after those that it imports. All share one scope, so their top-level names must
   * differ.
   */
  private static String bundle(String module, Set<String> included) {
    if (!included.add(module)) {
      return "";
    }
    String source = resource("scripts/" + module);
    StringBuilder script = new StringBuilder();
    Matcher imports = IMPORT.matcher(source);
    int end = 0;
    while (imports.find()) {
      script.append(bundle(imports.group(1), included));
      end = imports.end();
    }
    return script.append(source, end, source.length()).toString();
  }

  /** The class that gives a verdict its colour in the style sheet. */
  static String cssClass(Tone tone) {
    return tone == Tone.NEUTRAL ? "" : tone.name().toLowerCase(Locale.ROOT);
  }

  /** Makes the invisible characters of a user's text visible, and cuts it where it is long. */
  static String shown(String text, int longest) {
    String printable = Words.printable(text);
    return printable.length() > longest ? printable.substring(0, longest) + "…" : printable;
  }

  static String shown(String text) {
    return shown(text, LONGEST_TEXT);
  }

  private static String resource(String name) {
    String path = name.startsWith("/") ? name : "/odpscreen/report/" + name;
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(path), path)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Describes a study for the figures that compare its arms. */
  static Json study(Cohort cohort, boolean genotypes) {
    Wording wording = Wording.of(cohort);
    return new Json()
        .put("plot", wording.traits().plot())
        .put("treated", Words.printable(wording.arm(true)))
        .put("control", Words.printable(wording.arm(false)))
        .put("outcome", Words.printable(wording.outcome()))
        .put("time", Words.printable(wording.names().time()))
        .put("levels", wording.names().levels().stream().map(Page::shown).toList())
        .put("horizon", wording.names().horizon())
        .put("genotypes", genotypes)
        .put("smallestGroup", Groups.SMALLEST)
        .put("measure", wording.traits().measure())
        .put("ratio", wording.traits().ratio())
        .put("strata", cohort.patients().strata());
  }

  static List<String> warnings(List<String> warnings, IdMask mask) {
    return warnings.stream().map(warning -> shown(mask.warning(warning), LONGEST_WARNING)).toList();
  }

  /** Describes how a run was made. {@code known} are the options of its command. */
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

  static @Nullable String command(List<String> arguments, IdMask mask) {
    return arguments.isEmpty()
        ? null
        : mask.arguments(arguments).stream()
            .map(Shell::quote)
            .collect(Collectors.joining(" ", "odp-screen ", ""));
  }
}
