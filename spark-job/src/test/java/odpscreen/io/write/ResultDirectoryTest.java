package odpscreen.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import odpscreen.error.InputException;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultDirectoryTest {
  private static final Configuration HADOOP = new Configuration();
  private static final List<String> OWNED =
      List.of("a.tsv", "a.parquet", "b.tsv", "c.tsv", "done.json");
  private static final Map<String, String> OLD =
      Map.of(
          "a.parquet/part-0",
          "old 0",
          "a.parquet/part-1",
          "old 1",
          "b.tsv",
          "old b",
          "c.tsv",
          "old c",
          "done.json",
          "old",
          "notes.txt",
          "mine");
  private static final Map<String, String> NEW =
      Map.of(
          "a.parquet/part-1",
          "new 1",
          "a.parquet/part-2",
          "new 2",
          "a.tsv",
          "new a",
          "b.tsv",
          "new b",
          "done.json",
          "new",
          "notes.txt",
          "mine");

  @TempDir Path root;

  @Test
  void overwriteReplacesOwnedFilesAlone() throws IOException {
    Path out = holding(OLD, "run 12:30 [a]");
    Files.writeString(out.resolve(".b.tsv.crc"), "stale");
    claim(out, true).write(ResultDirectoryTest::writeNew);
    assertThat(content(out)).isEqualTo(NEW);
  }

  @Test
  void resultsAreRefusedWithoutOverwrite() throws IOException {
    Path out = holding(OLD, "out");
    assertThatThrownBy(() -> claim(out, false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("done.json", "--overwrite");
    assertThat(content(out)).isEqualTo(OLD);
  }

  @Test
  void resultsThatArriveMeanwhileAreKept() throws IOException {
    ResultDirectory directory = claim(root.resolve("out"), false);
    Path out = holding(OLD, "out");
    assertThatThrownBy(() -> directory.write(ResultDirectoryTest::writeNew))
        .hasMessageContaining("--overwrite");
    assertThat(content(out)).isEqualTo(OLD);
  }

  @Test
  void aRunThatWasTakenForDeadWritesNothing() {
    Path out = root.resolve("out");
    ResultDirectory.Content disturbed =
        staging -> {
          staging.text("a.tsv", "lost");
          try (var locks = Files.newDirectoryStream(out, OutLock.PREFIX + "*")) {
            Files.delete(locks.iterator().next());
          }
          claim(out, false).close();
          staging.text("done.json", "half");
        };
    assertThatThrownBy(() -> claim(out, false).write(disturbed))
        .hasMessageContaining("Another run");
    assertThat(out).doesNotExist();
  }

  @Test
  void aSecondRunIsRefusedAndTheFirstGoesOn() throws IOException {
    Path out = holding(OLD, "out");
    ResultDirectory first = claim(out, true);
    assertThatThrownBy(() -> claim(out, true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Another run");
    first.write(ResultDirectoryTest::writeNew);
    assertThat(content(out)).isEqualTo(NEW);
  }

  @Test
  void anUnusablePathIsRefusedBeforeAnyWork() throws IOException {
    Path file = Files.writeString(root.resolve("file"), "");
    assertThatThrownBy(() -> claim(file, true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is a file");
    assertThatThrownBy(() -> claim(file.resolve("below"), true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Could not write");
    Configuration lacking = new Configuration();
    lacking.set("fs.cloud.impl", "absent.CloudFileSystem");
    assertThatThrownBy(() -> ResultDirectory.claim(lacking, "cloud://bucket/out", true, OWNED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("connector");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path out = holding(OLD, "out");
    Path link = Files.createSymbolicLink(root.resolve("link.tsv"), out.resolve("b.tsv"));
    ResultDirectory directory = claim(out, true);
    directory.close();
    directory.protect(List.of(out + "/notes.txt", "a Dataset", "cloud://bucket/b.tsv"));
    for (String input :
        List.of(
            out + "/b.tsv",
            out + "/*.tsv",
            out + "/a.parquet/part-0",
            out.toString(),
            link.toString())) {
      assertThatThrownBy(() -> directory.protect(List.of(input)))
          .as(input)
          .hasMessageContaining("is an input");
    }
  }

  @Test
  void aLinkIsReplacedAndItsTargetKept() throws IOException {
    Path elsewhere = holding(Map.of("part-0", "theirs"), "elsewhere");
    Path out = holding(Map.of("notes.txt", "mine"), "out");
    Files.createSymbolicLink(out.resolve("a.parquet"), elsewhere);
    claim(out, true).write(ResultDirectoryTest::writeNew);
    assertThat(content(out)).isEqualTo(NEW);
    assertThat(content(elsewhere)).isEqualTo(Map.of("part-0", "theirs"));
  }

  @Test
  void aFailureLeavesNoDirectory() {
    Path out = root.resolve("out");
    claim(out, false).close();
    assertThat(out).doesNotExist();
    ResultDirectory directory = claim(out, false);
    ResultDirectory.Content failing =
        staging -> {
          staging.text("a.tsv", "half");
          throw new IllegalStateException("a bug");
        };
    assertThatThrownBy(() -> directory.write(failing)).hasMessage("a bug");
    assertThat(out).doesNotExist();
  }

  @Test
  void aFullDiskIsTheUsersToFix() throws IOException {
    Path full = Path.of("/dev/full");
    org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(full));
    Path out = holding(OLD, "out");
    ResultDirectory.Content overflowing =
        staging -> {
          Files.createSymbolicLink(Path.of(staging.path("b.tsv").toUri()), full);
          writeNew(staging);
        };
    assertThatThrownBy(() -> claim(out, true).write(overflowing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("free space");
    assertThat(content(out)).isEqualTo(OLD);
  }

  @Test
  void aFaultAtAnyStepLeavesAWholeResult() throws IOException {
    int step = 0;
    for (boolean failed = true; failed; step++) {
      Path out = holding(OLD, "out" + step);
      FailingFiles files = new FailingFiles(step, false);
      boolean reportedDone = succeeds(() -> on(files, out).write(ResultDirectoryTest::writeNew));
      assertThat(visible(out)).as("step " + step).isEqualTo(reportedDone ? NEW : OLD);
      failed = files.failed();
    }
    assertThat(step).isGreaterThan(25);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void afterAKillAtAnyStepTheNextRunFindsAWholeResult(boolean hadResult) throws IOException {
    Map<String, String> before = hadResult ? OLD : Map.of("notes.txt", "mine");
    int restored = 0;
    boolean killed = true;
    for (int step = 0; killed; step++) {
      Path out = holding(before, "out" + step);
      FailingFiles files = new FailingFiles(step, true);
      succeeds(() -> on(files, out).write(ResultDirectoryTest::writeNew));
      killed = files.failed();
      restored += visible(out).equals(before) || visible(out).equals(NEW) ? 0 : 1;
      // The runs that follow are killed too, each a little later, until one gets through.
      boolean recovered = false;
      for (int later = 1; !recovered; later++) {
        if (Files.exists(out.resolve("done.json"))) {
          assertThat(visible(out)).as("step " + step).isIn(before, NEW);
        }
        ResultDirectory next = on(new FailingFiles(later, true), out);
        recovered = succeeds(next::prepare);
        next.close();
      }
      assertThat(content(out)).as("step " + step).isIn(before, NEW);
    }
    assertThat(restored).isGreaterThan(5);
  }

  private interface Attempt {
    void run() throws IOException;
  }

  private static boolean succeeds(Attempt attempt) {
    try {
      attempt.run();
      return true;
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private static void writeNew(Staging staging) throws IOException {
    Path parts = Files.createDirectories(Path.of(staging.path("a.parquet").toUri()));
    Files.writeString(parts.resolve("part-1"), "new 1");
    Files.writeString(parts.resolve("part-2"), "new 2");
    Files.writeString(parts.resolve(".part-2.crc"), "");
    Files.writeString(parts.resolve("_SUCCESS"), "");
    staging.text("a.tsv", "new a");
    staging.text("b.tsv", "new b");
    staging.text("done.json", "new");
  }

  private static ResultDirectory claim(Path out, boolean overwrite) {
    return ResultDirectory.claim(HADOOP, out.toString(), overwrite, OWNED);
  }

  private static ResultDirectory on(FailingFiles files, Path out) throws IOException {
    var path = new org.apache.hadoop.fs.Path(out.toUri());
    OutLock lock = OutLock.take(files.getRawFileSystem(), path, OutLock.BEAT);
    return new ResultDirectory(files, path, "out", true, OWNED, lock);
  }

  private Path holding(Map<String, String> files, String name) throws IOException {
    Path directory = root.resolve(name);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(directory.resolve(file.getKey()).getParent());
      Files.writeString(directory.resolve(file.getKey()), file.getValue());
    }
    return directory;
  }

  private static Map<String, String> visible(Path directory) throws IOException {
    Map<String, String> files = content(directory);
    files.keySet().removeIf(name -> name.startsWith("_odp-screen-"));
    return files;
  }

  private static Map<String, String> content(Path directory) throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        content.put(directory.relativize(file).toString(), Files.readString(file));
      }
    }
    return content;
  }
}
