package odpscreen.io.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import odpscreen.base.choice.Choice;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.option.ValueType;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.plan.AnalysisName;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;

/**
 * Checks a plan's keys, names and values, as far as that takes no data. Each fault names its place.
 */
public final class PlanReader {
  /** Aliases could make a small file very large. */
  private static final int MOST_VALUES = 1_000_000;

  private static final List<String> OF_THE_SESSION = List.of("master", "quiet", "verbose");

  /** A cohort's directory stands beside these. */
  private static final Pattern TAKEN =
      Pattern.compile("(?i)" + AnalysisName.META + "|(findings|index|plan|summary)\\.\\w+");

  private final String file;
  private final List<Option<?>> known = PlanOptions.ofPlan();
  private int values;

  private PlanReader(String file) {
    this.file = file;
  }

  /**
   * Reads a plan.
   *
   * @param file its path, which its own paths are relative to; empty where it has none
   * @param flags options by name, which replace the keys at its top
   */
  public static Plan read(PlanNode plan, String file, Map<String, ?> flags) {
    KeyPlace place = new KeyPlace(Storage.shown(file), 0, "");
    Section top = new PlanReader(file).section(plan, place, List.of(Section.Part.values()));
    Map<Option<?>, Setting> typed = new LinkedHashMap<>();
    flags.forEach(
        (name, value) -> {
          Option<?> option = Option.named(name, PlanOptions.ofPlan());
          top.withEntries()
              .skip(1)
              .map(entry -> entry.settings().get(option))
              .filter(Objects::nonNull)
              .findFirst()
              .ifPresent(
                  inner -> {
                    throw inner
                        .place()
                        .fault(
                            "this would replace "
                                + option.flag()
                                + ". Change it here, and leave the flag out.");
                  });
          Setting setting =
              new Setting(
                  option,
                  value.getClass().isArray() ? ValueType.texts(value) : value,
                  KeyPlace.COMMAND_LINE,
                  Map.of());
          typed.put(option, checked(setting));
        });
    return new Plan(top.withSettingsOf(new Section(place, typed, Map.of())));
  }

  private Section section(PlanNode node, KeyPlace place, List<Section.Part> allowed) {
    Map<Option<?>, Setting> settings = new LinkedHashMap<>();
    Map<Section.Part, Map<String, Section>> parts = new EnumMap<>(Section.Part.class);
    Map<Object, KeyPlace> seen = new HashMap<>();
    for (PlanNode.Key key : keysOf(node, place, "keys with their values, such as treatment: arm")) {
      KeyPlace at = place.within(key);
      Section.Part part =
          allowed.stream()
              .filter(one -> one.spelling().equalsIgnoreCase(key.name()))
              .findFirst()
              .orElse(null);
      if (part != null) {
        once(seen, part, at);
        parts.put(part, entries(key.value(), at, part));
      } else {
        Option<?> option =
            Option.find(key.name(), known).orElseThrow(() -> unknown(key.name(), at, allowed));
        once(seen, option, at);
        settings.put(option, checked(setting(option, key.value(), at)));
      }
    }
    return new Section(place, settings, parts);
  }

  private List<PlanNode.Key> keysOf(PlanNode node, KeyPlace place, String wanted) {
    if (node instanceof PlanNode.Keys keys) {
      count(keys.keys().size(), place);
      return keys.keys();
    }
    if (node instanceof PlanNode.Value empty && empty.value() == null) {
      return List.of();
    }
    throw place
        .at(node.line())
        .fault("expected " + wanted + ", but found " + described(node) + ".");
  }

  private static String described(PlanNode node) {
    if (node instanceof PlanNode.Value one) {
      return one.value() == null ? "nothing" : Words.quote(one.value().toString());
    }
    return node instanceof PlanNode.Items ? "a list" : "keys of its own";
  }

  private void count(int more, KeyPlace place) {
    values += more;
    if (values > MOST_VALUES) {
      throw place.fault(
          "the plan holds more than the limit of " + Words.count(MOST_VALUES, "value") + ".");
    }
  }

