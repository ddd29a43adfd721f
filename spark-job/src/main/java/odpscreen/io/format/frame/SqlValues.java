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
record SqlValues(SpecializedGetters data) {
  /** Reads a number of one SQL type that is not null. */
  interface Numbers extends Serializable {
    double present(SqlValues values, int index);
  }

  static JavaRDD<SqlValues> rowsOf(Dataset<Row> rows) {
    return rows.queryExecution().toRdd().toJavaRDD().map(SqlValues::new);
  }

  boolean isNull(int index) {
    return data.isNullAt(index);
  }

  /** The number at an index, which is NaN for null. */
  double number(Numbers type, int index) {
    return isNull(index) ? Double.NaN : type.present(this, index);
  }

  UTF8String text(int index) {
    return data.getUTF8String(index);
  }

  long longAt(int index) {
    return data.getLong(index);
  }

  Vector vector(UserDefinedType<?> type, int index) {
    return (Vector) type.deserialize(data.get(index, type.sqlType()));
  }

  SqlValues array(int index) {
    return new SqlValues(data.getArray(index));
  }

  /** A copy of the array at an index, which stays valid when Spark reuses the row. */
  SqlValues copyOfArray(int index) {
    return new SqlValues(data.getArray(index).copy());
  }

  int arrayLength() {
    return ((ArrayData) data).numElements();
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
      return (values, index) -> values.data.getDecimal(index, precision, scale).toDouble();
    }
    return switch (type.typeName()) {
      case "double" -> (values, index) -> values.data.getDouble(index);
      case "float" -> (values, index) -> values.data.getFloat(index);
      case "long" -> (values, index) -> (double) values.data.getLong(index);
      case "integer" -> (values, index) -> values.data.getInt(index);
      case "short" -> (values, index) -> values.data.getShort(index);
      case "byte" -> (values, index) -> values.data.getByte(index);
      case "boolean" -> (values, index) -> values.data.getBoolean(index) ? 1 : 0;
      case "void" -> (values, index) -> Double.NaN;
      default -> null;
    };
  }
}
