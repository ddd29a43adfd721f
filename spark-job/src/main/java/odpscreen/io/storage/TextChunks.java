package odpscreen.io.storage;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;
import scala.Tuple2;

/** Has the executors read text files as chunks of whole lines, spread over all cores. */
public final class TextChunks {
  private static final long PARTITION_BYTES = 32L << 20;
  private static final long SMALLEST_PARTITION = 8L << 10;
  private static final int CHUNK_BYTES = 2 << 20;

  /** Up to this many bytes unzipped by all tasks together, unzipping twice beats a shuffle. */
  private static final long REPEATED_UNZIP_BYTES = 64L << 20;

  private TextChunks() {}

  /** A task's share of a file: a byte range, or every {@code step}th chunk of the whole. */
  private static final class Share implements Serializable {
    private static final long serialVersionUID = 1L;

    final int file;
    final long from;
    final long to;
    final int step;

    Share(int file, long from, long to, int step) {
      this.file = file;
      this.from = from;
      this.to = to;
      this.step = step;
    }
  }

  /**
   * Every line of each file from its start on, exactly once. A retried task gives the same chunks.
   */
  public static JavaRDD<TextChunk> read(SparkSession spark, Storage storage, List<TextFile> texts) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    TextFile[] files = texts.toArray(new TextFile[0]);
    long total = texts.stream().mapToLong(TextFile::unpackedBytes).sum();
    int cores = Math.max(2, context.defaultParallelism());
    long waves = (total - 1) / (PARTITION_BYTES * cores) + 1;
    int partitions = (int) Math.max(1, Math.min(waves * cores, total / SMALLEST_PARTITION));
    long partitionBytes = total / partitions + 1;
    int chunkBytes = (int) Math.max(1024, Math.min(CHUNK_BYTES, partitionBytes / 16));

    boolean shuffle =
        texts.stream()
            .anyMatch(
                text ->
                    !text.isSplittable()
                        && parts(text, partitionBytes) > 1
                        && unzipCost(text) * parts(text, partitionBytes) > REPEATED_UNZIP_BYTES);
    List<Share> shares = new ArrayList<>();
    for (int file = 0; file < files.length; file++) {
      TextFile text = files[file];
      int parts = shuffle && !text.isSplittable() ? 1 : parts(text, partitionBytes);
      long length = text.file().bytes() - text.start();
      for (int part = 0; part < parts; part++) {
        shares.add(
            text.isSplittable()
                ? new Share(
                    file,
                    text.start() + length * part / parts,
                    text.start() + length * (part + 1) / parts,
                    1)
                : new Share(file, part, Long.MAX_VALUE, parts));
      }
    }
    JavaRDD<TextChunk> chunks =
        context
            .parallelize(shares, Math.min(shares.size(), 2 * partitions))
            .flatMap(share -> open(storage, files[share.file], share, chunkBytes));
    if (!shuffle) {
      return chunks;
    }
    // Keyed by place, as repartition's round robin may deal differently when a task is retried.
    return chunks
        .mapToPair(
            chunk ->
                new Tuple2<>(
                    (int) ((chunk.file() + chunk.offset() / chunkBytes) % partitions), chunk))
        .partitionBy(new HashPartitioner(partitions))
        .values();
  }

  private static int parts(TextFile text, long partitionBytes) {
    return (int) Math.max(1, Math.round((double) text.unpackedBytes() / partitionBytes));
  }

  private static long unzipCost(TextFile text) {
    return text.unpackedBytes() * (text.compression() == Compression.BZIP2 ? 20 : 1);
  }

  private static Iterator<TextChunk> open(
      Storage storage, TextFile text, Share share, int chunkBytes) {
    ChunkReader reader =
        text.isSplittable()
            ? ChunkReader.range(storage, text, share.file, chunkBytes, share.from, share.to)
            : ChunkReader.whole(storage, text, share.file, chunkBytes);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> reader.close());
    return share.step == 1
        ? reader
        : IteratorUtils.filteredIterator(
            reader, chunk -> chunk.offset() / chunkBytes % share.step == share.from);
  }
}