  private static void once(Map<Object, KeyPlace> seen, Object key, KeyPlace place) {
    KeyPlace earlier = seen.put(key, place);
    if (earlier != null) {
      throw place.fault("this repeats " + earlier.brief() + ". Keep one of them.");
    }
  }

  private InputException unknown(String name, KeyPlace place, List<Section.Part> allowed) {
    if (Option.find(name, PlanOptions.ofRun()).isPresent() || OF_THE_SESSION.contains(name)) {
      return place.fault(
          "this belongs to a run, and not to its plan. Give it beside the plan, as --"
              + name
              + ".");
    }
    if (Arrays.stream(Section.Part.values()).anyMatch(part -> part.spelling().equals(name))) {
      return place.fault(
          Words.quote(name)
              + " can't stand inside this entry. Move it to the top of the plan, with no indent.");
    }
    List<String> words =
        Stream.concat(allowed.stream().map(Choice::spelling), known.stream().map(Option::name))
            .toList();
    String nearest = Nearest.suggestion(name, words);
    return place.fault(
        "unknown key "
            + Words.quote(name)
            + "."
            + (nearest.isEmpty()
                ? " The keys are the flags of odp-screen analyse --help."
                : nearest));
  }

  private Map<String, Section> entries(PlanNode node, KeyPlace place, Section.Part part) {
    Map<String, Section> entries = new LinkedHashMap<>();
    Map<Object, KeyPlace> seen = new HashMap<>();
    String wanted = "a name for each, with its keys under it or in { }";
    for (PlanNode.Key key : keysOf(node, place, wanted)) {
      KeyPlace at = place.within(key);
      if (!AnalysisName.ENTRY.matcher(key.name()).matches()) {
        throw at.fault(
            Words.quote(key.name())
                + " can't name a directory of results. Use at most 60 letters, digits, spaces and . _ + = ( ) , - and start with a letter or a digit.");
      }
      if (part == Section.Part.COHORTS && TAKEN.matcher(key.name()).matches()) {
        throw at.fault(
            "the results have their own use for the name "
                + Words.quote(key.name())
                + ". Choose another.");
      }
      // On some file systems, names that differ only in letter case are one directory.
      once(seen, key.name().toLowerCase(Locale.ROOT), at);
      entries.put(
          key.name(),
          section(
              key.value(),
              at,
              part == Section.Part.COHORTS ? List.of(Section.Part.ASSAYS) : List.of()));
    }
    if (entries.isEmpty()) {
      throw place.fault("expected " + wanted + ", but found nothing.");
    }
    return entries;
  }

  private Setting setting(Option<?> option, PlanNode node, KeyPlace place) {
    List<PlanNode> items = node instanceof PlanNode.Items list ? list.items() : List.of(node);
    count(items.size(), place);
    List<Object> given = new ArrayList<>();
    Map<String, Integer> lines = new LinkedHashMap<>();
    for (PlanNode item : items) {
      Object value = item instanceof PlanNode.Value one ? one.value() : null;
      if (value == null) {
        throw place.fault(
            "expected %s, but found %s.".formatted(expected(option), described(item)));
      }
      if (value instanceof String text) {
        lines.put(text, item.line());
        value =
            option.namesFiles() && !(option.equals(InputOptions.PATIENT_IDS) && items.size() > 1)
                ? Storage.relativeTo(file, text)
                : text;
      }
      given.add(value);
    }
    return new Setting(option, node instanceof PlanNode.Items ? given : given.get(0), place, lines);
  }

  private static String expected(Option<?> option) {
    String label = option.type().label();
    return switch (option.type().arity()) {
      case NONE -> "true or false";
      case ONE -> "a value (" + label + ")";
      case REPEATED, LIST -> "a value or a list, as in [%s, %s]".formatted(label, label);
    };
  }

  private static Setting checked(Setting setting) {
    try {
      if (setting.isParsed()) {
        setting.option().parse(setting.value());
      }
      return setting;
    } catch (InputException fault) {
      throw PlannedAnalysis.placed(fault, setting.place());
    }
  }
}
