package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import odpscreen.base.text.NameLimit;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.data.tile.TileList;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.LineFault;

/**
 * One text file, and the way to parse its rows.
 *
 * @param text the file from the line after its header
 * @param cursors makes a cursor over a chunk's bytes, inside a task
 */
public record RowSource(TextFile text, Task<byte[], RowCursor> cursors) implements Serializable {
  /** What a task makes of one chunk's rows. */
  interface ChunkTask<R> extends Serializable {
    List<R> read(TextChunk chunk, RowCursor rows);
  }

  /** Files that are all parsed in one way. */
  static List<RowSource> ofEach(List<TextFile> texts, Task<byte[], RowCursor> cursors) {
    return texts.stream().map(text -> new RowSource(text, cursors)).toList();
  }

  /** The tiles of files with a row a biomarker, whose cursors give a number for each patient. */
  public static Partitioned<Tile> tiles(MatrixRequest request, List<RowSource> sources) {
    return readAll(request, sources, RowSource::pack);
  }

  /** Runs a task on every chunk of some files. */
  static <R> Partitioned<R> readAll(
      MatrixRequest request, List<RowSource> sources, ChunkTask<R> task) {
    Storage storage = request.storage();
    RowSource[] files = sources.toArray(RowSource[]::new);
    return TextChunks.read(
        request.engine(),
        storage,
        sources.stream().map(RowSource::text).toList(),
        chunk -> files[chunk.file()].read(storage, chunk, rows -> task.read(chunk, rows)));
  }

  /** Parses each row of a chunk, and hands it over. */
  public void forEachRow(Storage storage, TextChunk chunk, Consumer<RowCursor> receiver) {
    read(
        storage,
        chunk,
        rows -> {
          while (rows.nextRow()) {
            rows.parse();
            receiver.accept(rows);
          }
          return rows;
        });
  }

  /** Reads a chunk's rows, and reports a fault in one with its file and line. */
  private <R> R read(Storage storage, TextChunk chunk, Function<RowCursor, R> reader) {
    RowCursor rows = cursors.apply(chunk.bytes());
    try {
      return reader.apply(rows);
    } catch (LineFault fault) {
      throw fault.at(storage, text, chunk.offset() + rows.rowStart());
    }
  }

  private static List<Tile> pack(TextChunk chunk, RowCursor rows) {
    TileList tiles = new TileList(rows.numbers().length, chunk.order(0));
    while (rows.nextRow()) {
      rows.parse();
      if (rows.texts()[0].length() > NameLimit.CHARACTERS) {
        throw new LineFault(NameLimit.complaint(rows.texts()[0]));
      }
      TileBuilder builder = tiles.next();
      builder.add(rows.texts(), rows.numbers());
      rows.mark(builder::mark);
    }
    return tiles.finish();
  }
}
