package odpscreen.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import odpscreen.io.storage.Limits;
import odpscreen.io.text.CellText;

/** Turns GEO's {@code !Sample_} fields into ordinary columns, one for each characteristic's key. */
final class GeoColumns {
  private static final String PREFIX = "!Sample_";
  private static final String CHARACTERISTICS = PREFIX + "characteristics_";
  private static final Set<String> ALWAYS_KEPT = Set.of("geo_accession", "title");

  private GeoColumns() {}

  /** Expands the fields, and drops those that are the same for all samples, such as protocols. */
  static List<TableColumn> expand(List<TableColumn> columns) {
    List<TableColumn> expanded = new ArrayList<>();
    Map<String, String[]> characteristics = new LinkedHashMap<>();
    for (TableColumn column : columns) {
      if (column.name().startsWith(CHARACTERISTICS)) {
        gather(column, characteristics);
      } else if (!column.name().startsWith(PREFIX)) {
        expanded.add(column);
      } else {
        String name = column.name().substring(PREFIX.length());
        if (ALWAYS_KEPT.contains(name) || Set.copyOf(column.cells()).size() > 1) {
          expanded.add(name.equals("geo_accession") ? 0 : expanded.size(), column.named(name));
        }
      }
    }
    characteristics.forEach(
        (key, cells) ->
            expanded.add(new TableColumn(key, List.of(cells), columns.get(0).origins())));
    return expanded;
  }

  /** Splits each cell into its key and value, since samples list their keys in different orders. */
  private static void gather(TableColumn column, Map<String, String[]> characteristics) {
    String channel = column.name().contains("_ch2") ? "_ch2" : "";
    int rows = column.cells().size();
    for (int row = 0; row < rows; row++) {
      String cell = column.cells().get(row);
      if (cell.isEmpty()) {
        continue;
      }
      int colon = cell.indexOf(':');
      String key =
          (colon > 0 ? CellText.trim(cell.substring(0, colon)) : "characteristics") + channel;
      String value = CellText.trim(cell.substring(colon + 1));
      String[] cells =
          characteristics.computeIfAbsent(
              key, name -> Collections.nCopies(rows, "").toArray(String[]::new));
      cells[row] = cells[row].isEmpty() ? value : cells[row] + ";" + value;
      Limits.checkCells(column.origins().get(row).source(), (long) rows * characteristics.size());
    }
  }
}
