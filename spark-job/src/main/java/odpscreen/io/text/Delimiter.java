package odpscreen.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What separates the cells of a line. Of two that fit a file equally well, the earlier is chosen.
 */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any run of spaces and tabs. */
  SPACES(' ');

  private static final int ROWS_COMPARED = 200;

  final byte symbol;

  Delimiter(char symbol) {
    this.symbol = (byte) symbol;
  }

  /** The delimiter that gives the first rows most nearly the same number of cells. */
  static Delimiter of(byte[] text) {
    Delimiter best = TAB;
    double bestScore = 0;
    for (Delimiter delimiter : values()) {
      double score = delimiter.evenness(text) * delimiter.weight(text);
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * How much a delimiter's evenness counts. Spaces stand inside cells too, and commas inside
   * numbers, so they win only where nothing else fits.
   */
  private double weight(byte[] text) {
    return this == SPACES ? 0.4 : onlyInsideCells(text) ? 0.1 : 1;
  }

  /** Whether this delimiter only ever stands in quotes or, for the comma, between digits. */
  private boolean onlyInsideCells(byte[] text) {
    boolean quoted = false;
    boolean comment = false;
    for (int at = 0; at < text.length; at++) {
      if (at == 0 || text[at - 1] == '\n' || text[at - 1] == '\r') {
        comment = !quoted && text[at] == '#';
      }
      quoted ^= !comment && text[at] == '"';
      if (text[at] == symbol
          && !quoted
          && !comment
          && !(this == COMMA && isDigit(text, at - 1) && isDigit(text, at + 1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigit(byte[] text, int at) {
    return at >= 0 && at < text.length && text[at] >= '0' && text[at] <= '9';
  }

  private double evenness(byte[] text) {
    LineCells cells = new LineCells(text, this, CellText.DEFAULT_CODE_PAGE);
    List<Integer> widths = new ArrayList<>();
    while (widths.size() < ROWS_COMPARED && cells.nextRow()) {
      if (cells.mayBeComment()) {
        cells.skipLine();
      } else {
        widths.add(cells.skipCells());
      }
    }
    int usual = commonest(widths.stream().filter(width -> width > 1).toList());
    return widths.stream()
            .filter(width -> width > 1)
            .mapToDouble(width -> width == usual ? 1 : width == usual - 1 ? 0.9 : 0.5)
            .sum()
        / Math.max(1, widths.size());
  }

  /** The commonest width. Of equally common ones, it is the first to reach that count. */
  static int commonest(List<Integer> widths) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = 0;
    int most = 0;
    for (int width : widths) {
      int count = counts.merge(width, 1, Integer::sum);
      if (count > most) {
        best = width;
        most = count;
      }
    }
    return best;
  }
}
