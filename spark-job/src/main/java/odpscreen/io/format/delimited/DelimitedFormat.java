package odpscreen.io.format.delimited;

import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.storage.FileHead;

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
    return LongFormat.ifLong(request).orElseGet(() -> wide(request));
  }

  private MatrixSource wide(MatrixRequest request) {
    Grid first = Grid.of(request, request.files().get(0));
    if (request.spec().leavesLayoutOpen() && Orientation.patientsAreRows(first, request)) {
      return new PatientRowsFormat().open(request);
    }
    return DelimitedMatrix.of(request, first, grid -> Columns.guess(grid, request, name -> false))
        .describe(name(), RowEdit.NONE)
        .build();
  }
}
