package odpscreen.data.rule;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Choice;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Transform;
import odpscreen.base.json.Json;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.NameLimit;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.tile.GenePanels;
import odpscreen.error.InputException;

/** A rule as JSON text, the stored format that docs/rule.md describes. */
public final class RuleFormat {
  public static final String FILE = "rule.json";

  /**
   * Goes up whenever an older release would misread a file. Every earlier version stays readable.
   */
  private static final int VERSION = 2;

  /**
   * A rule that has no other way of reading than these is written as version 1, for older releases.
   */
  private static final List<Option<?>> READING_OF_VERSION_1 =
      List.of(InputOptions.BIOMARKER_MISSING, InputOptions.BELOW_LIMIT, InputOptions.HAPLOID);

  private static final String FORMAT = "odp-screen rule";

  /** Each biomarker is an object, with another for its annotations. */
  private static final int MOST_CONTAINERS = 2 * RuleOptions.LARGEST_SIZE + 100;

  private static final int MOST_TOKENS = 40 * RuleOptions.LARGEST_SIZE;

  private final String source;

  private RuleFormat(String source) {
    this.source = source;
  }

  /**
   * Returns the text of a rule.json. {@code release} is the version of odp-screen that writes it.
   */
  public static String write(Rule rule, String release) {
    Cohort.Names names = rule.names();
    Signature signature = rule.signature();
    List<Option<?>> changed =
        RuleOptions.READING.stream().filter(rule.reading()::isChanged).toList();
    boolean ofVersion1 =
        READING_OF_VERSION_1.containsAll(changed) && signature.transform() != Transform.LOG2_EXACT;
    Json json =
        new Json()
            .put("format", FORMAT)
            .put("format_version", ofVersion1 ? 1 : VERSION)
            .put("version", release)
            .put(
                "treatment",
                new Json()
                    .put("column", names.treatment())
                    .put("treated", names.treated())
                    .put("control", names.control()))
            .put("outcome", outcome(rule))
            .put(
                "training",
                new Json().put("patients", rule.patients()).put("biomarkers", rule.biomarkers()))
            .put("validation", rule.validation().json())
            .put("threshold", rule.threshold())
            .put("reading", rule.reading().describe(changed))
            .put("transform", signature.transform())
            .put("score_sd", signature.scoreSd())
            .put("biomarkers", signature.terms().stream().map(RuleFormat::json).toList());
    if (!rule.panels().isEmpty()) {
      json.put("gene_panels", rule.panels().genes());
    }
    if (!rule.notBaseline().isEmpty()) {
      json.put("not_baseline", rule.notBaseline());
    }
    return Json.indented(json.put("checksum", checksum(rule)));
  }

  /** A key that only some outcomes have is left out for the others. */
  private static Json outcome(Rule rule) {
    Cohort.Names names = rule.names();
    Json json =
        new Json()
            .put("type", rule.type())
            .put("column", names.outcome())
            .put("positive", names.positive())
            .put("time", names.time())
            .put("better", rule.better());
    if (!names.levels().isEmpty()) {
      json.put("levels", names.levels());
    }
    if (!names.competing().isEmpty()) {
      json.put("competing", names.competing());
    }
    return rule.type().hasHorizon() ? json.put("horizon", names.horizon()) : json;
  }

  private static Json json(Term term) {
    Json json =
        new Json()
            .put("name", term.name())
            .put("weight", term.weight())
            .put("mean", term.mean())
            .put("sd", term.sd());
    if (term.hasFill()) {
      json.put("fill", term.fill());
    }
    if (term.occurrences() > 1) {
      json.put("occurrence", term.occurrence()).put("occurrences", term.occurrences());
    }
    return term.annotations().isEmpty() ? json : json.put("annotations", term.annotations());
  }

