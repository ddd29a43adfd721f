package odpscreen.io.match;

import java.util.List;
import java.util.Map;
import odpscreen.io.clinical.ClinicalTable;

/** A clinical table, with what matching asks of its columns. */
public interface ClinicalIds extends ClinicalTable {
  /** With the rows that {@code --where} left out, under the same columns. */
  ClinicalIds unfiltered();

  /** The columns that may hold ids. */
  List<Integer> idColumns();

  /** Each value of a column with the first row that has it, in the order of the rows. */
  Map<String, Integer> firstRows(int column);

  /** Whether no value stands twice in a column. */
  boolean isUnique(int column);
}
