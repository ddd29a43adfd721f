package odpscreen.io.format.frame;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Reads very many columns with the Parquet library under Spark SQL, a row group a task. Spark SQL
 * itself would plan and compile code for each column.
 */
final class WideParquet {
  static final int MOST_COLUMNS_IN_SQL = 256;

  private static final Set<String> NUMBER_TYPES =
      Set.of("double", "float", "long", "integer", "short", "byte", "boolean");
  private static final Set<String> LABEL_TYPES = Set.of("string", "long", "integer", "double");
  private static final int VALUES_IN_A_BATCH = 1 << 18;

  private WideParquet() {}

  /** The schema of a wide table of plain types, found without making its Dataset, which is slow. */
  static Optional<StructType> schema(ParquetFiles parquet) {
    List<Type> columns = parquet.columns().readable().getFields();
    if (columns.size() <= MOST_COLUMNS_IN_SQL
        || parquet.hasFolderColumns()
        || columns.stream().map(Type::getName).distinct().count() < columns.size()) {
      return Optional.empty();
    }
    List<StructField> fields = new ArrayList<>();
    for (Type column : columns) {
      DataType type = plainType(column);
      if (type == null) {
        return Optional.empty();
      }
      fields.add(DataTypes.createStructField(column.getName(), type, true));
    }
    return Optional.of(new StructType(fields.toArray(StructField[]::new)));
  }

  static boolean isPlain(Type column) {
    return plainType(column) != null;
  }

  private static @Nullable DataType plainType(Type column) {
    if (!column.isPrimitive() || column.isRepetition(Type.Repetition.REPEATED)) {
      return null;
    }
    LogicalTypeAnnotation logicalType = column.getLogicalTypeAnnotation();
    if (LogicalTypeAnnotation.stringType().equals(logicalType)) {
      return DataTypes.StringType;
    }
    if (logicalType != null
        && !(logicalType instanceof IntLogicalTypeAnnotation kind && kind.isSigned())) {
      return null;
    }
    return switch (column.asPrimitiveType().getPrimitiveTypeName()) {
      case DOUBLE -> DataTypes.DoubleType;
      case FLOAT -> DataTypes.FloatType;
      case INT64 -> DataTypes.LongType;
      case INT32 -> DataTypes.IntegerType;
      case BOOLEAN -> DataTypes.BooleanType;
      default -> null;
    };
  }

  /**
   * The rows, or nothing where a column needs Spark SQL: a decimal, a date, or one that a folder's
   * name gives.
   */
  static Optional<JavaRDD<NumberRow>> rows(
      ParquetFiles parquet, List<StructField> fields, List<Integer> labels, List<Integer> values) {
    if (!readable(parquet, fields, labels, LABEL_TYPES)
        || !readable(parquet, fields, values, NUMBER_TYPES)) {
      return Optional.empty();
    }
    String[] names =
        Stream.concat(labels.stream(), values.stream())
            .map(column -> fields.get(column).name())
            .toArray(String[]::new);
    int labelCount = labels.size();
    List<int[]> groups = new ArrayList<>();
    for (int file = 0; file < parquet.files().size(); file++) {
      for (int group = 0; group < parquet.rowGroups()[file]; group++) {
        groups.add(new int[] {file, group});
      }
    }
    Storage storage = parquet.storage();
    SourceFile[] files = parquet.files().toArray(SourceFile[]::new);
    return Optional.of(
        parquet
            .context()
            .parallelize(groups, Math.max(1, groups.size()))
            .flatMap(at -> open(storage, files[at[0]], at[0], at[1], names, labelCount)));
  }

  private static boolean readable(
      ParquetFiles parquet, List<StructField> fields, List<Integer> columns, Set<String> types) {
    return columns.stream()
        .map(fields::get)
        .allMatch(
            field ->
                parquet.columns().readable().containsField(field.name())
                    && types.contains(field.dataType().typeName()));
  }

