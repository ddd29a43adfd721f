package odpscreen.ml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import odpscreen.base.option.Option;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;
import scala.reflect.ClassTag;

/** Makes a stage's params. */
final class StageParams {
  /**
   * These options' params have other names, by MLlib's custom or to avoid a method of the stage.
   */
  private static final Map<String, String> NAMES =
      Map.of(
          "treatment", "treatmentCol",
          "outcome", "labelCol",
          "time", "timeCol",
          "event", "eventCol",
          "covariates", "covariateCols",
          "categorical", "categoricalCols",
          "transform", "valueTransform");

  private static final Pattern HYPHEN = Pattern.compile("-(.)");

  private StageParams() {}

  static String nameOf(Option<?> option) {
    return NAMES.getOrDefault(
        option.name(),
        HYPHEN.matcher(option.name()).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT)));
  }

  static Param<?> of(Params stage, Option<?> option) {
    String name = nameOf(option);
    Class<?> type = option.type().plainClass();
    if (type == Boolean.class) {
      return new BooleanParam(stage.uid(), name, option.help());
    } else if (type == Integer.class) {
      return new IntParam(stage.uid(), name, option.help());
    } else if (type == Long.class) {
      return new LongParam(stage.uid(), name, option.help());
    } else if (type == Double.class) {
      return new DoubleParam(stage.uid(), name, option.help());
    } else if (type == List.class) {
      return new StringArrayParam(stage, name, option.help());
    }
    return text(stage, name, option.help());
  }

  static Param<String> features(Params stage) {
    return text(stage, "featuresCol", "The vector of biomarkers; NaN is missing.", "features");
  }

  static Param<String> text(Params stage, String name, String doc, String byDefault) {
    Param<String> param = text(stage, name, doc);
    stage.setDefault(param, byDefault);
    return param;
  }

  /**
   * Makes a text param by reflection, since in Spark 4.0.0 alone every constructor takes a ClassTag
   * (SPARK-52259).
   */
  @SuppressWarnings("unchecked")
  static Param<String> text(Params stage, String name, String doc) {
    try {
      try {
        return Param.class
            .getConstructor(String.class, String.class, String.class)
            .newInstance(stage.uid(), name, doc);
      } catch (NoSuchMethodException sparkFourZero) {
        return Param.class
            .getConstructor(String.class, String.class, String.class, ClassTag.class)
            .newInstance(stage.uid(), name, doc, ClassTag.apply(String.class));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Spark has no known way to make a Param.", e);
    }
  }
}
