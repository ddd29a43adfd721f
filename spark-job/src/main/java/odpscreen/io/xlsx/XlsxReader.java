package odpscreen.io.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.RawTable;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an Excel workbook as rows of text. */
public final class XlsxReader {
  private XlsxReader() {}

  public static boolean recognises(FileHead head) {
    return head.has(0, "PK\u0003\u0004");
  }

  /**
   * Reads the cells of a sheet.
   *
   * @param flag the flag that chooses the sheet, for messages
   * @param sheet its name, or its number from 1; null for the first visible one that holds anything
   */
  public static RawTable read(
      Storage storage, SourceFile file, String flag, @Nullable String sheet, Warnings warnings) {
    WorkbookCheck.requireSmall(file.name(), file.bytes());
    byte[] zip;
    try (InputStream stream = storage.unpacked(file)) {
      zip = stream.readAllBytes();
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
    return read(file.name(), zip, flag, sheet, warnings);
  }

  static RawTable read(
      String name, byte[] zip, String flag, @Nullable String sheet, Warnings warnings) {
    try {
      WorkbookCheck check = WorkbookCheck.run(name, zip);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(check.needsRepair() ? WorkbookRepair.of(zip) : zip),
              new ReadingOptions(check.hasStyles(), false))) {
        List<Sheet> sheets = workbook.getSheets().toList();
        Sheet chosen =
            sheet == null
                ? firstWithData(name, sheets, flag, warnings)
                : named(name, sheets, flag, sheet);
        return cells(name, chosen, check, warnings);
      }
    } catch (InputException e) {
      throw e;
    } catch (ZipException e) {
      // To save it again would only give the damage a valid checksum.
      throw new InputException(
          name
              + " is damaged ("
              + Words.quote(String.valueOf(e.getMessage()))
              + "). Copy or download it again.",
          e);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library meets a damaged part with whichever unchecked exception comes first.
      throw new InputException(
          name
              + " can't be read as an Excel workbook ("
              + Words.quote(String.valueOf(e.getMessage()))
              + "). Open it and save it again as \"Excel Workbook (.xlsx)\" or as CSV.",
          e);
    }
  }

  private static Sheet firstWithData(
      String name, List<Sheet> sheets, String flag, Warnings warnings) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        try (Stream<Row> rows = sheet.openStream()) {
          if (rows.anyMatch(XlsxReader::holdsAnything)) {
            filled.add(sheet);
          }
        }
      }
    }
    if (filled.isEmpty()) {
      throw new InputException(name + " has no visible sheet with data in it.");
    }
    if (filled.size() > 1) {
      warnings.add(
          DiagnosticCode.SEVERAL_SHEETS,
          name
              + " has several sheets ("
              + Words.some(names(filled), 6)
              + "); the first was read. Choose another with "
              + flag
              + ".");
    }
    return filled.get(0);
  }

  private static boolean holdsAnything(Row row) {
    return row.stream()
        .anyMatch(cell -> cell != null && (cell.getFormula() != null || !cell.getText().isEmpty()));
  }

  private static Sheet named(String name, List<Sheet> sheets, String flag, String wanted) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
        .findFirst()
        .or(() -> sheets.stream().filter(s -> wanted.equals("" + (s.getIndex() + 1))).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "%s %s: %s has no such sheet. Give a number from 1, or one of %s."
                        .formatted(
                            flag, Words.quote(wanted), name, Words.some(names(sheets), 20))));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  private static RawTable cells(String name, Sheet sheet, WorkbookCheck check, Warnings warnings)
      throws IOException {
    String source = name + ", sheet " + Words.quote(sheet.getName());
    SheetText text = new SheetText(source, check.uncalculated());
    List<RawTable.Line> lines = new ArrayList<>();
    long cellCount = 0;
    int hidden = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        List<String> cells = texts(row, text);
        if (!cells.isEmpty()) {
          // A row that doesn't state its number is counted from 0 by the library.
          long previous = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
          lines.add(new RawTable.Line(Math.max(row.getRowNum(), previous + 1), cells));
          hidden += row.isHidden() ? 1 : 0;
        }
        cellCount += cells.size();
        if (cellCount > Limits.TABLE_CELLS) {
          throw WorkbookCheck.tooManyCells(source);
        }
      }
    }
    if (hidden > 0) {
      warnings.add(
          DiagnosticCode.HIDDEN_ROWS,
          source
              + " has "
              + Words.count(hidden, "hidden or filtered row")
              + ", read like the rest. Delete rows that should not be analysed.");
    }
    return new RawTable(source, "row", lines);
  }

  /** Returns a row's cells as text, up to the last that holds anything. */
  private static List<String> texts(Row row, SheetText text) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : row) {
      String shown = cell == null ? "" : text.of(cell);
      if (!shown.isEmpty()) {
        cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
        cells.add(shown);
      }
    }
    return cells;
  }
}
