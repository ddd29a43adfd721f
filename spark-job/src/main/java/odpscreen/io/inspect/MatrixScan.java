package odpscreen.io.inspect;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.MatrixSource;
import org.jspecify.annotations.Nullable;

/** What one pass over all of a matrix's values finds. */
public final class MatrixScan implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NAMES_KEPT = 3;
  private static final int MOST_ROWS_SHOWN = 100;

  /** A biomarker that was asked for. */
  public static final class Shown implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long order;
    private final double[] values;

    private Shown(long order, double[] values) {
      this.order = order;
      this.values = values;
    }

    public double value(int patient) {
      return values[patient];
    }
  }

  private long biomarkers;
  private long values;
  private long missing;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private long firstOrder = Long.MAX_VALUE;
  private String[] firstNames = new String[0];
  private Shown[] shown = new Shown[0];

  private final ValueSurvey survey;

  MatrixScan(int patients) {
    survey = new ValueSurvey(patients);
  }

  /** Reads these patients' values, and keeps the rows of one name. */
  static MatrixScan of(MatrixSource matrix, int[] columns, @Nullable String show) {
    int patients = columns.length;
    return matrix
        .tiles(columns)
        .reduce(
            tiles -> {
              MatrixScan scan = new MatrixScan(patients);
              tiles.forEachRemaining(tile -> scan.add(ofTile(tile, patients, show)));
              return scan;
            },
            2 * new ValueSurvey(patients).bytes(),
            MatrixScan::add);
  }

  private static MatrixScan ofTile(Tile tile, int patients, @Nullable String show) {
    MatrixScan scan = new MatrixScan(patients);
    scan.survey.add(tile);
    List<Shown> shown = new ArrayList<>();
    double[] values = new double[patients];
    for (int row = 0; row < tile.size(); row++) {
      tile.copy(row, values);
      for (double value : values) {
        if (Double.isNaN(value)) {
          scan.missing++;
        } else {
          scan.least = Math.min(scan.least, value);
          scan.greatest = Math.max(scan.greatest, value);
        }
      }
      if (show != null && show.equals(tile.labels().get(row, 0))) {
        shown.add(new Shown(tile.order(), values.clone()));
      }
    }
    scan.biomarkers = tile.size();
    scan.values = (long) tile.size() * patients;
    scan.firstOrder = tile.order();
    scan.firstNames =
        IntStream.range(0, Math.min(NAMES_KEPT, tile.size()))
            .mapToObj(row -> tile.labels().get(row, 0))
            .toArray(String[]::new);
    scan.shown = shown.toArray(new Shown[0]);
    return scan;
  }

  private MatrixScan add(MatrixScan other) {
    survey.merge(other.survey);
    biomarkers += other.biomarkers;
    values += other.values;
    missing += other.missing;
    least = Math.min(least, other.least);
    greatest = Math.max(greatest, other.greatest);
    if (other.firstOrder < firstOrder) {
      firstOrder = other.firstOrder;
      firstNames = other.firstNames;
    }
    shown =
        Stream.concat(Stream.of(shown), Stream.of(other.shown))
            .sorted(Comparator.comparingLong(row -> row.order))
            .limit(MOST_ROWS_SHOWN)
            .toArray(Shown[]::new);
    return this;
  }

  void warn(Options options, Warnings warnings) {
    survey.warn(options, warnings);
  }

  /** The flags that the values call for, each with its value. */
  public List<List<String>> advisedFlags() {
    return survey.advisedFlags();
  }

  public long biomarkers() {
    return biomarkers;
  }

  public long values() {
    return values;
  }

  public long missing() {
    return missing;
  }

  /** The least value. It is infinite where every value is missing, as is {@link #greatest}. */
  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }

  public List<String> firstNames() {
    return List.of(firstNames);
  }

  /** The biomarkers that were asked for, in the input's order. */
  public List<Shown> shown() {
    return List.of(shown);
  }
}
