package odpscreen.io.format.delimited;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.storage.FileHead;

/** MaxQuant's tables, which have several kinds of column for each sample and write missing as 0. */
public final class MaxQuantFormat implements MatrixFormat {
  private static final Pattern IN_HEADER =
      Pattern.compile(
          "(?i)(^|[\t,;\"])(LFQ[ ._]intensity[ ._]|Majority[ ._]protein[ ._]IDs.*[\t,;\"](Reporter[ ._])?Intensity[ ._])");

  /** The kinds of column that may hold the values, with the preferred first. */
  private static final List<String> KINDS =
      List.of("LFQ intensity", "Reporter intensity corrected", "Intensity", "iBAQ");

  @Override
  public String name() {
    return "maxquant";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.hasInFirstLines(IN_HEADER, 1);
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    RowEdit zeroAsMissing =
        (labels, values) -> Arrays.setAll(values, i -> values[i] == 0 ? Double.NaN : values[i]);
    return DelimitedMatrix.of(request, grid -> columns(grid, request))
        .describe(name(), zeroAsMissing)
        .build();
  }

  private static Columns columns(Grid grid, MatrixRequest request) {
    List<String> names = grid.names();
    for (String kind : KINDS) {
      Pattern start =
          Pattern.compile("(?is)" + kind.replace(" ", "[ ._]") + "[ ._](?!peptides$).+");
      List<String> patients = names.stream().filter(start.asMatchPredicate()).toList();
      if (!patients.isEmpty()) {
        request.warn(
            DiagnosticCode.READ_AS_MAXQUANT,
            grid.source()
                + " was read as MaxQuant's: its values are the columns "
                + Words.quote(kind)
                + ", in which 0 is missing.");
        List<String> endings =
            patients.stream().map(name -> name.substring(kind.length())).toList();
        Columns others =
            Columns.guess(grid, request, name -> endings.stream().anyMatch(name::endsWith));
        return new Columns(
            others.name(),
            others.annotations(),
            grid.columns(column -> start.matcher(names.get(column)).matches()),
            patients);
      }
    }
    throw new InputException(
        grid.headerLocation()
            + ": no column starts with "
            + Words.some(KINDS, KINDS.size())
            + ", as MaxQuant's samples do. For another matrix, pass --input-format delimited.");
  }
}
