package odpscreen.io.open;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import odpscreen.base.option.Options;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.Opened;
import odpscreen.io.format.ReadMatrix;
import odpscreen.io.storage.Limits;
import odpscreen.io.text.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainersTest {
  private static final String TABLE = "gene,P1,P2\ng,1.234,2\nh,,4\n";

  @TempDir Path folder;

  /** Names and contents, in turn. */
  private Path zip(String name, String... parts) throws IOException {
    Path path = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (int i = 0; i < parts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(parts[i]));
        zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return path;
  }

  private static void assertTable(Opened opened) {
    assertThat(opened.matrix().patients()).containsExactly("P1", "P2");
    opened.read().assertValues(new double[] {1.234, 2}, new double[] {Double.NaN, 4});
  }

  @Test
  void readsAZipWithOneFileBesideAMacsLitter() throws IOException {
    assertTable(
        Opened.of(
            zip("m.zip", "d/", "", "d/m.csv", TABLE, "__MACOSX/d/._m.csv", "x", "d/.DS_Store", "x"),
            "clinical",
            zip("c.zip", "c.csv", "id,arm\nP1,a\nP2,b\n").toString()));
  }

  @Test
  void refusesAZipWithSeveralFilesOrCutOffOrPastTheLimit() throws IOException {
    Path two = zip("two.zip", "a.csv", TABLE, "b.csv", TABLE);
    assertThat(refusal(() -> Opened.of(two))).contains("2 files", "\"b.csv\"");
    Path cut = write(folder, "cut.zip", Arrays.copyOf(Files.readAllBytes(two), 60));
    assertThat(refusal(() -> Opened.of(cut))).contains("cut off or damaged");
    Path bomb = zip("bomb.zip", "a.csv", "0".repeat(Limits.UNZIPPED_BYTES + 1));
    assertThat(refusal(() -> Opened.of(bomb))).contains("limit of 100 MB");
  }

  private static String sheet(String table) {
    List<String> lines = table.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            row ->
                "<row r='"
                    + (row + 1)
                    + "'>"
                    + Stream.of(lines.get(row).split(",", -1))
                        .map(
                            cell ->
                                cell.isEmpty()
                                    ? "<c/>"
                                    : Notation.isNumber(cell)
                                        ? "<c><v>" + cell + "</v></c>"
                                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining())
                    + "</row>")
        .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"));
  }

  private Path workbook(String first, String second) throws IOException {
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    return zip(
        "m.xlsx",
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + relations
            + "'><sheets><sheet name='one' sheetId='1' r:id='a'/><sheet name='two' sheetId='2' r:id='b'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
        "xl/worksheets/a.xml",
        sheet(first),
        "xl/worksheets/b.xml",
        sheet(second));
  }

  @Test
  void readsAMatrixFromASheetUnderATitleAndPointsAtItsRows() throws IOException {
    Path book = workbook("Table S1\n\n" + TABLE, "gene,P1,P2\n\ng,1,2\nh,3,4\ni,oops,6\n");
    Opened first = Opened.of(book);
    assertTable(first);
    assertThat(first.said()).contains("--biomarker-sheet");
    assertThat(refusal(() -> Opened.of(book, "biomarker-sheet", "two").read()))
        .contains("sheet \"two\", line 5, column \"P1\"");
  }

  @Test
  void readsTheMatrixAndTheClinicalDataFromTwoSheetsOfOneWorkbook() throws IOException {
    Path book = workbook("id,arm\nP1,a\nP2,b\n", TABLE);
    Options options =
        Opened.of(book, "biomarker-sheet", "two", "clinical", book.toString(), "sheet", "one")
            .options();
    assertThat(Matrices.open(InputSpec.of(options)).clinical().columns())
        .containsExactly("id", "arm");
  }

  @Test
  void readsParquetThatSparkAloneWouldRefuse() throws Exception {
    Path files =
        Path.of(getClass().getResource("../format/frame/times.parquet").toURI()).getParent();
    Opened times = Opened.onSpark(files.resolve("times.parquet"));
    ReadMatrix read = times.read();
    assertThat(read.labels())
        .containsExactly(List.of("a", "2021-03-04"), List.of("b", "1969-12-31"));
    assertThat(String.join("", times.warnings().messages())).contains("left out: \"clock\"");
    read.assertValues(new double[] {1.5, -3}, new double[] {2.5, Double.NaN});
    Opened.onSpark(files.resolve("split.parquet")).read().assertValues(read.values());
    assertThat(refusal(() -> Opened.onSpark(files.resolve("brotli.parquet"))))
        .contains("Brotli", "snappy");
    assertThat(refusal(() -> Opened.onSpark(files.resolve("float16.parquet"))))
        .contains("float16", "float32");
  }
}
