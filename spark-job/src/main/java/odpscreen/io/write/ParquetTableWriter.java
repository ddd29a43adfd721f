package odpscreen.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import odpscreen.data.table.Cells;
import odpscreen.data.table.Table;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table as one Parquet file, from the driver, which holds the rows already. Going through
 * Spark SQL would copy them to the executors, and those may not see the driver's file system.
 */
final class ParquetTableWriter {
  /** A row group is held in memory until it is full. */
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private ParquetTableWriter() {}

  static void write(Table table, OutputStream out) throws IOException {
    try (ParquetWriter<Integer> writer =
        new Builder(new StreamFile(out), table)
            .withConf(new Configuration(false))
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      for (int row = 0; row < table.size(); row++) {
        writer.write(row);
      }
    }
  }

  private static MessageType schema(List<Table.Field> fields) {
    Types.MessageTypeBuilder schema = Types.buildMessage();
    for (Table.Field field : fields) {
      var column =
          switch (field.type()) {
            case TEXT ->
                Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
            case NUMBER -> Types.optional(PrimitiveTypeName.DOUBLE);
            case INTEGER -> Types.optional(PrimitiveTypeName.INT32);
            case FLAG -> Types.optional(PrimitiveTypeName.BOOLEAN);
          };
      schema.addField(column.named(field.name()));
    }
    return schema.named("table");
  }

  private static final class Builder extends ParquetWriter.Builder<Integer, Builder> {
    private final Table table;

    Builder(OutputFile file, Table table) {
      super(file);
      this.table = table;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<Integer> getWriteSupport(Configuration configuration) {
      return new RowSupport(table);
    }
  }

  /** Writes the table's cells. The record that Parquet passes in is a row's index. */
  private static final class RowSupport extends WriteSupport<Integer> implements Cells {
    private final Table table;
    private final List<Table.Field> fields;
    private @Nullable RecordConsumer consumer;
    private int column;

    RowSupport(Table table) {
      this.table = table;
      this.fields = table.fields();
    }

    @Override
    public WriteContext init(Configuration configuration) {
      return new WriteContext(schema(fields), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      this.consumer = consumer;
    }

    @Override
    public void write(Integer row) {
      column = 0;
      Objects.requireNonNull(consumer).startMessage();
      table.row(row, this);
      consumer.endMessage();
    }

    @Override
    public void text(String value) {
      cell(record -> record.addBinary(Binary.fromString(value)));
    }

    @Override
    public void number(double value) {
      cell(record -> record.addDouble(value));
    }

    @Override
    public void integer(int value) {
      cell(record -> record.addInteger(value));
    }

    @Override
    public void flag(boolean value) {
      cell(record -> record.addBoolean(value));
    }

    @Override
    public void missing() {
      column++;
    }

    private void cell(Consumer<RecordConsumer> value) {
      String name = fields.get(column).name();
      Objects.requireNonNull(consumer).startField(name, column);
      value.accept(consumer);
      consumer.endField(name, column++);
    }
  }

  /** An open stream as Parquet's output file. Closing it leaves the stream to its owner. */
  private static final class StreamFile extends PositionOutputStream implements OutputFile {
    private final OutputStream out;
    private long position;

    StreamFile(OutputStream out) {
      this.out = out;
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int oneByte) throws IOException {
      out.write(oneByte);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }
  }
}
