package odpscreen.io.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.option.ValueType;
import odpscreen.base.text.Words;
import odpscreen.data.plan.AnalysisName;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;

/** One combination of a plan's entries, with the settings that hold for it. */
public final class PlannedAnalysis {
  /** A flag, unless it stands in quotes, which hold the user's own text. */
  private static final Pattern FLAG =
      Pattern.compile("\"[^\"]*\"|(?<![\\w/-])--([a-z]+(?:-[a-z]+)*)");

  private final AnalysisName name;
  private final KeyPlace top;
  private final List<Setting> settings = new ArrayList<>();

  /**
   * An entry's key replaces the top's. Two entries may share no key, except that their {@code
   * where} lists join.
   */
  PlannedAnalysis(AnalysisName name, Section top, List<Section> entries) {
    this.name = name;
    this.top = top.place();
    for (Setting setting :
        entries.stream().flatMap(entry -> entry.settings().values().stream()).toList()) {
      Optional<Setting> rival = settingsOf(setting.option()).findFirst();
      if (rival.isPresent() && !setting.option().equals(InputOptions.WHERE)) {
        throw setting
            .place()
            .fault(
                "%s sets this too, and both are part of the analysis %s. Keep one of them.%s"
                    .formatted(
                        rival.get().place().brief(),
                        name.label(),
                        name.hasAssay() && setting.option().namesFiles()
                            ? " A cohort with files of its own names them under its own assays."
                            : ""));
      }
      settings.add(setting);
    }
    top.settings().values().stream()
        .filter(setting -> !sets(setting.option()))
        .forEachOrdered(settings::add);
  }

  public AnalysisName name() {
    return name;
  }

  public boolean sets(Option<?> option) {
    return settingsOf(option).findAny().isPresent();
  }

  private Stream<Setting> settingsOf(Option<?> option) {
    return settings.stream().filter(setting -> setting.option().equals(option));
  }

  /** Its options by name, as the Java API takes them. */
  public Map<String, Object> given() {
    Map<String, Object> given = new LinkedHashMap<>();
    settings.forEach(
        setting ->
            given.merge(
                setting.option().name(),
                setting.value(),
                (first, second) ->
                    Stream.of(first, second)
                        .flatMap(list -> ValueType.texts(list).stream())
                        .toList()));
    return given;
  }

  /**
   * Puts before a fault of this analysis the place in the plan that caused it, as far as its
   * message shows that.
   */
  public InputException placed(InputException fault) {
    String message = String.valueOf(fault.getMessage());
    Stream<Setting> byFlag = flagsIn(message).flatMap(this::settingsOf);
    Stream<Setting> byPath =
        settings.stream()
            .filter(
                setting ->
                    setting.option().namesFiles()
                        && setting.isPlain()
                        && ValueType.texts(setting.value()).stream()
                            .anyMatch(path -> message.contains(Storage.shown(path))));
    List<Setting> causes = Stream.concat(byFlag, byPath).toList();
    KeyPlace place =
        causes.stream()
            .filter(
                setting ->
                    !setting.placeOf(message).equals(setting.place())
                        || setting.lines().keySet().stream()
                            .anyMatch(text -> message.contains(Words.quote(text.split("=", 2)[0]))))
            .findFirst()
            .or(() -> causes.stream().findFirst())
            .map(setting -> setting.placeOf(message))
            .orElse(top);
    String which =
        name.label().equals(AnalysisName.ALL)
            ? ""
            : " This is in the analysis " + name.label() + ".";
    return placed(new InputException(withDefaults(message) + which, fault), place);
  }

  /**
   * Adds to a message that a flag which it speaks of is on by default, and so can't be left out.
   */
  public String withDefaults(String message) {
    List<String> undone =
        flagsIn(message)
            .distinct()
            .filter(
                option ->
                    !sets(option)
                        && PlanOptions.DEFAULTS.isChanged(option)
                        && !option.equals(MethodOptions.METHOD))
            .map(option -> option.name() + ": " + Options.DEFAULTS.texts(option).get(0))
            .toList();
    return undone.isEmpty()
        ? message
        : message
            + " analyse has defaults of its own; to undo them, set "
            + String.join(" and ", undone)
            + ".";
  }

  /** In a plan, a flag is written without its dashes. */
  static InputException placed(InputException fault, KeyPlace place) {
    String message = String.valueOf(fault.getMessage());
    if (place.equals(KeyPlace.COMMAND_LINE)) {
      return fault;
    }
    String keyed = message.replaceFirst("^--", "");
    String spelling =
        flagsIn(keyed)
            .findFirst()
            .map(option -> " In a plan, %s is the key %s.".formatted(option.flag(), option.name()))
            .orElse("");
    return new InputException(place.before(keyed + spelling), fault);
  }

  private static Stream<Option<?>> flagsIn(String message) {
    return FLAG.matcher(message)
        .results()
        .map(match -> match.group(1))
        .filter(Objects::nonNull)
        .flatMap(flag -> Option.find(flag, PlanOptions.ofPlan()).stream());
  }
}
