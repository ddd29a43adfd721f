package odpscreen.io.format.frame;

import static org.apache.spark.sql.functions.explode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.frame.SqlValues.Numbers;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Each row names its own entries: an array of ids beside an array of values, or a map. */
record KeyedLayout(
    Frame frame,
    List<Integer> labels,
    Column ids,
    Column values,
    DataType valueType,
    List<String> entries)
    implements Layout {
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
        new Reader(frame.source(), new Slots(entries, wanted), SqlValues.numbers(valueType)));
  }

  private static final class Reader implements Frame.ValueReader {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final Slots slots;
    private final Numbers numbers;
    private transient @Nullable SqlValues lastIds;
    private int[] places = {};

    Reader(String source, Slots slots, Numbers numbers) {
      this.source = source;
      this.slots = slots;
      this.numbers = numbers;
    }

    @Override
    public double[] read(SqlValues row, int at, String name) {
      double[] values = new double[slots.size()];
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
        place(row.copyOfArray(at), name);
      }
      for (int i = 0; i < idCount; i++) {
        if (places[i] >= 0) {
          values[places[i]] = array.number(numbers, i);
        }
      }
      return values;
    }

    private void place(SqlValues ids, String name) {
      places = new int[ids.arrayLength()];
      BitSet taken = new BitSet(slots.size());
      for (int i = 0; i < places.length; i++) {
        places[i] = slots.of(ids.text(i));
        if (places[i] >= 0) {
          if (taken.get(places[i])) {
            throw fault(
                name,
                "it has patient "
                    + Words.quote(ids.text(i).toString())
                    + " twice. Keep one value.");
          }
          taken.set(places[i]);
        }
      }
      lastIds = ids;
    }

    private InputException fault(String name, String what) {
      return new InputException(source + ", row " + Words.quote(name) + ": " + what);
    }
  }
}
