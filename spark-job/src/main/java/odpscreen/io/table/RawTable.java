package odpscreen.io.table;

import java.util.List;

/**
 * Cells as a file or sheet holds them, before any header is found or any cell is cleaned.
 *
 * @param source what messages call the file or sheet
 * @param unit what messages call a row: "line" or "row"
 */
public record RawTable(String source, String unit, List<Line> lines) {
  /** A row, of any length, and its number in the source. An empty cell is the empty text. */
  public record Line(long number, List<String> cells) {}
}
