package odpscreen.io.format.frame;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.frame.SqlValues.Numbers;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.UserDefinedType;

/** A table with one array or MLlib vector in each row, and the same entries in all. */
record ArrayLayout(
    Frame frame, List<Integer> labels, int column, List<String> entries, TextValues texts)
    implements FrameLayout {
  private static final String PATIENTS_KEY = "patients";

  /** An array of text holds values only if its entries are named; others may be ids. */
  static boolean canRead(StructField field) {
    DataType type = field.dataType();
    return type instanceof ArrayType array
        ? SqlValues.isNumber(array.elementType())
            || (array.elementType() instanceof StringType
                && field.metadata().contains(PATIENTS_KEY))
        : type.equals(SQLDataTypes.VectorType());
  }

  /** The entries' names as the column's metadata gives them; none where it doesn't. */
  static List<String> namesIn(StructField field) {
    if (field.metadata().contains(PATIENTS_KEY)) {
      try {
        return List.of(field.metadata().getStringArray(PATIENTS_KEY));
      } catch (ClassCastException e) {
        throw new InputException(
            "The metadata \"patients\" of column "
                + Words.quote(field.name())
                + " must be an array of strings.");
      }
    }
    if (field.dataType() instanceof ArrayType) {
      return List.of();
    }
    scala.Option<Attribute[]> attributes = AttributeGroup.fromStructField(field).attributes();
    return attributes.isDefined()
            && Arrays.stream(attributes.get()).allMatch(one -> one.name().isDefined())
        ? Arrays.stream(attributes.get()).map(one -> one.name().get()).toList()
        : List.of();
  }

  /** The length of some row's array, for a column whose entries have no names. */
  static int length(Frame frame, int column) {
    DataType type = frame.type(column);
    List<Row> first =
        frame.select(Frame.column(column)).where(Frame.column(column).isNotNull()).takeAsList(1);
    if (first.isEmpty()) {
      throw new InputException(frame.source() + " has no values.");
    }
    return type instanceof ArrayType
        ? first.get(0).getList(0).size()
        : first.get(0).<Vector>getAs(0).size();
  }

  @Override
  public JavaRDD<NumberRow> rows(int[] wanted, boolean ordered) {
    StructField field = frame.fields().get(column);
    return frame.rows(
        labels,
        List.of(Frame.column(column)),
        ordered,
        new Reader(texts, field.name(), field.dataType(), entries.size(), wanted));
  }

  private record Reader(TextValues texts, String column, DataType type, int length, int[] wanted)
      implements Frame.ValueReader {

    @Override
    public double[] read(SqlValues row, int at, String name) {
      double[] values = new double[wanted.length];
      if (row.isNull(at)) {
        Arrays.fill(values, Double.NaN);
      } else if (type instanceof ArrayType arrayType) {
        Numbers numbers = texts.numbers(arrayType.elementType(), column);
        SqlValues array = row.array(at);
        requireLength(name, array.arrayLength());
        for (int i = 0; i < values.length; i++) {
          values[i] = array.number(numbers, wanted[i]);
        }
      } else {
        Vector vector = row.vector((UserDefinedType<?>) type, at);
        requireLength(name, vector.size());
        double[] all = vector.toArray();
        for (int i = 0; i < values.length; i++) {
          values[i] = all[wanted[i]];
        }
      }
      return values;
    }

    private void requireLength(String name, int found) {
      if (found != length) {
        throw new InputException(
            "%s, row %s: it has %s, not %s. Every row needs one for each id, with null or NaN where it is missing."
                .formatted(
                    texts.source(),
                    Words.quote(name),
                    Words.count(found, "value"),
                    Words.number(length)));
      }
    }
  }
}
