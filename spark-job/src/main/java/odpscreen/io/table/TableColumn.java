package odpscreen.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import odpscreen.base.text.Words;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A column of an {@link InputTable}.
 *
 * @param cells the trimmed texts, empty where missing
 * @param origins the file and line of each cell
 * @param notation how its numbers are written; null if only the user can say
 * @param blanked the words, such as NA, that stood among its other words and were taken for missing
 * @param categorical whether the file says that its numbers are levels
 */
record TableColumn(
    String name,
    List<String> cells,
    List<Origin> origins,
    @Nullable Notation notation,
    Set<String> blanked,
    boolean categorical) {

  /** A column whose cells are yet to be settled. */
  TableColumn(String name, List<String> cells, List<Origin> origins) {
    this(name, cells, origins, null, Set.of(), false);
  }

  TableColumn named(String other) {
    return new TableColumn(other, cells, origins, notation, blanked, categorical);
  }

  TableColumn withCells(List<String> others) {
    return new TableColumn(name, others, origins, notation, blanked, categorical);
  }

  TableColumn only(int[] rows) {
    return new TableColumn(
        name,
        Arrays.stream(rows).mapToObj(cells::get).toList(),
        Arrays.stream(rows).mapToObj(origins::get).toList(),
        notation,
        blanked,
        categorical);
  }

  String place(int row) {
    return origins.get(row) + ", column " + Words.quote(name);
  }
}
