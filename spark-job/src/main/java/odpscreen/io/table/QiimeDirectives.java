package odpscreen.io.table;

import java.util.List;
import java.util.Set;

/** The rows under the header of QIIME's metadata that say how each column is to be read. */
record QiimeDirectives(List<String> types, List<String> missing) {
  static final QiimeDirectives NONE = new QiimeDirectives(List.of(), List.of());

  private static final Set<String> INSDC_TERMS =
      Set.of("not applicable", "missing", "not collected", "not provided", "restricted access");

  static QiimeDirectives among(List<List<String>> rows) {
    return new QiimeDirectives(row(rows, "#q2:types"), row(rows, "#q2:missing"));
  }

  private static List<String> row(List<List<String>> rows, String name) {
    return rows.stream().filter(row -> row.get(0).equals(name)).findFirst().orElse(List.of());
  }

  boolean isCategorical(int column) {
    return column < types.size() && types.get(column).equalsIgnoreCase("categorical");
  }

  /** The cell, or the empty text if its column declares it a term for missing. */
  String read(String cell, int column) {
    return column < missing.size()
            && missing.get(column).equals("INSDC:missing")
            && INSDC_TERMS.contains(cell)
        ? ""
        : cell;
  }
}
