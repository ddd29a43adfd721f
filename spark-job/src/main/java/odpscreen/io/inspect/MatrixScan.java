package odpscreen.io.inspect;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.data.survey.AuditPlan;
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

  MatrixScan(int patients, AuditPlan plan) {
    survey = new ValueSurvey(patients, plan);
  }

  /** Reads these patients' values, surveys them by a plan, and keeps the rows of one name. */
  static MatrixScan of(MatrixSource matrix, int[] columns, AuditPlan plan, @Nullable String show) {
    int patients = columns.length;
    return matrix
        .tiles(columns)
        .reduce(
            tiles -> {
              MatrixScan scan = new MatrixScan(patients, plan);
              tiles.forEachRemaining(tile -> scan.add(tile, patients, show));
              return scan;
            },
            2 * new ValueSurvey(patients, plan).bytes(),
            MatrixScan::add);
  }

  private void add(Tile tile, int patients, @Nullable String show) {
    survey.add(tile);
    List<Shown> found = new ArrayList<>();
    double[] row = new double[patients];
    for (int index = 0; index < tile.size(); index++) {
      tile.copy(index, row);
      for (double value : row) {
        if (Double.isNaN(value)) {
          missing++;
        } else {
          least = Math.min(least, value);
          greatest = Math.max(greatest, value);
        }
      }
      if (show != null && show.equals(tile.labels().get(index, 0))) {
        found.add(new Shown(tile.order(), row.clone()));
      }
    }
    biomarkers += tile.size();
    values += (long) tile.size() * patients;
    keep(
        tile.order(),
        IntStream.range(0, Math.min(NAMES_KEPT, tile.size()))
            .mapToObj(index -> tile.labels().get(index, 0))
            .toArray(String[]::new),
        found.stream());
  }

  /** Keeps the names and the shown rows that come first in the input. */
  private void keep(long order, String[] names, Stream<Shown> more) {
    if (order < firstOrder) {
      firstOrder = order;
      firstNames = names;
    }
    shown =
        Stream.concat(Stream.of(shown), more)
            .sorted(Comparator.comparingLong(row -> row.order))
            .limit(MOST_ROWS_SHOWN)
            .toArray(Shown[]::new);
  }

  private MatrixScan add(MatrixScan other) {
    survey.merge(other.survey);
    biomarkers += other.biomarkers;
    values += other.values;
    missing += other.missing;
    least = Math.min(least, other.least);
    greatest = Math.max(greatest, other.greatest);
    keep(other.firstOrder, other.firstNames, Stream.of(other.shown));
    return this;
  }

  ValueSurvey survey() {
    return survey;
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
