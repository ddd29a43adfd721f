package odpscreen.io.format.frame;

import static org.apache.spark.sql.functions.map_keys;
import static org.apache.spark.sql.functions.map_values;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.match.KnownIds;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.ColumnNames;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;

/** Tells a table's layout from its schema. */
final class LayoutChoice {
  private static final String PANDAS_INDEX = "__index_level_0__";
  private static final String[] ROW_NAMES = {
    "biomarker", "id", "id_ref", "probe", "probe_id", "variant", "snp", "name"
  };
  private static final String[] PATIENT_NAMES = {"patient", "patient_id", "sample", "sample_id"};

  private final Frame frame;
  private final InputSpec spec;
  private final KnownIds known;
  private final TextValues texts;

  LayoutChoice(Frame frame, InputSpec spec, KnownIds known) {
    this.frame = frame;
    this.spec = spec;
    this.known = known;
    this.texts = new TextValues(frame.source(), CellValues.of(spec.options()));
  }

  /** Whether a type holds one value that can be shown as text. */
  static boolean isPlain(DataType type) {
    return !(type instanceof ArrayType
        || type instanceof MapType
        || type instanceof StructType
        || type instanceof UserDefinedType<?>);
  }

  boolean hasArrays() {
    return valuesColumn().isPresent();
  }

  /** The layout if a row is a biomarker. An array whose patients nothing names has no entries. */
  FrameLayout byBiomarker() {
    String given = spec.find(InputOptions.NAME_COLUMN);
    int name =
        given == null
            ? nameColumn(frame.find(ROW_NAMES))
            : new LongFrame(frame).column(InputOptions.NAME_COLUMN, given);
    List<Integer> rest =
        columns(
            column ->
                column != name
                    && isPlain(frame.type(column))
                    && !frame.name(column).equals(PANDAS_INDEX));
    OptionalInt valuesAt = valuesColumn();
    if (valuesAt.isEmpty()) {
      // With no clinical ids to go by, only its cells show that a column of text is a patient's.
      List<Integer> worded =
          textsWithValues(rest, heading -> known.isEmpty() && !ColumnNames.isAnnotation(heading));
      Map<Boolean, List<Integer>> patients =
          rest.stream().collect(Collectors.partitioningBy(column -> isPatient(column, worded)));
      return columnLayout(
          first(name, Objects.requireNonNull(patients.get(false))),
          Objects.requireNonNull(patients.get(true)));
    }
    int column = valuesAt.getAsInt();
    List<Integer> labels = first(name, rest);
    if (frame.type(column) instanceof MapType map) {
      return KeyedLayout.of(
          frame,
          labels,
          map_keys(Frame.column(column)),
          map_values(Frame.column(column)),
          map.valueType());
    }
    List<String> named = ArrayLayout.namesIn(frame.fields().get(column));
    List<Integer> idArrays = columns(this::isIdArray);
    if (named.isEmpty() && idArrays.size() == 1 && frame.type(column) instanceof ArrayType array) {
      requireNoGivenIds(frame.name(idArrays.get(0)));
      return KeyedLayout.of(
          frame, labels, Frame.column(idArrays.get(0)), Frame.column(column), array.elementType());
    }
    if (!named.isEmpty() && !named.equals(spec.patientIds())) {
      requireNoGivenIds(frame.name(column));
    }
    return new ArrayLayout(
        frame, labels, column, named.isEmpty() ? spec.patientIds() : named, texts);
  }

  /**
   * The layout if a row is a patient. An array's biomarkers that have no names are numbered from 0.
   */
  FrameLayout byPatient() {
    int asked = spec.find(InputOptions.ID) == null ? -1 : frame.find(spec.get(InputOptions.ID));
    int named = asked >= 0 ? asked : frame.find(PATIENT_NAMES);
    int id = nameColumn(named >= 0 ? named : frame.find("id"));
    OptionalInt valuesAt = valuesColumn();
    if (valuesAt.isPresent() && ArrayLayout.canRead(frame.fields().get(valuesAt.getAsInt()))) {
      int column = valuesAt.getAsInt();
      List<String> names = ArrayLayout.namesIn(frame.fields().get(column));
      if (names.isEmpty()) {
        names =
            IntStream.range(0, ArrayLayout.length(frame, column))
                .mapToObj(Integer::toString)
                .toList();
      }
      return new ArrayLayout(frame, List.of(id), column, names, texts);
    }
    Set<String> clinical = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    clinical.addAll(spec.usedColumns());
    clinical.addAll(spec.get(InputOptions.CLINICAL_COLUMNS));
    clinical.add(PANDAS_INDEX);
    List<Integer> rest = columns(column -> column != id && !clinical.contains(frame.name(column)));
    List<Integer> worded =
        textsWithValues(
            rest, heading -> !ColumnNames.isId(heading) && !ColumnNames.isClinical(heading));
    return columnLayout(
        List.of(id),
        rest.stream()
            .filter(column -> SqlValues.isNumber(frame.type(column)) || worded.contains(column))
            .toList());
  }

