package odpscreen.io.text;

/**
 * Walks the rows and cells of delimited bytes without copying them. A cell is quoted when it opens
 * with a quote and its closing quote ends it; any other quote is an ordinary character.
 */
public final class LineCells {
  private static final int NO_MARK = 256;
  private static final byte END_OF_FILE_MARK = 0x1a;

  private final byte[] bytes;
  private final byte delimiter;
  private final String codePage;
  private int position;
  private int rowStart;
  private boolean inRow;
  private int from;
  private int to;
  private boolean quoted;

  public LineCells(byte[] bytes, Delimiter delimiter, String codePage) {
    this.bytes = bytes;
    this.delimiter = delimiter.symbol;
    this.codePage = codePage;
  }

  /** Moves to the next line that is not empty, once the last row is used up. */
  public boolean nextRow() {
    while (position < bytes.length
        && (isLineEnd(position) || (delimiter == ' ' && isPadding(position)))) {
      position++;
    }
    rowStart = position;
    inRow = position < bytes.length;
    return inRow;
  }

  /** Goes back to the first cell of the row. */
  public void restartRow() {
    position = rowStart;
    inRow = true;
  }

  public int rowStart() {
    return rowStart;
  }

  /** The first byte not yet read. */
  public int position() {
    return position;
  }

  /** Whether the row starts as comments and GEO's marker lines do. */
  public boolean mayBeComment() {
    return bytes[rowStart] == '#' || bytes[rowStart] == '!' || bytes[rowStart] == '^';
  }

  /** Whether the row's first line holds nothing but empty cells. */
  public boolean rowIsBlank() {
    int at = rowStart;
    while (!isLineEnd(at)
        && (bytes[at] == delimiter
            || isPadding(at)
            || bytes[at] == END_OF_FILE_MARK
            || isEmptyQuotes(at))) {
      at += bytes[at] == '"' ? 2 : 1;
    }
    return isLineEnd(at);
  }

  /** How many lines end between two offsets. CRLF counts once. */
  public static int lineBreaks(byte[] bytes, int from, int to) {
    int breaks = 0;
    for (int at = from; at < to; at++) {
      breaks +=
          bytes[at] == '\r' || (bytes[at] == '\n' && (at == 0 || bytes[at - 1] != '\r')) ? 1 : 0;
    }
    return breaks;
  }

  /** Passes over the row's first line, whatever quotes it holds. */
  public void skipLine() {
    position = rowStart;
    while (!isLineEnd(position)) {
      position++;
    }
    inRow = false;
  }

  /** Passes over the rest of the row, and says how many cells that was. */
  public int skipCells() {
    int count = 0;
    for (; inRow; count++) {
      next();
    }
    return count;
  }

  public boolean hasCell() {
    return inRow;
  }

  /** Moves to the row's next cell. */
  public void next() {
    int at = afterPadding(position);
    int closing = at < bytes.length && bytes[at] == '"' ? closingQuote(at + 1) : -1;
    quoted = closing >= 0;
    if (quoted) {
      from = at + 1;
      to = closing;
      leaveCell(delimiter == ' ' ? closing + 1 : afterPadding(closing + 1));
      return;
    }
    from = at;
    while (!endsCell(at)) {
      at++;
    }
    to = at;
    leaveCell(at);
  }

  /**
   * Reads the next cell in one pass where it is a short plain decimal, as nearly all are. For any
   * other cell it gives NaN and stays where it was.
   */
  public double nextShortDecimal(byte decimalMark) {
    byte[] text = bytes;
    int mark = decimalMark == delimiter ? NO_MARK : decimalMark;
    boolean negative = position < text.length && text[position] == '-';
    int first = negative ? position + 1 : position;
    int at = first;
    int markAt = -1;
    long digits = 0;
    for (; at < text.length; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (text[at] == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int count = at - first - (markAt < 0 ? 0 : 1);
    if (count == 0 || count > DecimalParser.MOST_DIGITS || !endsCell(at)) {
      return Double.NaN;
    }
    double size = DecimalParser.exact(digits, markAt < 0 ? 0 : markAt + 1 - at);
    if (!Double.isNaN(size)) {
      leaveCell(at);
    }
    return negative ? -size : size;
  }

  /** The cell as a plain decimal number, or NaN. */
  public double decimal(byte mark) {
    return DecimalParser.parse(bytes, from, to, mark);
  }

  /** Whether the cell is empty or {@code NA}, the two spellings of missing worth a fast path. */
  public boolean isEmptyOrNa() {
    return from == to || (to - from == 2 && bytes[from] == 'N' && bytes[from + 1] == 'A');
  }

  /**
   * Whether the trimmed cell could be empty, or end in this character. It rules most cells out
   * without making a String.
   */
  public boolean mayEndIn(char last) {
    return from == to || bytes[to - 1] == last || bytes[to - 1] <= ' ' || bytes[to - 1] == '"';
  }

  /** The cell, unquoted and trimmed. */
  public String text() {
    String text = CellText.decode(bytes, from, to, codePage);
    if (quoted && text.indexOf('"') >= 0) {
      text =
          hasBackslashEscapes() ? text.replaceAll("[\\\\\"]\"", "\"") : text.replace("\"\"", "\"");
    }
    return CellText.trim(text);
  }

  /** Whether a cell's text is whole rows of this width, joined by two stray quotes. */
  public static boolean holdsRows(String cell, Delimiter delimiter, int width) {
    if (width <= 2
        || delimiter == Delimiter.SPACES
        || (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0)) {
      return false;
    }
    long breaks = cell.lines().count() - 1;
    return breaks > 0
        && cell.chars().filter(c -> c == delimiter.symbol).count() == breaks * (width - 1);
  }

  private int closingQuote(int start) {
    for (int at = start; at < bytes.length; at++) {
      boolean beforeQuote = at + 1 < bytes.length && bytes[at + 1] == '"';
      if (bytes[at] == '\\'
          && beforeQuote
          && hasBackslashEscapes()
          && (delimiter == ' ' || !endsCell(at + 2))) {
        at++;
      } else if (bytes[at] == '"' && beforeQuote) {
        at++;
      } else if (bytes[at] == '"') {
        return endsCell(delimiter == ' ' ? at + 1 : afterPadding(at + 1)) ? at : -1;
      }
    }
    return -1;
  }

  /** R's write.table writes a quote inside quotes as {@code \"}. */
  private boolean hasBackslashEscapes() {
    return delimiter == ' ' || delimiter == '\t';
  }

  private void leaveCell(int end) {
    if (delimiter == ' ') {
      position = afterPadding(end);
      inRow = !isLineEnd(position);
    } else {
      inRow = end < bytes.length && bytes[end] == delimiter;
      position = inRow ? end + 1 : end;
    }
  }

  private int afterPadding(int start) {
    int at = start;
    while (at < bytes.length && isPadding(at)) {
      at++;
    }
    return at;
  }

  private boolean isEmptyQuotes(int at) {
    return bytes[at] == '"' && at + 1 < bytes.length && bytes[at + 1] == '"';
  }

  private boolean isPadding(int at) {
    return bytes[at] == ' ' || (bytes[at] == '\t' && delimiter != '\t');
  }

  private boolean endsCell(int at) {
    return at >= bytes.length
        || bytes[at] == delimiter
        || isLineEnd(at)
        || (delimiter == ' ' && bytes[at] == '\t');
  }

  private boolean isLineEnd(int at) {
    return at >= bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }
}