  /**
   * The checksum covers all that decides a score or its advice, except the names, which a user may
   * need to respell.
   */
  private static String checksum(Rule rule) {
    Signature signature = rule.signature();
    Threshold threshold = rule.threshold();
    List<Double> numbers = new ArrayList<>(List.of(signature.scoreSd(), (double) rule.direction()));
    if (threshold != null) {
      Collections.addAll(numbers, threshold.score(), threshold.treatAbove() ? 1.0 : 0.0);
    }
    signature
        .terms()
        .forEach(term -> Collections.addAll(numbers, term.weight(), term.mean(), term.sd()));
    signature.terms().stream().filter(Term::hasFill).forEach(term -> numbers.add(term.fill()));
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.size());
    // Adding 0 takes the sign off a zero, which JSON need not keep.
    numbers.forEach(number -> bytes.putDouble(number + 0.0));
    CRC32 crc = new CRC32();
    crc.update(signature.transform().spelling().getBytes(StandardCharsets.UTF_8));
    crc.update(bytes.array());
    return String.format(Locale.ROOT, "%08x", crc.getValue());
  }

  /**
   * Reads a rule, or says why it is none.
   *
   * @param source what messages call the text
   */
  public static Rule read(String text, String source) {
    return new RuleFormat(Words.printable(source)).parse(text);
  }

  private Rule parse(String text) {
    JsonNode tree = tree(text);
    Node root = new Node(tree, "");
    // The version is checked first, as nothing else of a newer file can be relied on.
    if (tree.path("format_version").asLong() > VERSION) {
      throw new InputException(
          "%s has format_version %d, and this release reads up to %d. Use a newer odp-screen."
              .formatted(source, tree.path("format_version").asLong(), VERSION));
    }
    if (!FORMAT.equals(tree.path("format").textValue())) {
      throw new InputException(
          source + " is not a rule, or is damaged. Pass the rule.json that odp-screen rule wrote.");
    }
    root.at("format_version").count();
    Node treatment = root.at("treatment");
    Node outcome = root.at("outcome");
    OutcomeType type = outcome.at("type").choice(OutcomeType.values());
    Node validation = root.at("validation");
    Node threshold = root.at("threshold");
    Rule rule =
        new Rule(
            new Cohort.Names(
                treatment.at("column").text(),
                treatment.at("treated").text(),
                treatment.at("control").text(),
                outcome.at("column").text(),
                outcome.at("positive").text(),
                outcome.at("time").text(),
                type.isRead(OutcomeType.Reading.LEVELS) ? outcome.at("levels").texts() : List.of(),
                outcome.json.has("competing") ? outcome.at("competing").text() : "",
                type.hasHorizon() ? outcome.at("horizon").positive() : Double.NaN),
            type,
            outcome.at("better").choice(Better.values()),
            root.at("training").at("patients").count(),
            root.at("training").at("biomarkers").count(),
            reading(root.at("reading")),
            new Signature(
                root.at("transform").choice(Transform.values()),
                root.at("biomarkers").items().stream().map(RuleFormat::term).toList(),
                root.at("score_sd").positive()),
            new Validation(validation.at("patients").count(), validation.at("z").number()),
            threshold.json.isNull()
                ? null
                : new Threshold(threshold.at("score").number(), threshold.at("treat_above").flag()),
            tree.has("gene_panels") ? panels(root.at("gene_panels")) : GenePanels.NONE,
            tree.has("not_baseline") ? root.at("not_baseline").texts() : List.of());
    if (rule.threshold() != null && !rule.validation().validated()) {
      throw damaged("it has a threshold, though it was not validated");
    }
    if (rule.names().treated().equals(rule.names().control())) {
      throw damaged("its two arms have one name");
    }
    if (!checksum(rule).equals(root.at("checksum").text())) {
      throw damaged("its numbers do not match its checksum, so some were changed, rounded or lost");
    }
    return rule;
  }

  /** Refuses a text that would fill the memory as a tree. It counts the parts, and keeps none. */
  private void requireSmall(String json) throws IOException {
    try (JsonParser parser = Json.MAPPER.createParser(json)) {
      int containers = 0;
      int tokens = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        containers += token.isStructStart() ? 1 : 0;
        if (containers > MOST_CONTAINERS || ++tokens > MOST_TOKENS) {
          throw damaged(
              "it has more entries than fit the limit of "
                  + Words.count(RuleOptions.LARGEST_SIZE, "biomarker"));
        }
        if (parser.getTextLength() > NameLimit.CHARACTERS) {
          throw damaged(
              "a text at line %d is longer than the limit of %s"
                  .formatted(
                      parser.currentLocation().getLineNr(),
                      Words.count(NameLimit.CHARACTERS, "character")));
        }
      }
    }
  }

  private JsonNode tree(String text) {
    String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try {
      requireSmall(json);
      return Json.MAPPER
          .reader()
          .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(json);
    } catch (JsonProcessingException e) {
      throw damaged(
          "it is not whole JSON"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Options reading(Node node) {
    Map<String, Object> given = new LinkedHashMap<>();
    node.fields()
        .forEach(
            (name, value) -> given.put(name, Json.MAPPER.convertValue(value.json, Object.class)));
    try {
      return Options.DEFAULTS.withNamed(given, RuleOptions.READING);
    } catch (InputException e) {
      throw damaged("\"reading\" holds an option or a value that is not known");
    }
  }

  private static GenePanels panels(Node node) {
    Map<String, Set<String>> genes = new TreeMap<>();
    // A panel may cover none of the rule's genes.
    node.fields()
        .forEach(
            (panel, list) ->
                genes.put(
                    panel,
                    new TreeSet<>(
                        list.json.isArray() && list.json.isEmpty() ? List.of() : list.texts())));
    return new GenePanels(genes);
  }

  private static Term term(Node node) {
    Map<String, String> annotations = new LinkedHashMap<>();
    if (node.json.has("annotations")) {
      node.at("annotations")
          .fields()
          .forEach((column, value) -> annotations.put(column, value.text()));
    }
    boolean repeated = node.json.has("occurrence") || node.json.has("occurrences");
    int occurrence = repeated ? node.at("occurrence").count() : 1;
    int occurrences = repeated ? node.at("occurrences").count() : 1;
    node.at("occurrence").require(occurrence <= occurrences, "at most \"occurrences\"");
    return new Term(
        node.at("name").text(),
        annotations,
        occurrence,
        occurrences,
        node.at("weight").number(),
        node.at("mean").number(),
        node.at("sd").positive(),
        node.json.has("fill") ? node.at("fill").number() : Double.NaN);
  }

  private InputException damaged(String how) {
    return new InputException(
        "%s is damaged: %s. Use the rule.json as odp-screen rule wrote it, or train the rule again."
            .formatted(source, how));
  }

  /** A value that knows its path, for messages. */
  private final class Node {
    private final JsonNode json;
    private final String path;

    Node(JsonNode json, String path) {
      this.json = json;
      this.path = path;
    }

    Node at(String key) {
      return new Node(json.path(key), path.isEmpty() ? key : path + "." + key);
    }

    void require(boolean holds, String what) {
      if (!holds) {
        throw damaged(
            Words.quote(path) + (json.isMissingNode() ? " is missing" : " is not " + what));
      }
    }

    String text() {
      require(json.isTextual(), "text");
      return json.textValue();
    }

    boolean flag() {
      require(json.isBoolean(), "true or false");
      return json.booleanValue();
    }

    double number() {
      require(json.isNumber() && Double.isFinite(json.doubleValue()), "a number");
      return json.doubleValue();
    }

    double positive() {
      require(number() > 0, "above 0");
      return number();
    }

    int count() {
      require(json.isInt() && json.intValue() > 0, "a whole number above 0");
      return json.intValue();
    }

    <C extends Choice> C choice(C[] choices) {
      List<C> named = Arrays.stream(choices).filter(one -> one.spelling().equals(text())).toList();
      require(!named.isEmpty(), "a value that this release knows");
      return named.get(0);
    }

    List<Node> items() {
      require(json.isArray() && !json.isEmpty(), "a list of one or more");
      return IntStream.range(0, json.size())
          .mapToObj(i -> new Node(json.get(i), path + "[" + i + "]"))
          .toList();
    }

    List<String> texts() {
      return items().stream().map(Node::text).toList();
    }

    Map<String, Node> fields() {
      require(json.isObject(), "an object");
      Map<String, Node> fields = new LinkedHashMap<>();
      json.fieldNames().forEachRemaining(name -> fields.put(name, at(name)));
      return fields;
    }
  }
}