  private boolean isText(int column) {
    return frame.type(column) instanceof StringType;
  }

  private FrameLayout columnLayout(List<Integer> labels, List<Integer> numeric) {
    // One column of numbers beside unknown text is more likely a long table than one patient.
    boolean onePatient =
        numeric.size() == 1
            && (known.contains(frame.name(numeric.get(0)))
                || labels.stream().skip(1).map(frame::name).allMatch(ColumnNames::isAnnotation));
    if (numeric.size() < 2 && !onePatient) {
      throw unknownLayout();
    }
    return new ColumnLayout(frame, labels, numeric, texts);
  }

  private boolean isPatient(int column, List<Integer> worded) {
    String name = frame.name(column);
    return (SqlValues.isNumber(frame.type(column))
            || (isText(column) && known.contains(name))
            || worded.contains(column))
        && !ColumnNames.isAmong(name, spec.get(InputOptions.ANNOTATION_COLUMNS))
        && (known.contains(name) || !ColumnNames.isAnnotation(name));
  }

  private boolean isIdArray(int column) {
    return frame.type(column) instanceof ArrayType array
        && array.elementType() instanceof StringType
        && frame.name(column).matches("(?i)((patient|sample)(s|_?ids?)?|ids)");
  }

  /** The column that holds all of a row's numbers, if one does. */
  private OptionalInt valuesColumn() {
    List<Integer> found =
        columns(
            column ->
                frame.type(column) instanceof MapType map
                    ? SqlValues.isNumber(map.valueType())
                    : ArrayLayout.canRead(frame.fields().get(column)));
    if (found.size() < 2) {
      return found.stream().mapToInt(column -> column).findFirst();
    }
    int values = frame.find("values", "features");
    if (!found.contains(values)) {
      throw new InputException(
          "%s has several columns of arrays: %s. Name the one to screen \"values\"."
              .formatted(frame.source(), Words.some(found.stream().map(frame::name).toList(), 5)));
    }
    return OptionalInt.of(values);
  }

  private int nameColumn(int named) {
    if (named >= 0 && isPlain(frame.type(named))) {
      return named;
    }
    List<Integer> words = columns(this::isText);
    int index = frame.find(PANDAS_INDEX);
    if (words.contains(index)) {
      return index;
    }
    if (words.isEmpty()) {
      throw unknownLayout();
    }
    return words.get(0);
  }

  private void requireNoGivenIds(String column) {
    if (!spec.patientIds().isEmpty()) {
      throw new InputException(
          "%s names its own patients, in column %s. Leave out --patient-ids."
              .formatted(frame.source(), Words.quote(column)));
    }
  }

  private InputException unknownLayout() {
    return new InputException(
        "%s has the columns %s, which are no known layout. It needs a column \"biomarker\" with either an array or vector column, a numeric column for each patient, or the columns \"patient\" and \"value\", for which --long-columns names others. %s"
            .formatted(
                frame.source(),
                Words.some(frame.fields().stream().map(StructField::name).toList(), 8),
                CellValues.IF_LEVELS));
  }

  private List<Integer> columns(IntPredicate wanted) {
    return IntStream.range(0, frame.fields().size()).filter(wanted).boxed().toList();
  }

  private static List<Integer> first(int column, List<Integer> rest) {
    return Stream.concat(Stream.of(column), rest.stream()).toList();
  }

  /** The columns of text, among those whose names may be data's, that hold numbers and limits. */
  private List<Integer> textsWithValues(List<Integer> columns, Predicate<String> mayBeData) {
    return texts.holdingValues(
        frame,
        columns.stream()
            .filter(column -> isText(column) && mayBeData.test(frame.name(column)))
            .toList());
  }
}
