package odpscreen.io.format.frame;

import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.UserDefinedType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * A row or an array in Spark's binary form, which Spark reuses; a {@link Row} would box every
 * number. No other file touches Catalyst, whose classes are not public API.
 */
record SqlValues(SpecializedGetters held) {
  /** Takes a number of one SQL type. */
  interface Numbers extends Serializable {
    double present(SqlValues values, int at);
  }

  static JavaRDD<SqlValues> rowsOf(Dataset<Row> rows) {
    return rows.queryExecution().toRdd().toJavaRDD().map(SqlValues::new);
  }

  boolean isNull(int at) {
    return held.isNullAt(at);
  }

  /** NaN for null. */
  double number(Numbers type, int at) {
    return isNull(at) ? Double.NaN : type.present(this, at);
  }

  UTF8String text(int at) {
    return held.getUTF8String(at);
  }

  long whole(int at) {
    return held.getLong(at);
  }

  Vector vector(UserDefinedType<?> type, int at) {
    return (Vector) type.deserialize(held.get(at, type.sqlType()));
  }

  SqlValues array(int at) {
    return new SqlValues(held.getArray(at));
  }

  /** One that outlasts the row. */
  SqlValues copyOfArray(int at) {
    return new SqlValues(held.getArray(at).copy());
  }

  int arrayLength() {
    return ((ArrayData) held).numElements();
  }

  static boolean isNumber(DataType type) {
    return numbersOrNull(type) != null;
  }

  static Numbers numbers(DataType type) {
    return Objects.requireNonNull(numbersOrNull(type), type.simpleString());
  }

  private static @Nullable Numbers numbersOrNull(DataType type) {
    if (type instanceof DecimalType decimal) {
      int precision = decimal.precision();
      int scale = decimal.scale();
      return (values, at) -> values.held.getDecimal(at, precision, scale).toDouble();
    }
    return switch (type.typeName()) {
      case "double" -> (values, at) -> values.held.getDouble(at);
      case "float" -> (values, at) -> values.held.getFloat(at);
      case "long" -> (values, at) -> (double) values.held.getLong(at);
      case "integer" -> (values, at) -> values.held.getInt(at);
      case "short" -> (values, at) -> values.held.getShort(at);
      case "byte" -> (values, at) -> values.held.getByte(at);
      case "boolean" -> (values, at) -> values.held.getBoolean(at) ? 1 : 0;
      case "void" -> (values, at) -> Double.NaN;
      default -> null;
    };
  }
}
