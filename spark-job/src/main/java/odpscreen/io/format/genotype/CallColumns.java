package odpscreen.io.format.genotype;

import java.io.Serializable;
import java.util.List;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.layout.FileSamples;

/**
 * The columns of a genotype file that follow its fixed ones, and which of them are wanted.
 *
 * @param names gives a column's name, for messages
 * @param positions for each column, its position among the wanted values, or -1 to pass over it
 * @param wanted how many values a row has
 */
record CallColumns(Task<Integer, String> names, int[] positions, int wanted)
    implements Serializable {

  /** A column for each sample, of which those at {@code wanted} are read, in that order. */
  static CallColumns of(List<String> samples, int[] wanted) {
    String[] names = samples.toArray(String[]::new);
    return new CallColumns(
        column -> names[column], FileSamples.positions(names.length, wanted), wanted.length);
  }
}
