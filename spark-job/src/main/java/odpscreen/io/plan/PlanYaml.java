package odpscreen.io.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads and writes a plan's YAML. Only the library's parser is used, which makes no object and
 * converts no value: {@code no}, {@code 007} and {@code 1e3} stay text, and an alias is never
 * expanded.
 */
public final class PlanYaml {
  private static final int MOST_BYTES = 1 << 20;

  /** Text that every reader of YAML takes for text, with no quotes. */
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z/][\\w./=+-]*");

  private final String source;
  private final Iterator<Event> events;
  private final Map<Anchor, PlanNode> anchors = new HashMap<>();

  private PlanYaml(String source, String text) {
    this.source = source;
    events =
        new Parse(LoadSettings.builder().setBufferSize(MOST_BYTES + 1).build())
            .parseString(text)
            .iterator();
  }

  public static PlanNode read(Storage storage, String path) {
    List<SourceFile> files = storage.list(path);
    if (storage.find(path).isEmpty()) {
      throw new InputException(Storage.shown(path) + " is not one file. Name the plan's own file.");
    }
    return parse(Storage.shown(path), storage.text(files.get(0), MOST_BYTES));
  }

  /** Parses a text, which messages call {@code source}. */
  public static PlanNode parse(String source, String text) {
    try {
      return new PlanYaml(source, text).document();
    } catch (MarkedYamlEngineException e) {
      int line = lineOf(e.getProblemMark());
      int opened = lineOf(e.getContextMark());
      throw new InputException(
          "%s, line %d: this is not valid YAML (%s%s). Indent with spaces, put a space after each colon, and put quotes round a value that has *, #, a bracket or a colon in it."
              .formatted(
                  source,
                  line,
                  Words.printable(e.getProblem()),
                  opened == 0 || opened == line ? "" : ", in what begins at line " + opened),
          e);
    } catch (ReaderException e) {
      throw new InputException(
          "%s, line %d: a plan can't hold the character U+%04X. Delete it."
              .formatted(
                  source,
                  1 + text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count(),
                  e.getCodePoint()),
          e);
    } catch (YamlEngineException | NumberFormatException e) {
      throw new InputException(
          "%s is not valid YAML (%s)."
              .formatted(source, Words.printable(String.valueOf(e.getMessage()))),
          e);
    }
  }

  private PlanNode document() {
    events.next();
    if (!(events.next() instanceof DocumentStartEvent)) {
      throw new InputException(
          source + " is empty. For a plan to start from, run odp-screen inspect on your files.");
    }
    PlanNode plan = node(events.next(), 0);
    events.next();
    Event next = events.next();
    if (next instanceof DocumentStartEvent) {
      throw fault(next, "a second document begins here. A file holds one plan: delete the ---");
    }
    return plan;
  }

  private PlanNode node(Event event, int depth) {
    if (event instanceof AliasEvent alias) {
      PlanNode known = anchors.get(alias.getAlias());
      if (known == null) {
        throw fault(
            event,
            "a * stands for an earlier part of the plan, and none has this name. Put quotes round a value that starts with *");
      }
      return known;
    }
    Optional<String> tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag.isPresent()) {
      throw fault(
          event,
          "a plan takes no tag such as "
              + Words.quote(tag.get())
              + ". Put quotes round a value that starts with !");
    }
    if (depth > PlanNode.DEEPEST) {
      throw fault(event, "this is nested more than " + PlanNode.DEEPEST + " levels deep");
    }
    int line = lineOf(event.getStartMark());
    PlanNode node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new PlanNode.Value(
              line, scalar.isPlain() && scalar.getValue().isEmpty() ? null : scalar.getValue());
    } else {
      node = event instanceof MappingStartEvent ? keys(line, depth) : items(line, depth);
    }
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor, node));
    return node;
  }

  private PlanNode items(int line, int depth) {
    List<PlanNode> items = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof SequenceEndEvent); next = events.next()) {
      items.add(node(next, depth + 1));
    }
    return new PlanNode.Items(line, items);
  }

  private PlanNode keys(int line, int depth) {
    List<PlanNode.Key> keys = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof MappingEndEvent); next = events.next()) {
      if (!(node(next, depth + 1) instanceof PlanNode.Value key
          && key.value() instanceof String name)) {
        throw fault(next, "a key must be a word");
      }
      keys.add(new PlanNode.Key(key.line(), name, node(events.next(), depth + 1)));
    }
    return new PlanNode.Keys(line, keys);
  }

  private InputException fault(Event event, String problem) {
    return new InputException(
        "%s, line %d: %s.".formatted(source, lineOf(event.getStartMark()), problem));
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(0);
  }

  /** Writes maps of text, numbers, switches, lists and further maps. */
  public static String write(Map<?, ?> keys) {
    StringBuilder text = new StringBuilder();
    keys.forEach(
        (key, value) ->
            text.append(inline(key))
                .append(
                    value instanceof Map<?, ?> inner && !inner.isEmpty()
                        ? ":\n" + write(inner).indent(2)
                        : ": " + inline(value) + "\n"));
    return text.toString();
  }

  private static String inline(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(PlanYaml::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof String text && !PLAIN.matcher(text).matches()) {
      // Inside double quotes, YAML reads the escapes of a printable text as they are meant.
      return '"' + Words.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
    return value instanceof Double number ? Words.exact(number) : value.toString();
  }
}
