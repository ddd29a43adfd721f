package odpscreen.io.open;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.sas.SasReader;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.RawTable;
import odpscreen.io.xlsx.XlsxReader;

/**
 * Turns a matrix in a workbook or a SAS file into tab-separated text, so that every layout of text
 * serves there too.
 */
final class TablesAsText {
  private TablesAsText() {}

  /** The files, with workbooks and SAS files replaced by their text. */
  static List<SourceFile> of(
      Storage storage, List<SourceFile> files, InputSpec spec, Warnings warnings) {
    String sheet = spec.find(InputOptions.BIOMARKER_SHEET);
    FileHead first = FileHead.read(storage, files.get(0));
    boolean workbook = XlsxReader.recognises(first);
    if (sheet != null && !workbook) {
      throw new InputException(
          "--biomarker-sheet %s was given, but %s is no .xlsx workbook."
              .formatted(Words.quote(sheet), files.get(0).name()));
    }
    if (!workbook && !SasReader.recognises(first)) {
      return files;
    }
    List<SourceFile> texts = new ArrayList<>();
    for (SourceFile file : files) {
      RawTable cells =
          workbook
              ? XlsxReader.read(storage, file, InputOptions.BIOMARKER_SHEET.flag(), sheet, warnings)
              : SasReader.read(
                  storage,
                  FileHead.read(storage, file),
                  spec.find(InputOptions.ENCODING),
                  warnings);
      texts.add(file.holding(cells.source(), text(cells)));
    }
    return texts;
  }

  /**
   * Writes a sheet as text with each row on the line of its number, so that messages point at it.
   */
  private static byte[] text(RawTable sheet) {
    int width = sheet.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(1);
    Limits.checkCells(sheet.source(), (long) width * sheet.lines().size());
    StringBuilder text = new StringBuilder();
    long number = 0;
    for (RawTable.Line line : sheet.lines()) {
      long next = Math.max(number + 1, line.number());
      text.append("\n".repeat((int) Math.min(Limits.TABLE_CELLS, next - Math.max(1, number))));
      number = next;
      text.append(
          line.cells().stream().map(TablesAsText::quoted).collect(Collectors.joining("\t")));
      text.append("\t".repeat(width - Math.max(1, line.cells().size())));
      Limits.checkHeld(sheet.source(), text.length());
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String quoted(String cell) {
    String plain = cell.replace('\t', ' ').replace('\r', ' ').replace('\n', ' ');
    return plain.contains("\"") ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
  }
}
