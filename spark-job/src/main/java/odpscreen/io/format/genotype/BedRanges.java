package odpscreen.io.format.genotype;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileList;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.error.InputException;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.LineCells;
import odpscreen.io.text.LineFault;
import org.apache.hadoop.fs.FSDataInputStream;

/** Has each task read a byte range of a .bed, and the matching lines of its .bim. */
final class BedRanges {
  /** At two bits each, a range's tiles take at most 8 MB, or 64 variants. */
  private static final long VALUES_IN_A_RANGE = 1L << 25;

  private static final long MOST_VARIANTS_IN_A_RANGE = 1 << 16;

  private static final int VARIANT_BITS = 40;

  private BedRanges() {}

  private static final class Range implements Serializable {
    private static final long serialVersionUID = 1L;

    final int set;
    final long first;
    final int count;
    final long bimFrom;
    final long bimTo;

    Range(int set, BedFiles files, int fromStride, int toStride) {
      this.set = set;
      first = (long) fromStride * BedFiles.STRIDE;
      count = (int) (Math.min(files.variants(), (long) toStride * BedFiles.STRIDE) - first);
      bimFrom = files.bimOffsets()[fromStride];
      bimTo = files.bimOffsets()[toStride];
    }
  }

  /** What a task needs of one set of files. */
  private record FileSet(SourceFile bed, TextFile bim, int bimFields, int samples, int[] columns)
      implements Serializable {}

  /**
   * Reads the tiles.
   *
   * @param columns for each set of files, the indexes of the wanted patients in its records
   */
  static Partitioned<Tile> read(
      Engine engine, Storage storage, List<BedFiles> sets, int[][] columns) {

    long variants = sets.stream().mapToLong(BedFiles::variants).sum();
    long largest =
        Math.max(1, Math.min(MOST_VARIANTS_IN_A_RANGE, VALUES_IN_A_RANGE / sets.get(0).samples()));
    int cores = Math.max(2, engine.parallelism());
    long wanted = cores * (1 + variants / (largest * cores));
    List<Range> ranges = new ArrayList<>();
    FileSet[] sources = new FileSet[sets.size()];
    for (int set = 0; set < sources.length; set++) {
      BedFiles files = sets.get(set);
      sources[set] =
          new FileSet(files.bed(), files.bim(), files.bimFields(), files.samples(), columns[set]);
      long strides = files.strides();
      long rangeCount =
          Math.min(strides, (long) Math.ceil((double) wanted * files.variants() / variants));
      for (int range = 0; range < rangeCount; range++) {
        ranges.add(
            new Range(
                set,
                files,
                (int) (strides * range / rangeCount),
                (int) (strides * (range + 1) / rangeCount)));
      }
    }
    return engine
        .distribute(ranges, Math.max(1, ranges.size()))
        .flatMap(range -> tiles(storage, sources[range.set], range));
  }

  private static List<Tile> tiles(Storage storage, FileSet source, Range range) {
    LineCells bim = PlinkText.cells(bimLines(storage, source.bim().file(), range));
    TileList tiles =
        new TileList(source.columns().length, ((long) range.set << VARIANT_BITS) + range.first);
    byte[] record = new byte[BedFiles.recordBytes(source.samples())];
    int firstPadding = 0;
    try (FSDataInputStream stored = storage.open(source.bed())) {
      stored.seek(BedFiles.HEADER_BYTES + range.first * record.length);
      DataInputStream bed = new DataInputStream(new BufferedInputStream(stored, 1 << 16));
      for (int done = 1; done <= range.count; done++) {
        bed.readFully(record);
        int padding = padding(record, source.samples());
        firstPadding = done == 1 ? padding : firstPadding;
        if (padding != firstPadding) {
          throw tooFewSamples(source);
        }
        bim.nextRow();
        String[] fields = fields(bim, source.bimFields());
        int position = fields.length - 3;
        if (!fields[position].startsWith("-")) {
          tiles
              .next()
              .addCalls(
                  Variants.labels(
                      fields[1],
                      fields[0],
                      fields[position],
                      fields[position + 1],
                      fields[position + 2]),
                  record,
                  source.columns());
        }
      }
    } catch (IOException e) {
      throw Storage.unreadable(source.bed(), e);
    } catch (LineFault fault) {
      throw fault.at(storage, source.bim(), range.bimFrom + bim.rowStart());
    }
    return tiles.finish();
  }

  /** The bits after the last sample. Writers fill them differently, but alike for all variants. */
  private static int padding(byte[] record, int samples) {
    return (record[record.length - 1] & 0xff) >> (2 * ((samples - 1) % 4 + 1));
  }

  private static InputException tooFewSamples(FileSet source) {
    return new InputException(
        "%s holds calls for more samples than the %s of its .fam. If lines were deleted there, restore them: each line's place says whose calls are whose. If the .fam is right, rewrite the set with plink2 --make-bed."
            .formatted(source.bed().name(), Words.number(source.samples())));
  }

  private static String[] fields(LineCells bim, int count) {
    String[] fields = PlinkText.row(bim, count);
    for (String field : fields) {
      if (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
        throw new LineFault("a quote opens here and closes in a later line. Remove it.");
      }
    }
    return fields;
  }

  private static byte[] bimLines(Storage storage, SourceFile bim, Range range) {
    try (FSDataInputStream stored = storage.open(bim)) {
      byte[] lines = new byte[Math.toIntExact(range.bimTo - range.bimFrom)];
      stored.readFully(range.bimFrom, lines);
      return lines;
    } catch (IOException e) {
      throw Storage.unreadable(bim, e);
    }
  }
}
