package odpscreen.io.format.frame;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Reads a result's own Parquet table on the driver, a row at a time, with its cells as text. */
public final class ParquetRows {
  private ParquetRows() {}

  public static List<String> columns(Storage storage, SourceFile file) throws IOException {
    try (ParquetFileReader reader = ParquetFiles.reader(storage, file)) {
      return reader.getFileMetaData().getSchema().getFields().stream().map(Type::getName).toList();
    }
  }

  /** Hands over the cells of some columns, with null for a missing one. The array is used again. */
  public static void read(
      Storage storage, SourceFile file, List<String> columns, Consumer<@Nullable String[]> receiver)
      throws IOException {
    try (ParquetFileReader reader = ParquetFiles.reader(storage, file)) {
      ParquetChecksums.verify(storage, file, reader.getRowGroups());
      MessageType all = reader.getFileMetaData().getSchema();
      MessageType wanted =
          new MessageType(all.getName(), columns.stream().map(name -> all.getType(name)).toList());
      reader.setRequestedSchema(wanted);
      TextCells cells = new TextCells(columns.size());
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        RecordReader<@Nullable String[]> rows =
            new ColumnIOFactory().getColumnIO(wanted, all).getRecordReader(pages, cells);
        for (long row = 0; row < pages.getRowCount(); row++) {
          receiver.accept(rows.read());
        }
      }
    }
  }

  private static final class TextCells extends RecordMaterializer<@Nullable String[]> {
    private final @Nullable String[] cells;

    TextCells(int columns) {
      cells = new String[columns];
    }

    @Override
    public @Nullable String[] getCurrentRecord() {
      return cells;
    }

    @Override
    public GroupConverter getRootConverter() {
      return new GroupConverter() {
        @Override
        public Converter getConverter(int column) {
          return cell(column);
        }

        @Override
        public void start() {
          Arrays.fill(cells, null);
        }

        @Override
        public void end() {}
      };
    }

    private Converter cell(int column) {
      return new PrimitiveConverter() {
        @Override
        public void addBinary(Binary value) {
          cells[column] = value.toStringUsingUTF8();
        }

        @Override
        public void addBoolean(boolean value) {
          cells[column] = Boolean.toString(value);
        }

        @Override
        public void addDouble(double value) {
          cells[column] = Double.toString(value);
        }
      };
    }
  }
}
