package odpscreen.io.format.frame;

import static org.apache.spark.sql.functions.explode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.frame.SqlValues.Numbers;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A table whose rows name their own entries, in an array of ids beside the values, or in a map. */
record KeyedLayout(
    Frame frame,
    List<Integer> labels,
    Column ids,
    Column values,
    DataType valueType,
    List<String> entries)
    implements FrameLayout {
  static KeyedLayout of(
      Frame frame, List<Integer> labels, Column ids, Column values, DataType valueType) {
    Column texts = ids.cast("array<string>");
    List<String> entries =
        frame.distinctIds(
            frame.select(texts.as("ids")).distinct().select(explode(functions.col("ids"))));
    return new KeyedLayout(frame, labels, texts, values, valueType, entries);
  }

  @Override
  public JavaRDD<NumberRow> rows(int[] wanted, boolean ordered) {
    return frame.rows(
        labels,
        List.of(ids, values),
        ordered,
        new Reader(frame.source(), entries, wanted, SqlValues.numbers(valueType)));
  }

  private static final class Reader implements Frame.ValueReader {
    private static final long serialVersionUID = 1L;

    private final String source;

    /** Finds a wanted patient's position from their id, without decoding it. */
    private final HashMap<UTF8String, Integer> positionOf = new HashMap<>();

    private final Numbers numbers;
    private transient @Nullable SqlValues lastIds;
    private int[] positions = {};

    Reader(String source, List<String> entries, int[] wanted, Numbers numbers) {
      this.source = source;
      this.numbers = numbers;
      for (int i = 0; i < wanted.length; i++) {
        positionOf.put(UTF8String.fromString(entries.get(wanted[i])), i);
      }
    }

    @Override
    public double[] read(SqlValues row, int at, String name) {
      double[] values = new double[positionOf.size()];
      Arrays.fill(values, Double.NaN);
      if (row.isNull(at + 1)) {
        return values;
      }
      SqlValues array = row.array(at + 1);
      int idCount = row.isNull(at) ? 0 : row.array(at).arrayLength();
      if (idCount != array.arrayLength()) {
        throw fault(
            name,
            "it has %s for %s."
                .formatted(Words.count(array.arrayLength(), "value"), Words.count(idCount, "id")));
      }
      if (idCount > 0 && !row.array(at).equals(lastIds)) {
        locate(row.copyOfArray(at), name);
      }
      for (int i = 0; i < idCount; i++) {
        if (positions[i] >= 0) {
          values[positions[i]] = array.number(numbers, i);
        }
      }
      return values;
    }

    private void locate(SqlValues ids, String name) {
      positions = new int[ids.arrayLength()];
      BitSet taken = new BitSet(positionOf.size());
      for (int i = 0; i < positions.length; i++) {
        positions[i] = positionOf.getOrDefault(ids.text(i), -1);
        if (positions[i] >= 0) {
          if (taken.get(positions[i])) {
            throw fault(
                name,
                "it has patient "
                    + Words.quote(ids.text(i).toString())
                    + " twice. Keep one value.");
          }
          taken.set(positions[i]);
        }
      }
      lastIds = ids;
    }

    private InputException fault(String name, String what) {
      return new InputException(source + ", row " + Words.quote(name) + ": " + what);
    }
  }
}
