package odpscreen.io.open;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.base.text.LaterNames;
import odpscreen.base.text.NameLimit;
import odpscreen.base.text.NamePatterns;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * Marks a matrix's rows by what their names and annotations say of them, such as totals and dates.
 */
final class NameMarks {
  private static final Pattern FLAG_COLUMN =
      Pattern.compile(
          "reverse|decoy|(potential)?contaminant|onlyidentifiedbysite|assaytype|codeclass");

  /** MaxQuant's flag, the types of Olink's control assays, and the classes of NanoString's. */
  private static final Pattern FLAGGED =
      Pattern.compile(
          "\\+|(ext|inc|amp|det)_ctrl|Positive|Negative|Ligation|SpikeIn|Binding|Purification|RestrictionSite|Protein_NEG");

  private static final NamePatterns CONTROL_PROBES = new NamePatterns(RowMark.CONTROL_PROBES);

  private static final String MONTH = "(?i:jan|feb|mar|mrz|m.r|apr|sept?|oct|okt|nov|de[cz])\\.?";

  /** Oct-4 and Sep-15 are real aliases, so a day that follows its month needs a leading zero. */
  private static final Pattern DATE =
      Pattern.compile(
          "X?\\d\\d?(\\. ?|[-/ ])"
              + MONTH
              + "([-/ ]\\d{2,4})?|"
              + MONTH
              + "[- ]0\\d|\\d{4}[-/]\\d\\d?[-/]\\d\\d?([ T]00:00.*)?|\\d\\d?[/.]\\d\\d?[/.](19|20)\\d\\d|\\d\\d?/\\d\\d?/\\d\\d");

  /** A spreadsheet's days from the year 2000 to 2036. */
  private static final int FIRST_DAY = 36_526;

  private static final int LAST_DAY = 50_000;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private NameMarks() {}

  /** Also refuses a name that is too long. {@code source} is what messages call the matrix. */
  static MatrixSource mark(MatrixSource matrix, String source, NamePatterns excluded) {
    List<String> annotations = matrix.annotationColumns();
    Map<Integer, Pattern> flagFields = new HashMap<>();
    IntStream.rangeClosed(1, annotations.size())
        .filter(
            field -> FLAG_COLUMN.matcher(ColumnNames.plain(annotations.get(field - 1))).matches())
        .forEach(field -> flagFields.put(field, FLAGGED));
    for (Dialect.Cells cells : matrix.noBiomarkers()) {
      if (cells.column().equals(Dialect.NAME) || annotations.contains(cells.column())) {
        flagFields.put(1 + annotations.indexOf(cells.column()), cells.pattern());
      }
    }
    boolean genotypes = matrix.genotypes();
    return matrix.withReader(
        annotations,
        columns ->
            matrix
                .tiles(columns)
                .map(tile -> marked(tile, source, excluded, genotypes, flagFields)));
  }

  private static Tile marked(
      Tile tile,
      String source,
      NamePatterns excluded,
      boolean genotypes,
      Map<Integer, Pattern> flagFields) {
    Labels labels = tile.labels();
    Map<RowMark, BitSet> marks = new EnumMap<>(RowMark.class);
    BiConsumer<RowMark, Integer> add =
        (mark, row) -> marks.computeIfAbsent(mark, none -> new BitSet()).set(row);
    for (int row = 0; row < labels.rows(); row++) {
      if (labels.nameBytes(row) > NameLimit.CHARACTERS) {
        NameLimit.check(source, labels.get(row, 0));
      }
      RowMark mark = genotypes ? null : markOf(labels.get(row, 0));
      for (Map.Entry<Integer, Pattern> flag : flagFields.entrySet()) {
        mark =
            flag.getValue().matcher(labels.get(row, flag.getKey())).matches()
                ? RowMark.NOT_A_BIOMARKER
                : mark;
      }
      if (!excluded.isEmpty() && excluded.matches(labels.get(row, 0))) {
        add.accept(RowMark.EXCLUDED, row);
        mark = RowMark.NOT_A_BIOMARKER;
      }
      if (mark != null) {
        add.accept(mark, row);
      }
    }
    return marks.isEmpty() ? tile : TileEdits.relabel(tile, labels.marked(marks));
  }

  private static @Nullable RowMark markOf(String name) {
    if (NUMBER.matcher(name).matches()) {
      int number = Integer.parseInt(name);
      return number >= FIRST_DAY && number <= LAST_DAY
          ? RowMark.NAMED_AS_DAY_NUMBER
          : RowMark.NAMED_AS_OTHER_NUMBER;
    }
    if (RowMark.namesNoBiomarker(name)) {
      return RowMark.NOT_A_BIOMARKER;
    }
    if (CONTROL_PROBES.matches(name)) {
      return RowMark.CONTROL_PROBE;
    }
    if (DATE.matcher(name).matches()) {
      return RowMark.NAMED_AS_DATE;
    }
    return LaterNames.fits(name) ? RowMark.NAMED_AS_LATER : null;
  }
}
