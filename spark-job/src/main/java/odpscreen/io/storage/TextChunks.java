package odpscreen.io.storage;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import odpscreen.base.parallel.Lazily;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;

/** Has an engine's tasks read text files as chunks of whole lines, spread over all cores. */
public final class TextChunks {
  /** A Hadoop setting for the largest size of a chunk, with which tests cut small files finely. */
  public static final String CHUNK_BYTES_SETTING = "odpscreen.chunkBytes";

  private static final long PARTITION_BYTES = 32L << 20;
  private static final long SMALLEST_PARTITION = 8L << 10;
  private static final int CHUNK_BYTES = 2 << 20;

  /** Up to this many bytes unzipped by all tasks together, unzipping twice beats a shuffle. */
  private static final long REPEATED_UNZIP_BYTES = 512L << 20;

  private TextChunks() {}

  /**
   * What one task reads of a file: the bytes {@code from} to {@code to} of a splittable one, and of
   * any other every {@code step}th chunk, starting with chunk number {@code from}.
   */
  private static final class Split implements Serializable {
    private static final long serialVersionUID = 1L;

    final int file;
    final long from;
    final long to;
    final int step;

    Split(int file, long from, long to, int step) {
      this.file = file;
      this.from = from;
      this.to = to;
      this.step = step;
    }
  }

  /**
   * Runs a task on chunks that hold every line of each file, from its start on, exactly once. A
   * retried task gets the same chunks.
   */
  public static <R> Partitioned<R> read(
      Engine engine, Storage storage, List<TextFile> texts, Task<TextChunk, List<R>> task) {
    TextFile[] files = texts.toArray(new TextFile[0]);
    long total = texts.stream().mapToLong(TextFile::unpackedBytes).sum();
    int cores = Math.max(2, engine.parallelism());
    long waves = (total - 1) / (PARTITION_BYTES * cores) + 1;
    int partitions = (int) Math.max(1, Math.min(waves * cores, total / SMALLEST_PARTITION));
    long partitionBytes = total / partitions + 1;
    int largestChunk = storage.configuration().getInt(CHUNK_BYTES_SETTING, CHUNK_BYTES);
    int chunkBytes = (int) Math.min(largestChunk, Math.max(1024, partitionBytes / 16));
    boolean shuffle =
        texts.stream()
            .anyMatch(text -> mustUnzipOnce(text, splitCount(text, partitionBytes, cores)));

    List<Split> splits = new ArrayList<>();
    for (int file = 0; file < files.length; file++) {
      TextFile text = files[file];
      int splitCount =
          shuffle && !text.isSplittable() ? 1 : splitCount(text, partitionBytes, cores);
      for (int index = 0; index < splitCount; index++) {
        splits.add(split(text, file, index, splitCount));
      }
    }
    Partitioned<Split> distributed =
        engine.distribute(splits, Math.min(splits.size(), 2 * partitions));
    Task<Split, Stream<TextChunk>> open =
        split -> open(storage, files[split.file], split, chunkBytes);
    if (!shuffle) {
      // Reading and parsing are one step, so that the files which both capture are unpacked once.
      return distributed.flatMapStreams(
          split -> open.apply(split).flatMap(chunk -> task.apply(chunk).stream()));
    }
    // A chunk's partition follows from its offset, so that a retried task sends it to the same one.
    return distributed
        .flatMapStreams(open)
        .shuffle(
            chunk -> (int) ((chunk.file() + chunk.offset() / chunkBytes) % partitions),
            partitions,
            (partition, received) -> Lazily.flatMap(received, task::apply));
  }

  /** Each task unzips a file from its start, so that takes no more than one wave of them. */
  private static int splitCount(TextFile text, long partitionBytes, int cores) {
    int count = (int) Math.max(1, Math.round((double) text.unpackedBytes() / partitionBytes));
    return text.isSplittable() ? count : Math.min(count, cores);
  }

  /** Whether a file is too costly for each of its tasks to unzip from the start. */
  private static boolean mustUnzipOnce(TextFile text, int splitCount) {
    long cost = text.unpackedBytes() * text.compression().relativeCost();
    return !text.isSplittable() && splitCount > 1 && cost * splitCount > REPEATED_UNZIP_BYTES;
  }

  private static Split split(TextFile text, int file, int index, int splitCount) {
    if (!text.isSplittable()) {
      return new Split(file, index, Long.MAX_VALUE, splitCount);
    }
    long length = text.file().bytes() - text.start();
    return new Split(
        file,
        text.start() + length * index / splitCount,
        text.start() + length * (index + 1) / splitCount,
        1);
  }

  private static Stream<TextChunk> open(
      Storage storage, TextFile text, Split split, int chunkBytes) {
    ChunkReader reader =
        text.isSplittable()
            ? ChunkReader.range(storage, text, split.file, chunkBytes, split.from, split.to)
            : ChunkReader.whole(storage, text, split.file, chunkBytes);
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(reader, Spliterator.ORDERED), false)
        .filter(chunk -> split.step == 1 || chunk.offset() / chunkBytes % split.step == split.from)
        .onClose(reader::close);
  }
}
