package odpscreen.io.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.PatientRows.PatientRow;

/**
 * Text files with one header and a row a patient, once {@link PatientLines} has found their rows.
 * They hold some of a matrix's biomarkers for all of its patients.
 *
 * @param orders the {@link TextChunk#order} of each sample's row, rising
 */
public record PatientFiles(
    List<RowSource> sources, long[] orders, FileSamples samples, Labels biomarkers) {

  /** Starts to describe a matrix with the biomarkers of each group of files, one after another. */
  public static MatrixSource.Builder matrix(
      String format, MatrixRequest request, List<PatientFiles> groups) {
    FileSamples.requireSame(groups.stream().map(PatientFiles::samples).toList());
    return MatrixSource.builder(
        format, groups.get(0).samples.ids(), columns -> tiles(request, groups, columns));
  }

  private static Partitioned<Tile> tiles(
      MatrixRequest request, List<PatientFiles> groups, int[] columns) {
    List<Partitioned<Tile>> tiles = new ArrayList<>();
    long firstOrder = 0;
    for (PatientFiles group : groups) {
      int[] wanted = group.samples.indexesOf(groups.get(0).samples, columns);
      Partitioned<PatientRow> rows = group.rows(request, wanted);
      tiles.add(PatientRows.tiles(rows, columns.length, group.biomarkers, firstOrder));
      firstOrder += group.biomarkers.rows();
    }
    return tiles.stream().reduce(Partitioned::union).orElseThrow();
  }

  /** Parses the wanted samples' rows, each of which is known by where it starts. */
  private Partitioned<PatientRow> rows(MatrixRequest request, int[] wanted) {
    long[] starts = orders;
    int[] positions = FileSamples.positions(starts.length, wanted);
    return RowSource.readAll(
        request,
        sources,
        (chunk, rows) -> {
          List<PatientRow> found = new ArrayList<>();
          while (rows.nextRow()) {
            int patient = Arrays.binarySearch(starts, chunk.order(rows.rowStart()));
            if (patient >= 0 && positions[patient] >= 0) {
              rows.parse();
              found.add(new PatientRow(positions[patient], rows.numbers().clone()));
            } else {
              rows.skip();
            }
          }
          return found;
        });
  }
}
