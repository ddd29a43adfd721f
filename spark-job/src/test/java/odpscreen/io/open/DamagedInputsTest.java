package odpscreen.io.open;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import odpscreen.base.text.NameLimit;
import odpscreen.data.rule.RuleFormat;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.Opened;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.Storage;
import odpscreen.testing.LockableFiles;
import odpscreen.testing.TestSpark;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage, and sizes that would fill the memory, end in an error that says so. */
class DamagedInputsTest {
  @TempDir Path folder;

  /** Changes one value in a file, and leaves all else as it is. */
  private static byte[] replaced(byte[] whole, String old, String changed) {
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    assertThat(text).contains(old);
    return text.replace(old, changed).getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void aChangedByteInAWorkbookIsRefused() throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "xl/worksheets/sheet1.xml",
            "<worksheet><sheetData><row><c><v>7.25</v></c></row></sheetData></worksheet>");
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.setLevel(0);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(
            refusal(
                () ->
                    Opened.of(
                        write(folder, "x.xlsx", replaced(zip.toByteArray(), "7.25", "1.25")))))
        .contains("x.xlsx is damaged", "checksum of xl/worksheets/sheet1.xml");
  }

  @Test
  void aChangedByteInAParquetPageIsRefused() throws IOException {
    TestSpark.session()
        .sql(
            "select concat('gene', id) as biomarker, id * 1.5d as P1, id * 2.5d as P2 from range(9)")
        .coalesce(1)
        .write()
        .option("compression", "none")
        .parquet(folder.resolve("whole").toString());
    byte[] whole;
    try (Stream<Path> files = Files.list(folder.resolve("whole"))) {
      whole =
          Files.readAllBytes(
              files.filter(file -> file.toString().endsWith(".parquet")).findFirst().orElseThrow());
    }
    assertThat(Opened.onSpark(write(folder, "x.parquet", whole)).read().values()[3])
        .containsExactly(4.5, 7.5);

    // These are the last two bytes of the double 4.5, which become those of 5.
    Path damaged = write(folder, "x.parquet", replaced(whole, "\0\u0012@", "\0\u0014@"));
    assertThat(refusal(() -> Opened.onSpark(damaged)))
        .contains("x.parquet is damaged", "column \"P1\"");
    assertThat(refusal(() -> Matrices.open(Matrices.spec(null, damaged))))
        .contains("x.parquet is damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, ''",
    "2, 50, ''",
    "20000, 3, ''",
    "20000, 5000, ''",
    "20000, 8, 'more\ng,1,2,note'"
  })
  void zerosInPlaceOfTextAreDamage(int rows, int zeros, String after) {
    String text =
        "gene,P1,P2,note\n" + "g,1,2,note\n".repeat(rows) + "g,1,2,no" + "\0".repeat(zeros) + after;
    assertThat(refusal(() -> Opened.of(write(folder, "x.csv", text)).read()))
        .contains("x.csv, line " + (rows + 2))
        .containsIgnoringCase("zero byte");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aBedWithAWrongMarkIsCalledThat(int wrong) {
    byte[] bed = {0x6c, 0x1b, 1, 0};
    bed[wrong] = 'x';
    assertThat(refusal(() -> Opened.of(write(folder, "g.bed", bed))))
        .contains("g.bed is damaged", "6c 1b 01");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileThatChangesDuringTheRunIsRefusedThoughItsSizeAndTimeStay(boolean renamed)
      throws IOException {
    Path matrix = write(folder, "x.csv", "gene,P1,P2\ng,1,2\n");
    Path other = write(folder, "y.csv", "gene,P2,P1\ng,2,1\n");
    FileTime time = FileTime.fromMillis(1_000_000_000);
    Files.setLastModifiedTime(matrix, time);
    Opened opened = Opened.onSpark(matrix);
    Storage storage = opened.sources().storage();
    assertThat(storage.unchangedDuring(opened::read).values()[0]).containsExactly(1, 2);

    // An inode's clock ticks only every few milliseconds.
    for (Object before = Files.getAttribute(matrix, "unix:ctime");
        before.equals(Files.getAttribute(matrix, "unix:ctime")); ) {
      Files.write(other, "gene,P2,P1\ng,2,1\n".getBytes(StandardCharsets.UTF_8));
      if (renamed) {
        Files.move(other, matrix, StandardCopyOption.REPLACE_EXISTING);
      } else {
        Files.write(matrix, Files.readAllBytes(other));
      }
      Files.setLastModifiedTime(matrix, time);
    }
    assertThat(refusal(() -> storage.unchangedDuring(opened::read))).contains("x.csv was changed");
  }

  @Test
  void aChangeIsRefusedOnAnyFileSystemAndInPlaceOfTheFaultThatItCauses() throws IOException {
    Path matrix = write(folder, "x.csv", "gene,P1,P2\ng,1,2\n");
    Opened opened = Opened.onSpark(LockableFiles.address(matrix));
    write(folder, "x.csv", "gene,P1,P2\ng,1;2\n");
    Files.setLastModifiedTime(matrix, FileTime.fromMillis(1_000_000_000));
    assertThat(refusal(() -> opened.sources().storage().unchangedDuring(opened::read)))
        .contains("x.csv was changed");
  }

  @Test
  void aNameOverTheLimitIsRefusedWhereverItStands() {
    String name = "n".repeat(NameLimit.CHARACTERS + 1);
    assertThat(
            refusal(
                () -> Opened.of(write(folder, "x.csv", "gene,P1,P2\n" + name + ",1,2\n")).read()))
        .contains("line 2", "the limit is 100,000");
    for (String text :
        List.of(
            "gene,P1," + name + "\ng,1,2\n",
            "patient,a," + name + "\nP1,1,2\n",
            "patient,gene,value\nP1,a,1\nP1," + name + ",2\n")) {
      assertThat(refusal(() -> Opened.of(write(folder, "x.csv", text)).read()))
          .contains("x.csv", "the limit is 100,000")
          .hasSizeLessThan(500);
    }
  }

  @Test
  void tooManyGeneSetsAreRefusedAtTheFirstBeyondTheLimit() {
    Path sets =
        write(
            folder,
            "sets.gmt",
            IntStream.range(0, Limits.GENE_SETS + 9)
                .mapToObj(set -> "s" + set + "\t\tg\n")
                .collect(Collectors.joining()));
    assertThat(
            refusal(() -> GeneSetFiles.read(Storage.of(new Configuration(false)), sets.toString())))
        .contains("line 100001", "limit of 100,000 sets");
  }

  @Test
  void aRuleThatWouldFillTheMemoryIsRefused() {
    assertThat(
            refusal(
                () ->
                    RuleFormat.read(
                        "{\"biomarkers\": [" + "{},".repeat(300_000) + "{}]}", "rule.json")))
        .contains("limit of 100,000 biomarkers");
    assertThat(
            refusal(
                () ->
                    RuleFormat.read("{\"treated\": \"" + "a".repeat(1 << 20) + "\"}", "rule.json")))
        .contains("limit of 100,000 characters");
  }
}