  private static Iterator<NumberRow> open(
      Storage storage, SourceFile file, int fileIndex, int group, String[] names, int labelCount) {
    try {
      // The reader stays open until the task ends, as its codecs unpack pages when they are
      // reached.
      ParquetFileReader reader = ParquetFiles.reader(storage, file);
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close(reader));
      List<BlockMetaData> groups = reader.getRowGroups();
      if (groups.get(group).getRowCount() == 0) {
        return Collections.emptyIterator();
      }
      MessageType all = reader.getFileMetaData().getSchema();
      MessageType wanted =
          new MessageType(all.getName(), Arrays.stream(names).<Type>map(all::getType).toList());
      reader.setRequestedSchema(wanted);
      PageReadStore pages = reader.readRowGroup(group);
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              pages,
              new DummyRecordConverter(wanted).getRootConverter(),
              wanted,
              reader.getFileMetaData().getCreatedBy());
      ColumnReader[] columns =
          wanted.getColumns().stream().map(store::getColumnReader).toArray(ColumnReader[]::new);
      long first =
          NumberRow.order(
              fileIndex, groups.stream().limit(group).mapToLong(BlockMetaData::getRowCount).sum());
      long rows = pages.getRowCount();
      int batchRows = Math.max(1, VALUES_IN_A_BATCH / columns.length);
      return LongStream.iterate(0, row -> row < rows, row -> row + batchRows)
          .boxed()
          .flatMap(
              row ->
                  batch(
                      file,
                      columns,
                      labelCount,
                      first + row,
                      (int) Math.min(batchRows, rows - row)))
          .iterator();
    } catch (IOException | RuntimeException e) {
      throw ParquetFaults.damaged(file.name(), e);
    }
  }

  /** Some rows, read column by column. */
  private static Stream<NumberRow> batch(
      SourceFile file, ColumnReader[] columns, int labelCount, long first, int batchRows) {
    String[][] labels = new String[batchRows][labelCount];
    double[][] values = new double[batchRows][columns.length - labelCount];
    try {
      for (int c = 0; c < columns.length; c++) {
        ColumnReader column = columns[c];
        int defined = column.getDescriptor().getMaxDefinitionLevel();
        PrimitiveType type = column.getDescriptor().getPrimitiveType();
        for (int row = 0; row < batchRows; row++) {
          boolean present = column.getCurrentDefinitionLevel() == defined;
          if (c < labelCount) {
            labels[row][c] = present ? text(column, type) : "";
          } else {
            values[row][c - labelCount] = present ? number(column, type) : Double.NaN;
          }
          column.consume();
        }
      }
    } catch (RuntimeException e) {
      throw ParquetFaults.damaged(file.name(), e);
    }
    return IntStream.range(0, batchRows)
        .mapToObj(row -> new NumberRow(first + row, labels[row], values[row]));
  }

  private static String text(ColumnReader column, PrimitiveType type) {
    return switch (type.getPrimitiveTypeName()) {
      case BINARY -> column.getBinary().toStringUsingUTF8();
      case DOUBLE -> Double.toString(column.getDouble());
      default -> Long.toString(integer(column, type));
    };
  }

  private static double number(ColumnReader column, PrimitiveType type) {
    return switch (type.getPrimitiveTypeName()) {
      case DOUBLE -> column.getDouble();
      case FLOAT -> column.getFloat();
      case BOOLEAN -> column.getBoolean() ? 1 : 0;
      default -> (double) integer(column, type);
    };
  }

  private static long integer(ColumnReader column, PrimitiveType type) {
    if (type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT64) {
      return column.getLong();
    }
    return type.getLogicalTypeAnnotation() instanceof IntLogicalTypeAnnotation kind
            && !kind.isSigned()
        ? Integer.toUnsignedLong(column.getInteger())
        : column.getInteger();
  }

  private static void close(ParquetFileReader reader) {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
