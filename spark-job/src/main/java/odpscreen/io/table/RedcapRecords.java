package odpscreen.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * REDCap exports a row for each event of a record, and a field only in the events that collect it:
 * the arm at baseline, the outcome at follow-up. The first column is the record's id.
 */
final class RedcapRecords {
  private RedcapRecords() {}

  static boolean recognises(List<String> columns) {
    return columns.contains("redcap_event_name") || columns.contains("redcap_repeat_instrument");
  }

  /**
   * Restricts a field to the chosen rows. If it is empty in all of them, each row takes the value
   * that its record has at other events.
   */
  static TableColumn field(TableColumn column, List<String> records, int[] chosen) {
    List<String> cells = column.cells();
    if (column.name().startsWith("redcap_")
        || IntStream.of(chosen).anyMatch(row -> !cells.get(row).isEmpty())) {
      return column.only(chosen);
    }
    Map<String, Integer> filled = new HashMap<>();
    Set<String> changing = new HashSet<>();
    for (int row = 0; row < cells.size(); row++) {
      Integer earlier = cells.get(row).isEmpty() ? null : filled.putIfAbsent(records.get(row), row);
      if (earlier != null && !cells.get(earlier).equals(cells.get(row))) {
        changing.add(records.get(row));
      }
    }
    // If the field changes between any record's other events, no record has one value to take.
    return column.only(
        changing.isEmpty()
            ? IntStream.of(chosen).map(row -> filled.getOrDefault(records.get(row), row)).toArray()
            : chosen);
  }
}
