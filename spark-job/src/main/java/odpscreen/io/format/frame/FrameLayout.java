package odpscreen.io.format.frame;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** How a table's rows hold their numbers. A row is usually a biomarker, and an entry a patient. */
interface FrameLayout {
  /** The names of the numbers along a row. */
  List<String> entries();

  /** The columns that name and describe a row, the name first. */
  List<Integer> labels();

  /** Each row's values of some entries, numbered as {@link Frame#rows} says. */
  JavaRDD<NumberRow> rows(int[] entries, boolean ordered);

  /** Each row's name, in any order. */
  default JavaRDD<String> rowNames() {
    return rows(new int[0], false).map(NumberRow::name);
  }
}
