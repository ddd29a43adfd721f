package odpscreen.io.storage;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.io.format.Matrices;
import odpscreen.testing.TestSpark;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextChunksTest {
  private final Storage storage = Storage.of(new Configuration(false));
  @TempDir Path folder;

  /** Kept here, since Spark frees a broadcast as soon as nothing on the driver refers to it. */
  private Storage shared;

  private Storage sharedStorage() {
    shared = Storage.shared(Matrices.spark(), HadoopSettings.of(TestSpark.session()));
    return shared;
  }

  /** Stands in for HDFS as a cluster's default file system. */
  public static final class ClusterFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("hdfs:///");
    }
  }

  private TextFile text(Path path) {
    return TextFile.of(FileHead.read(storage, storage.list(path.toString()).get(0)));
  }

  /**
   * How many stages a job on some elements has. Spark numbers a job's last stage after the others.
   */
  private static int stagesOf(Partitioned<?> elements) {
    int before = lastStage(elements.engine().distribute(List.of(0), 1));
    return lastStage(elements) - before;
  }

  private static int lastStage(Partitioned<?> elements) {
    return elements
        .mapPartitions(ignored -> List.of(TaskContext.get().stageId()).iterator())
        .first()
        .orElseThrow();
  }

  private static String string(TextChunk chunk) {
    return new String(chunk.bytes(), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void rangesOfAnySizeGiveEachLineOnceAndKeepQuotedCellsWhole(String end) {
    String whole =
        String.join(
            end, "a,1", "\"b", "c\",2", "", "d,3", "e,4", "\"f", "g", "h\",5", "i,6", "j,7", "k,8",
            "l,9");
    TextFile text = text(write(folder, "m.csv", whole));
    for (int size = 1; size <= whole.length(); size++) {
      List<String> chunks = new ArrayList<>();
      for (int from = 0; from < whole.length(); from += size) {
        try (ChunkReader reader = ChunkReader.range(storage, text, 0, 3, from, from + size)) {
          reader.forEachRemaining(chunk -> chunks.add(string(chunk)));
        }
      }
      assertThat(String.join("", chunks)).isEqualTo(whole);
      assertThat(chunks)
          .hasSizeGreaterThan(1)
          .allMatch(chunk -> chunk.chars().filter(c -> c == '"').count() % 2 == 0);
      assertThat(chunks.subList(0, chunks.size() - 1)).allMatch(chunk -> chunk.endsWith(end));
    }
    assertThat(text.lineAt(storage, whole.indexOf("i,6"))).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "m.tsv, 1, false",
    "m.tsv.gz, 1, false",
    "m.tsv.bz2, 1, false",
    "m.tsv.gz, 10000, true"
  })
  void oneFileIsSpreadOverTheCores(String name, int pretendedGrowth, boolean shuffled) {
    String whole =
        new Random(2).doubles(8000).mapToObj(value -> value + "\n").collect(Collectors.joining());
    TextFile real = text(write(folder, name, whole));
    SourceFile file =
        new SourceFile(real.file().uri(), name, real.file().bytes() * pretendedGrowth);
    // A plain name for the same place, so that the pretended size is not checked against the disk.
    TestSpark.context().hadoopConfiguration().set("fs.sized.impl", SizedFileSystem.class.getName());
    TextFile text =
        new TextFile(
            new SourceFile(URI.create("sized://" + file.uri().getRawPath()), name, file.bytes()),
            real.compression(),
            real.charset(),
            0);
    Partitioned<TextChunk> chunks =
        TextChunks.read(Matrices.spark(), sharedStorage(), List.of(text), chunk -> List.of(chunk));
    List<List<TextChunk>> partitions =
        chunks.collectPartitions(IntStream.range(0, chunks.partitions()).toArray());

    assertThat(stagesOf(chunks) > 1).isEqualTo(shuffled);
    assertThat(partitions).hasSizeGreaterThan(1);
    assertThat(shuffled || partitions.stream().noneMatch(List::isEmpty)).isTrue();
    assertThat(
            partitions.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(TextChunk::offset))
                .map(TextChunksTest::string)
                .collect(Collectors.joining()))
        .isEqualTo(whole);
  }

  /** Local files under another scheme. */
  public static final class SizedFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("sized:///");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.gz", "m.bz2"})
  void aCutOffArchiveIsRefused(String name) throws IOException {
    Path path =
        write(
            folder,
            name,
            new Random(3)
                .doubles(9000)
                .mapToObj(value -> value + "\n")
                .collect(Collectors.joining()));
    byte[] bytes = Files.readAllBytes(path);
    for (int length : new int[] {20, bytes.length / 2, bytes.length - 3}) {
      Files.write(path, Arrays.copyOf(bytes, length));
      assertThat(
              refusal(
                  () ->
                      ChunkReader.whole(storage, text(path), 0, 4096)
                          .forEachRemaining(chunk -> {})))
          .contains(name, "is cut off");
    }
  }

  @Test
  void aMissingFileSaysWhereItWasSought() {
    assertThat(refusal(() -> storage.list(folder + "/none.tsv")))
        .endsWith("none.tsv: no such file.");
    Configuration cluster = new Configuration(false);
    cluster.set("fs.defaultFS", "hdfs:///");
    cluster.set("fs.hdfs.impl", ClusterFileSystem.class.getName());
    cluster.setBoolean("fs.hdfs.impl.disable.cache", true);
    assertThat(refusal(() -> Storage.of(cluster).list("/no/such.tsv")))
        .contains("a path with no scheme means HDFS");
  }

  @Test
  void credentialsStayOutOfMessages() {
    assertThat(refusal(() -> storage.list("nosuchscheme://user:hunter2@bucket/m.tsv")))
        .contains("bucket/m.tsv")
        .doesNotContain("hunter2");
  }

  @Test
  void anExecutorThatCannotSeeALocalFileSaysSo() throws IOException {
    Path path = write(folder, "m.tsv", "a\t1\n");
    TextFile text = text(path);
    Storage onExecutor = SerializationUtils.clone(sharedStorage());
    Files.delete(path);
    assertThat(refusal(() -> ChunkReader.whole(onExecutor, text, 0, 10)))
        .contains("on the driver's disk, but an executor can't see it");
  }

  @Test
  void oddNamesAreFilesBeforeTheyAreGlobs() {
    for (String name : List.of("a[1].tsv", "run:2 %20.tsv")) {
      assertThat(
              string(ChunkReader.whole(storage, text(write(folder, name, "a\t1\n")), 0, 10).next()))
          .isEqualTo("a\t1\n");
    }
  }

  @Test
  void anEndlessLineIsRefused() {
    byte[] line = new byte[Limits.LINE_BYTES + 100];
    Arrays.fill(line, (byte) 'a');
    line[1] = '\n';
    TextFile text = text(write(folder, "long.gz", line));
    assertThat(refusal(() -> ChunkReader.whole(storage, text, 0, 10).next()))
        .contains("line 2", "32 MB");
  }
}
