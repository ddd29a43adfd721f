package odpscreen.ml;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Checks that a stage's columns are there before any job runs. */
final class Schemas {
  private Schemas() {}

  /** Refers to a column by its whole name, so that a dot in it does not name a nested field. */
  static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  static StructField field(StructType schema, String name) {
    List<String> names = List.of(schema.fieldNames());
    if (!names.contains(name)) {
      throw new InputException(
          "There is no column " + Words.quote(name) + ", only " + Words.some(names, 10) + ".");
    }
    return schema.apply(name);
  }

  static StructField vector(StructType schema, String name) {
    StructField field = field(schema, name);
    if (!field.dataType().equals(SQLDataTypes.VectorType())) {
      throw new InputException(
          "Column "
              + Words.quote(name)
              + " is no MLlib vector. Make one with VectorAssembler, or with array_to_vector after turning null into NaN.");
    }
    return field;
  }

  /** Returns the names of a vector's elements, or none unless each has a name of its own. */
  static List<String> names(StructField vector) {
    AttributeGroup group = AttributeGroup.fromStructField(vector);
    if (group.attributes().isEmpty()) {
      return List.of();
    }
    List<String> names =
        Arrays.stream(group.attributes().get())
            .filter(attribute -> attribute.name().isDefined())
            .map(attribute -> attribute.name().get())
            .distinct()
            .toList();
    return names.size() == group.size() ? names : List.of();
  }

  /** Returns "0", "1" and so on, which stand for the names of a vector that has none. */
  static List<String> indexNames(int size) {
    return IntStream.range(0, size).mapToObj(Integer::toString).toList();
  }

  /**
   * Refuses a vector of another size than the stage was fitted to. A schema gives -1 if it can't
   * tell.
   */
  static void requireSize(int found, int fitted) {
    if (found >= 0 && found != fitted) {
      throw new InputException(
          "The features vector has %s, but the stage was fitted to %s."
              .formatted(Words.count(found, "value"), Words.number(fitted)));
    }
  }

  static StructType withOutput(StructType schema, Params stage, String param, DataType type) {
    String name = (String) stage.getOrDefault(stage.getParam(param));
    return withOutput(schema, param, DataTypes.createStructField(name, type, true));
  }

  /**
   * Adds an output column, unless its name is taken. The message then advises setting {@code
   * param}.
   */
  static StructType withOutput(StructType schema, String param, StructField output) {
    if (List.of(schema.fieldNames()).contains(output.name())) {
      throw new InputException(
          "There is already a column "
              + Words.quote(output.name())
              + ". Set another "
              + param
              + ".");
    }
    return schema.add(output);
  }
}
