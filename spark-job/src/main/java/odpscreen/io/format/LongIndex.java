package odpscreen.io.format;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.io.storage.Limits;
import org.apache.spark.api.java.JavaRDD;

/** The biomarkers and patients of a long table, as a first reading on the executors finds them. */
public final class LongIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  private final HashSet<String> biomarkers = new HashSet<>();
  private final HashSet<String> patients = new HashSet<>();
  private long rows;
  private boolean onlyGainsAndLosses = true;

  private LongIndex() {}

  public static LongIndex of(JavaRDD<LongRows> table) {
    return table.getNumPartitions() == 0
        ? new LongIndex()
        : table.mapPartitions(part -> List.of(read(part)).iterator()).treeReduce(LongIndex::merge);
  }

  private static LongIndex read(Iterator<LongRows> part) {
    LongIndex index = new LongIndex();
    part.forEachRemaining(some -> some.forEach(index::add));
    return index;
  }

  private void add(String biomarker, String patient, double value) {
    patients.add(patient);
    Limits.checkPatients("The long table", patients.size());
    if (!biomarker.isEmpty()) {
      biomarkers.add(biomarker);
      rows++;
      onlyGainsAndLosses &=
          Double.isNaN(value) || Math.abs(value) == 1 || Math.abs(value) == 2 || value == -1.5;
    }
  }

  private LongIndex merge(LongIndex other) {
    biomarkers.addAll(other.biomarkers);
    patients.addAll(other.patients);
    rows += other.rows;
    onlyGainsAndLosses &= other.onlyGainsAndLosses;
    return this;
  }

  /** Adds patients who were measured but may have no row. */
  public void addPatients(Collection<String> ids) {
    patients.addAll(ids);
  }

  public void removePatients(Predicate<String> unwanted) {
    patients.removeIf(unwanted);
  }

  List<String> biomarkers() {
    return biomarkers.stream().sorted().toList();
  }

  List<String> patients() {
    return patients.stream().sorted().toList();
  }

  /** Whether each value is one of the codes of a discrete copy number other than 0. */
  public boolean onlyGainsAndLosses() {
    return onlyGainsAndLosses;
  }

  /** Says so where some pairs of a biomarker and a patient have no row. */
  public void warnOfAbsent(String source, Warnings warnings) {
    long pairs = (long) biomarkers.size() * patients.size();
    if (rows < pairs) {
      warnings.add(
          DiagnosticCode.ABSENT_PAIRS,
          source
              + " has no row for "
              + Words.number(pairs - rows)
              + " of its "
              + Words.count(pairs, "pair")
              + " of a biomarker and a patient, which are missing. If a row is left out where the value is 0, add those rows.");
    }
  }
}
