package odpscreen.io.format.genotype;

import java.util.function.UnaryOperator;
import odpscreen.base.text.Words;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.text.LineCells;
import odpscreen.io.text.LineFault;
import org.jspecify.annotations.Nullable;

/** The rows of PLINK's text files: six fixed fields, and in an export then the allele counts. */
final class PlinkRows implements RowCursor {
  private static final int FIXED_FIELDS = 6;
  private static final byte POINT = '.';

  private final LineCells cells;
  private final int width;
  private final @Nullable CallColumns columns;
  private final UnaryOperator<String[]> labels;
  private final double[] numbers;
  private String[] texts = {};

  private PlinkRows(
      byte[] bytes, int counts, @Nullable CallColumns columns, UnaryOperator<String[]> labels) {
    this.cells = PlinkText.cells(bytes);
    this.width = FIXED_FIELDS + counts;
    this.columns = columns;
    this.labels = labels;
    this.numbers = new double[columns == null ? 0 : columns.wanted()];
  }

  /** Reads the fixed fields alone, of rows that should have so many counts after them. */
  static RowCursor withoutCounts(byte[] bytes, int counts) {
    return new PlinkRows(bytes, counts, null, fixed -> fixed);
  }

  /** Reads whole rows, whose texts are what {@code labels} makes of the fixed fields. */
  static RowCursor withCounts(byte[] bytes, CallColumns columns, UnaryOperator<String[]> labels) {
    return new PlinkRows(bytes, columns.positions().length, columns, labels);
  }

  @Override
  public boolean nextRow() {
    return cells.nextRow();
  }

  @Override
  public int rowStart() {
    return cells.rowStart();
  }

  @Override
  public void parse() {
    texts = labels.apply(PlinkText.fields(cells, FIXED_FIELDS, width));
    if (columns == null) {
      skip();
    } else {
      readCounts(columns);
    }
  }

  @Override
  public void skip() {
    cells.skipLine();
  }

  @Override
  public String[] texts() {
    return texts;
  }

  @Override
  public double[] numbers() {
    return numbers;
  }

  private void readCounts(CallColumns columns) {
    int[] positions = columns.positions();
    for (int i = 0; i < positions.length; i++) {
      if (!cells.hasCell()) {
        throw LineFault.wrongFieldCount(FIXED_FIELDS + i, width);
      }
      if (positions[i] < 0) {
        cells.next();
        continue;
      }
      double count = cells.nextShortDecimal(POINT);
      if (Double.isNaN(count)) {
        cells.next();
        count = cells.decimal(POINT);
        if (Double.isNaN(count) && !cells.isEmptyOrNa()) {
          throw notACount(columns.names().apply(i), cells.text());
        }
      }
      if (count < 0 || count > 2) {
        throw notACount(columns.names().apply(i), Double.toString(count));
      }
      numbers[positions[i]] = count;
    }
    PlinkText.requireEnd(cells, width);
  }

  private static LineFault notACount(String column, String value) {
    return new LineFault(
        column,
        Words.quote(value) + " is not an allele count from 0 to 2. Write NA for a missing one.");
  }
}
