package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The strata: the combinations of some columns' levels that occur, in the order of those levels.
 *
 * @param names each stratum's name, such as "study=A, sex=F"; empty if no column is given
 * @param index each row's stratum
 */
record Strata(List<String> names, int[] index) {
  static Strata of(List<ClinicalColumn> columns, int[] rows) {
    List<List<Level>> levels = columns.stream().map(column -> column.over(rows).levels()).toList();
    int[][] keys = new int[rows.length][columns.size()];
    for (int c = 0; c < columns.size(); c++) {
      int[] codes = columns.get(c).over(rows).codes(levels.get(c));
      for (int i = 0; i < rows.length; i++) {
        keys[i][c] = codes[i];
      }
    }
    Map<int[], Integer> numbers = new TreeMap<>(Arrays::compare);
    Arrays.stream(keys).forEach(key -> numbers.put(key, 0));
    List<String> names = new ArrayList<>();
    for (Map.Entry<int[], Integer> stratum : numbers.entrySet()) {
      stratum.setValue(names.size());
      List<String> parts = new ArrayList<>();
      for (int c = 0; c < columns.size(); c++) {
        parts.add(columns.get(c).name() + "=" + levels.get(c).get(stratum.getKey()[c]).name());
      }
      names.add(String.join(", ", parts));
    }
    return new Strata(
        columns.isEmpty() ? List.of() : List.copyOf(names),
        Arrays.stream(keys).mapToInt(key -> numbers.getOrDefault(key, 0)).toArray());
  }

  /** Says for each stratum whether it has both treated and control patients. */
  boolean[] withBothArms(boolean[] treated) {
    int[] seen = new int[count()];
    for (int i = 0; i < index.length; i++) {
      seen[index[i]] |= treated[i] ? 1 : 2;
    }
    boolean[] both = new boolean[seen.length];
    for (int stratum = 0; stratum < seen.length; stratum++) {
      both[stratum] = seen[stratum] == 3;
    }
    return both;
  }

  /** Returns each value less the mean of its stratum. */
  double[] centred(double[] values) {
    double[] sums = new double[count()];
    int[] sizes = new int[count()];
    for (int i = 0; i < index.length; i++) {
      sums[index[i]] += values[i];
      sizes[index[i]]++;
    }
    double[] centred = new double[values.length];
    Arrays.setAll(centred, i -> values[i] - sums[index[i]] / sizes[index[i]]);
    return centred;
  }

  private int count() {
    return Math.max(1, names.size());
  }
}
