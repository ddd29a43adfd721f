package odpscreen.ml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import odpscreen.base.json.Json;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;

/**
 * Saves and loads a stage as one line of JSON under {@code metadata}, with the fields that a
 * Pipeline looks for and a format version. MLlib's own writer is private, and can store neither
 * that version nor what a model has learnt.
 */
final class SavedStage {
  private static final int FORMAT_VERSION = 1;

  private SavedStage() {}

  /** Makes a stage's writer. {@code learnt} adds what a model holds beside its params. */
  static MLWriter writer(PipelineStage stage, Consumer<ObjectNode> learnt) {
    return new MLWriter() {
      @Override
      public void saveImpl(String path) {
        ObjectNode saved = describe(stage, sc().version());
        learnt.accept(saved);
        JavaSparkContext.fromSparkContext(sc())
            .parallelize(new ArrayList<>(List.of(saved.toString())), 1)
            .saveAsTextFile(metadata(path));
      }
    };
  }

  static <T extends PipelineStage> MLReader<T> reader(
      Class<T> type, BiFunction<String, JsonNode, T> blank) {
    return new MLReader<>() {
      @Override
      public T load(String path) {
        JsonNode saved =
            parse(JavaSparkContext.fromSparkContext(sc()).textFile(metadata(path), 1).first());
        requireReadable(Storage.shown(path), saved, type);
        T stage = blank.apply(saved.required("uid").asText(), saved);
        for (Param<?> param : stage.params()) {
          restore(stage, param, saved);
        }
        return stage;
      }
    };
  }

  private static ObjectNode describe(PipelineStage stage, String sparkVersion) {
    ObjectNode saved =
        Json.MAPPER
            .createObjectNode()
            .put("class", stage.getClass().getName())
            .put("formatVersion", FORMAT_VERSION)
            .put("timestamp", System.currentTimeMillis())
            .put("sparkVersion", sparkVersion)
            .put("uid", stage.uid());
    ObjectNode given = saved.putObject("paramMap");
    ObjectNode defaults = saved.putObject("defaultParamMap");
    for (Param<?> param : stage.params()) {
      store(stage, param, given, defaults);
    }

    return saved;
  }

  private static <V> void store(
      PipelineStage stage, Param<V> param, ObjectNode given, ObjectNode defaults) {
    if (stage.isSet(param)) {
      given.set(param.name(), parse(param.jsonEncode(stage.getOrDefault(param))));
    }
    if (stage.hasDefault(param)) {
      defaults.set(param.name(), parse(param.jsonEncode(stage.getDefault(param).get())));
    }
  }

  /**
   * Restores a param's saved default too, so that a later version's default can't change a saved
   * stage.
   */
  private static <V> void restore(PipelineStage stage, Param<V> param, JsonNode saved) {
    JsonNode given = saved.path("paramMap").get(param.name());
    JsonNode byDefault = saved.path("defaultParamMap").get(param.name());
    if (given != null) {
      stage.set(param, param.jsonDecode(given.toString()));
    }
    if (byDefault != null) {
      stage.setDefault(param, param.jsonDecode(byDefault.toString()));
    }
  }

  private static void requireReadable(String path, JsonNode saved, Class<?> type) {
    String found = saved.path("class").asText();
    if (!found.equals(type.getName())) {
      throw new InputException(
          path + " holds a " + Words.quote(found) + ", not a " + type.getName() + ".");
    }
    int version = saved.path("formatVersion").asInt();
    if (version != FORMAT_VERSION) {
      throw new InputException(
          "%s has format version %s, and this odp-screen reads %s. Load it with the version that saved it, or a later one."
              .formatted(path, version, FORMAT_VERSION));
    }
  }

  private static String metadata(String path) {
    return new Path(path, "metadata").toString();
  }

  private static JsonNode parse(String json) {
    try {
      return Json.MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      throw new InputException("A saved stage's metadata is damaged: it is not JSON.", e);
    }
  }
}
