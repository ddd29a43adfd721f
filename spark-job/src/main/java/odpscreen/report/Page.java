package odpscreen.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.json.Json;
import odpscreen.data.result.Version;

/** Makes one self-contained file of a template, the styles, the scripts and the chart library. */
public final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Pattern IMPORT =
      Pattern.compile("import \\{[^}]*} from \"\\./([\\w-]+\\.js)\";\\R");

  private Page() {}

  /**
   * Puts {@code name.html} in the frame that all pages share, with {@code scripts/name.js}.
   *
   * @param texts plain text for the template's {@code {{slots}}}, "title" among them
   */
  public static String render(String name, Map<String, String> texts, Json data) {
    Map<String, String> slots = new HashMap<>();
    texts.forEach((slot, text) -> slots.put(slot, escape(text)));
    slots.put("repeat", resource("repeat.html"));
    slots.put("body", fill(resource(name + ".html"), slots));
    slots.put("version", escape(Version.number()));
    slots.put("styles", resource("page.css") + resource("print.css"));
    slots.put("data", data.forScript());
    slots.put("echarts", resource(ECHARTS + "dist/echarts.min.js"));
    slots.put("script", bundle(name + ".js", new HashSet<>()));
    slots.put(
        "licence",
        escape(
            String.join(
                "\n\n",
                resource(ECHARTS + "NOTICE"),
                resource(ECHARTS + "LICENSE"),
                resource(ECHARTS + "licenses/LICENSE-d3"))));
    return fill(resource("frame.html"), slots);
  }

  /** In one pass, so that a user's text that looks like a slot stays as it is. */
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

  /** A module after those it imports, all in one scope: their top-level names must differ. */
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

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
