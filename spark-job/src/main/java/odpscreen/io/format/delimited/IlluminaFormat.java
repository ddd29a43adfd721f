package odpscreen.io.format.delimited;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.storage.FileHead;

/** Illumina's tables, where each sample's beta value stands among its p-values and signals. */
public final class IlluminaFormat implements MatrixFormat {
  private static final String DETECTION = "Detection[ ._]?P[ ._-]?val(ue)?";
  private static final Pattern IN_HEADER =
      Pattern.compile("(?i)(" + DETECTION + "|AVG_Beta)[.\\d]*\"?\\s*([\t,;\"]|$)");
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?is)(.*[ ._])?("
              + DETECTION
              + "|(un)?methylated([ ._]signal)?|signal[ ._]\\w+|intensity|avg_nbeads\\w*|bead_stderr\\w*)([._]\\d+)?");

  /**
   * The names of the columns of values: beta values, or else an expression array's average signals.
   */
  private static final List<Pattern> VALUES =
      List.of(
          Pattern.compile("(?is)(.+)[ ._](AVG_Beta|(?<!AVG_)Beta)"),
          Pattern.compile("(?is)(.+)[ ._]AVG_Signal"));

  @Override
  public String name() {
    return "illumina";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.hasInFirstLines(IN_HEADER, 20);
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    return DelimitedMatrix.of(request, grid -> columns(grid, request))
        .describe(name(), RowEdit.NONE)
        .build();
  }

  private static Columns columns(Grid grid, MatrixRequest request) {
    List<String> names = grid.names();
    for (Pattern value : VALUES) {
      List<Integer> columns =
          grid.columns(column -> column > 0 && value.matcher(names.get(column)).matches());
      if (!columns.isEmpty()) {
        List<String> patients =
            columns.stream()
                .map(column -> value.matcher(names.get(column)).replaceFirst("$1"))
                .toList();
        Set<String> samples = Set.copyOf(patients);
        List<Integer> annotations =
            grid.columns(column -> column > 0 && isAnnotation(names.get(column), samples));
        return new Columns(0, annotations, columns, patients);
      }
    }
    Columns columns = Columns.guess(grid, request, name -> NO_VALUE.matcher(name).matches());
    if (columns.patients().isEmpty()) {
      throw new InputException(
          grid.source()
              + " is an Illumina table with signals or p-values but no beta values. Use the processed matrix, or export AVG_Beta from GenomeStudio.");
    }
    return columns;
  }

  private static boolean isAnnotation(String name, Set<String> samples) {
    return !name.isEmpty()
        && !NO_VALUE.matcher(name).matches()
        && IntStream.range(1, name.length())
            .noneMatch(
                cut ->
                    " ._".indexOf(name.charAt(cut)) >= 0
                        && samples.contains(name.substring(0, cut)));
  }
}
