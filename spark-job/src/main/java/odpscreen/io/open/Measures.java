package odpscreen.io.open;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixSource;

/**
 * Applies {@code --measure-suffix} to a matrix of any format that has several columns for each
 * sample.
 */
final class Measures {
  private static final String PARTING = "[\\s._:|-]*";

  private Measures() {}

  /** The columns that end in the text, or else those that start with it, each named by the rest. */
  static MatrixSource chosen(MatrixSource matrix, String source, String text) {
    String measure = Pattern.quote(text);
    for (String form : List.of("(.+?)" + PARTING + measure, measure + PARTING + "(.+)")) {
      Pattern pattern = Pattern.compile(form, Pattern.DOTALL);
      List<Matcher> names = matrix.patients().stream().map(pattern::matcher).toList();
      int[] kept =
          IntStream.range(0, names.size()).filter(column -> names.get(column).matches()).toArray();
      if (kept.length > 0) {
        return matrix.withSamples(
            kept, Arrays.stream(kept).mapToObj(column -> names.get(column).group(1)).toList());
      }
    }
    throw new InputException(
        "--measure-suffix %s: no sample of %s ends or starts with that. It has %s."
            .formatted(Words.quote(text), source, Words.some(matrix.patients(), 6)));
  }
}
