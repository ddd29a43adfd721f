package odpscreen.io.table;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A column of an {@link InputTable}.
 *
 * @param cells the trimmed texts, empty where missing
 * @param origins the file and line of each cell
 * @param notation how its numbers are written; null if only the user can say
 */
record TableColumn(
    String name, List<String> cells, List<Origin> origins, @Nullable Notation notation) {
  TableColumn named(String other) {
    return new TableColumn(other, cells, origins, notation);
  }

  TableColumn withCells(List<String> others) {
    return new TableColumn(name, others, origins, notation);
  }

  TableColumn only(int[] rows) {
    return new TableColumn(
        name,
        Arrays.stream(rows).mapToObj(cells::get).toList(),
        Arrays.stream(rows).mapToObj(origins::get).toList(),
        notation);
  }

  String place(int row) {
    return origins.get(row) + ", column " + Words.quote(name);
  }
}
