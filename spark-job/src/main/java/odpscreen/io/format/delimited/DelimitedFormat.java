package odpscreen.io.format.delimited;

import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.storage.FileHead;
import odpscreen.io.text.Dialect;
import odpscreen.io.text.TextRows;

/**
 * Any text table: the format of last resort. Unless {@code --input-format} names it, it also finds
 * out whether a row is a biomarker, a patient or a measurement.
 */
public final class DelimitedFormat implements MatrixFormat {
  @Override
  public String name() {
    return "delimited";
  }

  @Override
  public boolean recognises(FileHead head) {
    return true;
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    TextRows start = Grid.preview(request, request.files().get(0));
    if (Dialect.of(start.cells()).idColumn() != null) {
      return new PatientRowsFormat().open(request);
    }
    return LongFormat.ifLong(request)
        .orElseGet(() -> wide(request, Grid.of(start, request.spec()).withAnyLetters()));
  }

  private MatrixSource wide(MatrixRequest request, Grid first) {
    if (request.spec().leavesLayoutOpen() && Orientation.patientsAreRows(first, request)) {
      return new PatientRowsFormat().open(request);
    }
    MatrixSource matrix =
        DelimitedMatrix.of(request, first, grid -> Columns.guess(grid, request, name -> false))
            .describe(name(), RowEdit.NONE)
            .noBiomarkers(first.dialect().noBiomarkers())
            .build();
    return first.values().letters() ? GenotypeLetters.counted(matrix, request) : matrix;
  }
}
