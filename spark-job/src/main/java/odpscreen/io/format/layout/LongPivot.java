package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Shared;
import odpscreen.error.InputException;
import odpscreen.io.format.layout.LongTable.Pairs;

/** Transposes a table with a row a measurement, once its biomarkers and patients are known. */
final class LongPivot implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final String advice;
  private final Pairs pairs;
  private final String[] biomarkers;
  private final String[] patients;
  private final HashMap<String, Integer> rowOf = new HashMap<>();
  private final HashMap<String, Integer> columnOf = new HashMap<>();

  /** Some values for one band, each with its cell there, counted row by row. */
  private static final class Cells implements Transposer.Piece {
    private static final long serialVersionUID = 1L;

    private final int band;
    private int[] indexes = new int[16];
    private double[] values = new double[16];
    private int size;

    Cells(int band) {
      this.band = band;
    }

    @Override
    public int band() {
      return band;
    }

    void add(int index, double value) {
      if (size == indexes.length) {
        resize(2 * size);
      }
      indexes[size] = index;
      values[size++] = value;
    }

    Cells resize(int capacity) {
      indexes = Arrays.copyOf(indexes, capacity);
      values = Arrays.copyOf(values, capacity);
      return this;
    }
  }

  /** The tiles will have these biomarkers, given by their keys, and these patients, in order. */
  LongPivot(
      String source, String advice, Pairs pairs, List<String> biomarkers, List<String> patients) {
    this.advice = advice;
    this.source = source;
    this.pairs = pairs;
    this.biomarkers = biomarkers.toArray(String[]::new);
    this.patients = patients.toArray(String[]::new);
    IntStream.range(0, biomarkers.size()).forEach(row -> rowOf.put(biomarkers.get(row), row));
    IntStream.range(0, patients.size()).forEach(i -> columnOf.put(patients.get(i), i));
  }

  Partitioned<Tile> tiles(Partitioned<LongRows> table) {
    Transposer transposer = Transposer.of(table.engine(), biomarkers.length, patients.length);
    Shared<LongPivot> pivot = table.engine().share(this);
    return transposer.tiles(
        table.flatMap(rows -> pivot.get().splitByBand(rows, transposer.bandSize())),
        (first, values, pieces) -> pivot.get().fill(first, values, pieces),
        biomarker -> LongRows.labels(pivot.get().biomarkers[biomarker]),
        0);
  }

  private List<Cells> splitByBand(LongRows rows, int bandSize) {
    Map<Integer, Cells> bands = new HashMap<>();
    rows.forEach(
        (biomarker, patient, value) -> {
          Integer column = columnOf.get(patient);
          if (column == null || biomarker.isEmpty()) {
            return;
          }
          Integer row = rowOf.get(biomarker);
          if (row == null) {
            throw new InputException(source + " changed while it was read.");
          }
          bands
              .computeIfAbsent(row / bandSize, Cells::new)
              .add(row % bandSize * patients.length + column, value);
        });
    return bands.values().stream().map(cells -> cells.resize(cells.size)).toList();
  }

  private void fill(int first, double[][] values, Iterator<Cells> pieces) {
    for (double[] row : values) {
      Arrays.fill(row, pairs == Pairs.MEASURED ? Double.NaN : 0);
    }
    BitSet seen = new BitSet(values.length * patients.length);
    while (pieces.hasNext()) {
      Cells cells = pieces.next();
      for (int i = 0; i < cells.size; i++) {
        int index = cells.indexes[i];
        int row = index / patients.length;
        int column = index % patients.length;
        double earlier = seen.get(index) ? values[row][column] : Double.NaN;
        values[row][column] = combine(earlier, cells.values[i], first + row, column);
        seen.set(index);
      }
    }
  }

  /** The value of a cell that held {@code earlier}, once another row has given it {@code value}. */
  private double combine(double earlier, double value, int biomarker, int patient) {
    if (Double.isInfinite(value)) {
      throw CellFaults.infinite(source, nameOf(biomarker), patients[patient], value);
    }
    if (Double.isNaN(earlier) || Double.isNaN(value)) {
      return Double.isNaN(earlier) ? value : earlier;
    }
    if (earlier != value && pairs != Pairs.ANY_ROW) {
      throw CellFaults.twoValues(
          source, nameOf(biomarker), patients[patient], earlier, value, advice);
    }
    return Math.max(earlier, value);
  }

  private String nameOf(int biomarker) {
    return LongRows.labels(biomarkers[biomarker])[0];
  }
}
