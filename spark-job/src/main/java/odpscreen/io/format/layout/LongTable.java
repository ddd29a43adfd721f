package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.text.Words;
import odpscreen.engine.Partitioned;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.Limits;

/**
 * A table with a row a measurement, of any format. A first pass finds its biomarkers and patients.
 * Both are sorted by name, so the order of the rows changes nothing.
 */
public final class LongTable {
  /** What the rows for one biomarker and one patient mean. */
  public enum Pairs {
    /** A pair with no row is missing, and two different values are an error. */
    MEASURED,

    /** A pair with no row is 0, and two different values are an error. */
    ZERO_IF_ABSENT,

    /** A pair with no row is 0, and of several values the greatest counts. */
    ANY_ROW
  }

  /** What the first pass finds. */
  private static final class Index implements Serializable, LongRows.Sink {
    private static final long serialVersionUID = 1L;

    final HashSet<String> biomarkers = new HashSet<>();
    final HashSet<String> patients = new HashSet<>();
    final ValueTally tally = new ValueTally();
    long rows;
    boolean onlyGainsAndLosses = true;

    Index(Iterator<LongRows> partition) {
      partition.forEachRemaining(some -> some.forEach(this));
    }

    @Override
    public void tally(String column, String value) {
      tally.add(column, value, 1);
    }

    @Override
    public void accept(String biomarker, String patient, double value) {
      patients.add(patient);
      Limits.checkPatients("The long table", patients.size());
      if (!biomarker.isEmpty()) {
        biomarkers.add(biomarker);
        rows++;
        onlyGainsAndLosses &=
            Double.isNaN(value) || Math.abs(value) == 1 || Math.abs(value) == 2 || value == -1.5;
      }
    }

    Index merge(Index other) {
      biomarkers.addAll(other.biomarkers);
      patients.addAll(other.patients);
      tally.merge(other.tally);
      rows += other.rows;
      onlyGainsAndLosses &= other.onlyGainsAndLosses;
      return this;
    }
  }

  private final String source;
  private final Partitioned<LongRows> rows;
  private final Index index;

  /** How to choose among a pair's several rows; empty where no flag can. */
  private String advice = "";

  private LongTable(String source, Partitioned<LongRows> rows, Index index) {
    this.source = source;
    this.rows = rows;
    this.index = index;
  }

  /** Makes the first pass. */
  public static LongTable scan(String source, Partitioned<LongRows> rows) {
    return new LongTable(source, rows, rows.reduceUnordered(Index::new, Index::merge));
  }

  /** Makes the first pass over rows that a filter has chosen. */
  public static LongTable scan(
      String source, Partitioned<LongRows> rows, MeasurementFilter filter) {
    LongTable table = scan(source, rows);
    filter.requireValues(source, table.index.tally);
    table.advice = filter.advice(table.index.tally) + " ";
    return table;
  }

  /**
   * How many of all the rows, chosen or not, have each value of a column that the filter watched.
   */
  public Map<String, Long> tally(String column) {
    return index.tally.of(column);
  }

  /** Adds patients who were measured but may have no row. */
  public void addPatients(Collection<String> ids) {
    index.patients.addAll(ids);
  }

  public void removePatients(Predicate<String> unwanted) {
    index.patients.removeIf(unwanted);
  }

  /** Whether each value is one of the codes of a discrete copy number other than 0. */
  public boolean onlyGainsAndLosses() {
    return index.onlyGainsAndLosses;
  }

  /** Warns where some pairs of a biomarker and a patient have no row. */
  public void warnOfAbsent(Warnings warnings) {
    long pairs = (long) index.biomarkers.size() * index.patients.size();
    if (index.rows < pairs) {
      warnings.add(
          DiagnosticCode.ABSENT_PAIRS,
          source
              + " has no row for "
              + Words.number(pairs - index.rows)
              + " of its "
              + Words.count(pairs, "pair")
              + " of a biomarker and a patient, which are missing. If a row is left out where the value is 0, add those rows.");
    }
  }

  /**
   * The table as a matrix, whose {@code annotations} name the later labels in a biomarker's key.
   */
  public MatrixSource matrix(String format, List<String> annotations, Pairs pairs) {
    List<String> biomarkers = index.biomarkers.stream().sorted().toList();
    List<String> patients = index.patients.stream().sorted().toList();
    Limits.checkPatients(source, patients.size());
    // The reader captures these copies, and not this table, so that the index can be freed.
    String name = source;
    String choice = advice;
    Partitioned<LongRows> table = rows;
    return MatrixSource.builder(
            format,
            patients,
            columns -> {
              List<String> wanted = Arrays.stream(columns).mapToObj(patients::get).toList();
              return new LongPivot(name, choice, pairs, biomarkers, wanted).tiles(table);
            })
        .annotationColumns(annotations)
        .heeding(
            choice.isEmpty() ? new Option<?>[0] : new Option<?>[] {InputOptions.BIOMARKER_WHERE})
        .emptyIf(
            biomarkers.isEmpty(),
            source
                + " has a header but no biomarkers."
                + (index.tally.isEmpty() ? "" : " Check any --biomarker-where."))
        .someNames(() -> biomarkers.stream().map(key -> LongRows.labels(key)[0]).toList())
        .build();
  }
}
