package odpscreen.io.text;

import java.util.Optional;
import java.util.stream.Stream;
import odpscreen.base.choice.DecimalMark;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** What some cells show about their decimal mark. */
public final class MarkEvidence {
  private int surePoints;
  private int sureCommas;
  private boolean doubtfulPoint;
  private boolean doubtfulComma;
  private boolean hundreds;

  public static MarkEvidence of(Stream<String> cells) {
    MarkEvidence evidence = new MarkEvidence();
    cells.map(CellValues::withoutPercent).forEach(evidence::add);
    return evidence;
  }

  private void add(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      hundreds |= cell.length() == 3 && Notation.isNumber(cell);
    } else if (isDoubtful(cell)) {
      doubtfulPoint |= cell.contains(".");
      doubtfulComma |= cell.contains(",");
    } else if (!Double.isNaN(Notation.POINT.parse(cell))) {
      surePoints++;
    } else if (!Double.isNaN(Notation.COMMA.parse(cell))) {
      sureCommas++;
    }
  }

  private static boolean isDoubtful(String cell) {
    return Notation.TWO_WAYS.matcher(cell).matches();
  }

  /**
   * How these cells write numbers, or nothing where only the user can say.
   *
   * @param file the evidence of their whole file
   * @param semicolons whether semicolons separate the cells, as they do where the comma is decimal
   * @param given {@code --decimal-mark}, which settles a doubt but never overrules the cells
   */
  public Optional<Notation> notation(
      MarkEvidence file, boolean semicolons, @Nullable DecimalMark given) {
    boolean fileOfCommas = file.sureCommas > file.surePoints;
    if (surePoints > 0 && surePoints >= sureCommas) {
      return Optional.of(new Notation(DecimalMark.POINT, given == DecimalMark.POINT));
    }
    if (sureCommas > 0 && fileOfCommas) {
      return Optional.of(new Notation(DecimalMark.COMMA, given == DecimalMark.COMMA));
    }
    if (given != null) {
      return Optional.of(new Notation(given, true));
    }
    if (sureCommas > 0) {
      return Optional.empty();
    }
    if (doubtfulComma) {
      boolean commas = !doubtfulPoint && file.surePoints == 0 && (fileOfCommas || semicolons);
      return commas ? Optional.of(Notation.COMMA) : Optional.empty();
    }
    if (doubtfulPoint) {
      boolean mayBeThousands = fileOfCommas || (semicolons && hundreds && file.surePoints == 0);
      return mayBeThousands ? Optional.empty() : Optional.of(Notation.POINT);
    }
    return Optional.of(semicolons ? Notation.COMMA : Notation.POINT);
  }

  /** Whether a cell is a number with a point or a comma in it. */
  public static boolean hasMark(String cell) {
    return (cell.contains(",") || cell.contains("."))
        && Notation.isNumber(CellValues.withoutPercent(cell));
  }

  /** The error for cells whose notation only the user can say. */
  public static InputException doubt(String location, String cell) {
    return new InputException(
        "%s: %s can be read two ways, and the file doesn't show whether its %s is a decimal mark. Pass --decimal-mark comma or --decimal-mark point."
            .formatted(location, Words.quote(cell), cell.contains(",") ? "comma" : "point"));
  }
}
