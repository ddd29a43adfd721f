package odpscreen.io.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.option.ValueType;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.data.plan.AnalysisName;

/** A plan whose keys and values are sound. Every combination of its entries is one analysis. */
public final class Plan {
  private static final int MOST_ANALYSES = 1_000;

  private final Section top;

  Plan(Section top) {
    this.top = top;
  }

  /** Its file as messages show it; empty where it has none. */
  public String source() {
    return top.place().source();
  }

  /** The analyses, by cohort, then comparison, endpoint and assay. */
  public List<PlannedAnalysis> analyses() {
    boolean hasAssays =
        top.withEntries().anyMatch(section -> !section.entries(Section.Part.ASSAYS).isEmpty());
    List<PlannedAnalysis> analyses = new ArrayList<>();
    for (Map.Entry<String, Section> cohort : orAll(top.entries(Section.Part.COHORTS))) {
      Map<String, Section> assays = assaysOf(cohort.getValue(), hasAssays);
      for (Map.Entry<String, Section> comparison : orAll(top.entries(Section.Part.COMPARISONS))) {
        for (Map.Entry<String, Section> endpoint : orAll(top.entries(Section.Part.ENDPOINTS))) {
          for (Map.Entry<String, Section> assay : orAll(assays)) {
            if (analyses.size() == MOST_ANALYSES) {
              throw top.place()
                  .fault(
                      "The plan has more than the limit of "
                          + Words.number(MOST_ANALYSES)
                          + " analyses. Split it.");
            }
            AnalysisName name =
                new AnalysisName(
                    cohort.getKey(),
                    comparison.getKey(),
                    endpoint.getKey(),
                    assay.getKey(),
                    hasAssays);
            analyses.add(
                new PlannedAnalysis(
                    name,
                    top,
                    Stream.of(cohort, comparison, endpoint, assay)
                        .map(Map.Entry::getValue)
                        .toList()));
          }
        }
      }
    }
    return analyses;
  }

  private static Set<Map.Entry<String, Section>> orAll(Map<String, Section> entries) {
    return (entries.isEmpty() ? Map.of(AnalysisName.ALL, Section.NONE) : entries).entrySet();
  }

  /** A cohort's own assay replaces the plan's of that name, key by key. */
  private Map<String, Section> assaysOf(Section cohort, boolean hasAssays) {
    Map<String, Section> common = top.entries(Section.Part.ASSAYS);
    Map<String, Section> assays = new LinkedHashMap<>(common);
    cohort
        .entries(Section.Part.ASSAYS)
        .forEach(
            (name, own) -> {
              if (!common.isEmpty() && !common.containsKey(name)) {
                throw own.place()
                    .fault(
                        "the plan's assays are %s, and a cohort's must have their names.%s"
                            .formatted(
                                Words.some(common.keySet(), 8),
                                Nearest.suggestion(name, common.keySet())));
              }
              assays.merge(name, own, Section::withSettingsOf);
            });
    if (hasAssays && assays.isEmpty()) {
      throw cohort.place().fault("other cohorts name their assays, so this one must too.");
    }
    return assays;
  }

  /** The options at its top, with the defaults of {@code analyse} for the rest. */
  public Options options() {
    return parsed(top, PlanOptions.DEFAULTS);
  }

  private static Options parsed(Section section, Options defaults) {
    Options options = defaults;
    for (Setting setting : section.settings().values()) {
      options =
          setting.isParsed() ? options.withParsed(setting.option(), setting.value()) : options;
    }
    return options;
  }

  /** Every clinical column that it names anywhere. None of them is a biomarker in any analysis. */
  public List<String> clinicalColumns() {
    return top.withEntries()
        .map(section -> parsed(section, Options.DEFAULTS))
        .flatMap(
            options ->
                Stream.concat(
                    options.clinicalColumns().stream(),
                    options.get(InputOptions.CLINICAL_COLUMNS).stream()))
        .distinct()
        .toList();
  }

  /**
   * Warns where an analysis drops a condition at the top, which is easily taken to hold for all.
   */
  public void warnOfReplacedConditions(Warnings warnings) {
    List<String> conditions = options().get(InputOptions.WHERE);
    for (PlannedAnalysis analysis : analyses()) {
      List<String> own =
          ValueType.texts(analysis.given().getOrDefault(InputOptions.WHERE.name(), List.of()))
              .stream()
              .map(Plan::columnOf)
              .toList();
      List<String> dropped =
          conditions.stream().filter(condition -> !own.contains(columnOf(condition))).toList();
      if (!dropped.isEmpty()) {
        warnings.add(
            DiagnosticCode.WHERE_REPLACED,
            dropped.stream().map(Plan::columnOf).toList(),
            "An entry's where replaces the one at the top of the plan, so %s does not hold in the analysis %s, and maybe others. If it should, repeat it in the entry."
                .formatted(Words.some(dropped, 4), analysis.name().label()));
        return;
      }
    }
  }

  private static String columnOf(String condition) {
    return condition.split("=", 2)[0];
  }

  /**
   * The plan as YAML, with every default at its top.
   *
   * @param defaults those to write
   * @param unsettled options that have no one default, and are written only where the plan sets
   *     them
   * @param absolute makes a path mean the same wherever the text is saved
   */
  public String filled(
      Options defaults, List<Option<?>> unsettled, UnaryOperator<String> absolute) {
    Map<String, Object> keys = keysOf(top, absolute);
    Map<String, Object> all = new LinkedHashMap<>();
    for (Option<?> option : PlanOptions.ofPlan()) {
      Object value = keys.remove(option.name());
      if (value == null && !unsettled.contains(option) && !defaults.texts(option).isEmpty()) {
        value = written(option, defaults, absolute);
      }
      if (value != null) {
        all.put(option.name(), value);
      }
    }
    all.putAll(keys);
    return PlanYaml.write(all);
  }

  private static Map<String, Object> keysOf(Section section, UnaryOperator<String> absolute) {
    Options options = parsed(section, Options.DEFAULTS);
    Map<String, Object> keys = new LinkedHashMap<>();
    section
        .settings()
        .forEach(
            (option, setting) ->
                keys.put(
                    option.name(),
                    setting.isParsed()
                        ? written(option, options, absolute)
                        : setting.isPlain() ? setting.value() : "(Dataset)"));
    section
        .parts()
        .forEach(
            (part, entries) -> {
              Map<String, Object> named = new LinkedHashMap<>();
              entries.forEach((name, entry) -> named.put(name, keysOf(entry, absolute)));
              keys.put(part.spelling(), named);
            });
    return keys;
  }

  private static Object written(Option<?> option, Options options, UnaryOperator<String> absolute) {
    Object value = Objects.requireNonNull(options.find(option));
    if (value instanceof Number || value instanceof Boolean) {
      return value;
    }
    List<String> texts =
        options.texts(option).stream()
            .map(text -> Redaction.of(option.namesFiles() ? absolute.apply(text) : text))
            .toList();
    return texts.size() == 1 && option.type().arity() != ValueType.Arity.LIST
        ? texts.get(0)
        : texts;
  }
}
