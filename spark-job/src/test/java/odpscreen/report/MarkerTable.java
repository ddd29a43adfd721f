package odpscreen.report;

import java.util.List;
import java.util.SplittableRandom;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.tile.Status;

/**
 * Any number of made-up markers, already in rank order and scattered over both plots, so that
 * little can be thinned. Row r has the q-value (r + 1) / size, and the check selects the last too.
 */
record MarkerTable(int size, String prefix) implements BiomarkerTable {
  @Override
  public int rowAt(int place) {
    return place;
  }

  @Override
  public String name(int row) {
    return prefix + row;
  }

  @Override
  public List<String> annotationColumns() {
    return List.of("CHR", "BP", "counted_allele");
  }

  @Override
  public String annotation(int row, int column) {
    return switch (column) {
      case 0 -> Integer.toString(1 + row % 22);
      case 1 -> Long.toString(1 + (long) (2e8 * scattered(row, 1)));
      default -> "A";
    };
  }

  @Override
  public Status status(int row) {
    return Status.OK;
  }

  @Override
  public double value(Column column, int row) {
    if (column == Column.Q_CALIBRATED && row == size - 1) {
      return 0.001;
    }
    if (column.name().startsWith("Q_")) {
      return (row + 1.0) / size;
    }
    return switch (column) {
      case Z_SCORE -> 12 * (scattered(row, 2) - 0.5);
      case SE, SE_ROBUST -> 0.1;
      case P_CALIBRATED -> Math.pow((row + 1.0) / size, 2);
      default -> scattered(row, 3) - 0.5;
    };
  }

  private static double scattered(int row, int stream) {
    return new SplittableRandom(4L * row + stream).nextDouble();
  }
}
