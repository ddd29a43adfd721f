package odpscreen.io.format.genotype;

import java.util.List;
import java.util.Objects;
import odpscreen.error.InputException;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.CellText;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.LineCells;
import odpscreen.io.text.LineFault;
import odpscreen.io.text.Lines;

/** The headers and fields of PLINK's text files, which are separated by spaces or tabs. */
final class PlinkText {

  private PlinkText() {}

  static LineCells cells(byte[] bytes) {
    return new LineCells(bytes, Delimiter.SPACES, CellText.DEFAULT_CODE_PAGE);
  }

  /** An export's column names after its fixed ones, and its text from the next line on. */
  record Heading(List<String> names, TextFile body) {}

  static boolean startsWith(FileHead head, List<String> fixed) {
    return startsWith(split(head.text().lines().findFirst().orElse("")), fixed);
  }

  static Heading heading(Storage storage, SourceFile file, List<String> fixed) {
    TextFile text = TextFile.of(storage, file);
    try (Lines lines = new Lines(storage, text)) {
      List<String> names = split(Objects.requireNonNullElse(lines.next(), ""));
      if (!startsWith(names, fixed)) {
        throw new InputException(
            "%s, line 1: this PLINK export should start with the columns %s."
                .formatted(file.name(), String.join(", ", fixed)));
      }
      return new Heading(names.subList(fixed.size(), names.size()), text.from(lines.offset()));
    }
  }

  private static boolean startsWith(List<String> names, List<String> fixed) {
    return names.size() >= fixed.size() && names.subList(0, fixed.size()).equals(fixed);
  }

  private static List<String> split(String line) {
    return List.of(line.strip().split("[ \t]+", -1));
  }

  /** The first fields of a row that should have {@code width} in all. */
  static String[] fields(LineCells cells, int count, int width) {
    String[] fields = new String[count];
    for (int i = 0; i < count; i++) {
      if (!cells.hasCell()) {
        throw LineFault.wrongFieldCount(i, width);
      }
      cells.next();
      fields[i] = cells.text();
    }
    return fields;
  }

  /** A row of exactly so many fields. */
  static String[] row(LineCells cells, int width) {
    String[] fields = fields(cells, width, width);
    requireEnd(cells, width);
    return fields;
  }

  static void requireEnd(LineCells cells, int width) {
    if (cells.hasCell()) {
      throw LineFault.wrongFieldCount(width + cells.skipCells(), width);
    }
  }
}
