package odpscreen.io.format.delimited;

import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.FileHead;

/**
 * Any text table: the format of last resort. Unless it was asked for, it also finds the
 * orientation.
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
    if (request.spec().find(InputOptions.INPUT_FORMAT) == null
        && Orientation.patientsAreRows(first, request)) {
      return new PatientRowsFormat().open(request);
    }
    Stream<Grid> grids =
        Stream.concat(
            Stream.of(first), request.files().stream().skip(1).map(file -> Grid.of(request, file)));
    List<Part> parts =
        Part.ofEach(grids, grid -> Columns.judge(grid, request, name -> false), request);
    return new DelimitedMatrix(name(), request, parts, DelimitedMatrix.Extras.NONE);
  }
}
