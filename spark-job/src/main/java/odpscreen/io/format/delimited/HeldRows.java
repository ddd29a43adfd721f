package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.layout.LongRows;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.LineFault;
import odpscreen.io.text.Notation;
import odpscreen.io.text.TextRows;

/**
 * An instrument's small export, whose values are read on the driver and then go the way of a long
 * table's.
 */
final class HeldRows {
  private static final String ADVICE = "Or export the file again.";

  private final MatrixRequest request;
  private final CellValues values;
  private final List<LongRows> samples = new ArrayList<>();
  private long cells;

  /** A cell of the file, with its line and the name of its column. */
  record Cell(long line, String column, String text) {}

  /** One sample's values. */
  private static final class Sample implements LongRows, Serializable {
    private static final long serialVersionUID = 1L;
    private final String name;
    private final String[] biomarkers;
    private final double[] values;

    Sample(String name, String[] biomarkers, double[] values) {
      this.name = name;
      this.biomarkers = biomarkers;
      this.values = values;
    }

    @Override
    public void forEach(Sink sink) {
      for (int i = 0; i < values.length; i++) {
        sink.accept(biomarkers[i], name, values[i]);
      }
    }
  }

  HeldRows(MatrixRequest request) {
    this.request = request;
    this.values = CellValues.of(request.spec().options());
  }

  /** All of a file's rows. */
  TextRows read(SourceFile file) {
    return TextRows.whole(
        request.storage(), TextFile.checked(request.storage(), file), request.spec().codePage());
  }

  /** The key of a biomarker, from its name and then its annotations. Samples share the copies. */
  static String key(String... labels) {
    return String.join(LongRows.BETWEEN_LABELS, labels).intern();
  }

  /** Adds a sample, with a cell of this file for each of some biomarkers' keys. */
  void add(String source, String sample, String[] biomarkers, List<Cell> own, Notation notation) {
    cells += biomarkers.length;
    Limits.checkCells(request.source(), cells);
    samples.add(
        new Sample(
            sample,
            biomarkers,
            own.stream().mapToDouble(cell -> number(source, cell, notation)).toArray()));
  }

  private double number(String source, Cell cell, Notation notation) {
    try {
      return values.read(
          cell.text,
          notation,
          complaint -> new LineFault(Words.quote(cell.text) + " " + complaint),
          ADVICE);
    } catch (LineFault fault) {
      throw fault.at(Words.place(source, cell.line, cell.column));
    }
  }

  LongTable table() {
    return LongTable.scan(
        request.source(),
        request.engine().distribute(samples, Math.max(1, request.engine().parallelism())));
  }
}
