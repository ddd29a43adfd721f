package odpscreen.io.format.delimited;

import java.util.regex.Pattern;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.RowParser.RowEdit;
import odpscreen.io.storage.FileHead;
import odpscreen.io.text.Missing;

/** cBioPortal's matrices, whose rows start with a gene's symbol, its Entrez id, or both. */
public final class CbioPortalFormat implements MatrixFormat {
  private static final Pattern HEADER = Pattern.compile("(?im)^(Hugo_Symbol|Entrez_Gene_Id)\t");

  @Override
  public String name() {
    return "cbioportal";
  }

  @Override
  public boolean recognises(FileHead head) {
    return HEADER.matcher(head.text()).find();
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    return LongFormat.ifLong(request).orElseGet(() -> wide(request));
  }

  private MatrixSource wide(MatrixRequest request) {
    DelimitedMatrix matrix =
        DelimitedMatrix.of(request, grid -> Columns.guess(grid, request, name -> false));
    boolean entrezFollows =
        matrix.firstAnnotations().stream().limit(1).anyMatch("Entrez_Gene_Id"::equalsIgnoreCase);
    RowEdit nameByEntrez =
        (labels, values) -> {
          if (entrezFollows && Missing.is(labels[0]) && !Missing.is(labels[1])) {
            labels[0] = labels[1];
          }
        };
    return matrix.describe(name(), nameByEntrez).build();
  }
}
