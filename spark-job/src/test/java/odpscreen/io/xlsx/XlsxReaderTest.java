package odpscreen.io.xlsx;

import static odpscreen.io.format.ReadMatrix.fault;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.error.InputException;
import odpscreen.io.format.Damage;
import odpscreen.io.storage.Limits;
import odpscreen.io.table.RawTable;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReaderTest {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String SHEET = "xl/sheet1.xml";
  private static final String ROWS =
      """
      <row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="F2" s="1"/></row>
      <row r="3"><c r="A3" s="2"><v>7</v></c><c r="C3"><f>A3*2</f><v>14</v></c></row>
      """;

  private final Warnings warnings = new Warnings();

  @Test
  void placesCellsByTheirAddress() {
    RawTable table = read(parts(ROWS), null);
    assertThat(table.source()).isEqualTo("w.xlsx, sheet \"Patients\"");
    assertThat(table.lines())
        .containsExactly(
            new RawTable.Line(2, List.of("id", "", "dose")),
            new RawTable.Line(3, List.of("007", "", "14")));
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("several sheets", "\"Notes\"", "--sheet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c><v>9.0999999999999996</v></c>                   | 9.1
          <c><v>1.2E+3</v></c>                               | 1200
          <c><v>12345678901234567890</v></c>                 | 12345678901234567890
          <c><v>1E+999999999</v></c>                         | 1E+999999999
          <c s="1"><v>43831</v></c>                          | 2020-01-01
          <c s="1"><f>A9</f><v>43831.75</v></c>              | 2020-01-01T18:00
          <c s="4"><v>43831</v></c>                          | 2020-01-01
          <c s="3"><v>12.25</v></c>                          | 12.25
          <c t="b"><v>1</v></c>                              | TRUE
          <c t="e"><f>NA()</f><v>#N/A</v></c>                | #N/A
          <c t="str"><f>B9</f><v>a_x0041_</v></c>            | aA
          <c t="inlineStr"><is><t>é &amp; ü</t></is></c>     | é & ü
          <c r="A1" t="d"><v>2020-01-31T00:00:00</v></c>     | 2020-01-31T00:00:00
          <c t="inlineStr"><is><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh></is></c> | 東京
          """)
  void showsEachKindOfCell(String cell, String text) {
    assertThat(read(parts("<row>" + cell + "</row>"), null).lines())
        .containsExactly(new RawTable.Line(1, List.of(text)));
  }

  @Test
  void readsBackAnyNumberExactly() {
    SplittableRandom random = new SplittableRandom(2);
    double[] numbers =
        random.doubles(500).map(u -> (u - 0.5) * Math.pow(10, random.nextInt(-40, 40))).toArray();
    String cells =
        Arrays.stream(numbers)
            .mapToObj(number -> String.format(Locale.ROOT, "<c><v>%.16E</v></c>", number))
            .collect(Collectors.joining());
    assertThat(
            read(parts("<row>" + cells + "</row>"), null).lines().get(0).cells().stream()
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(numbers);
  }

  @Test
  void choosesASheetByNameOrNumberAndPassesOverAnEmptyFirst() {
    assertThat(read(parts(ROWS), "notes").source()).endsWith("\"Notes\"");
    assertThat(read(parts(ROWS), "2").source()).endsWith("\"Notes\"");
    assertThat(read(parts(""), null).source()).endsWith("\"Notes\"");
    assertThat(warnings.messages()).isEmpty();
    assertThat(fault(() -> read(parts(ROWS), "Data")))
        .contains("--sheet \"Data\"", "\"Patients\", \"Notes\"");
  }

  @Test
  void readsStrictOpenXml() {
    Map<String, byte[]> parts = parts(ROWS);
    String workbook =
        new String(parts.get("xl/workbook.xml"), StandardCharsets.UTF_8)
            .replace(
                "http://schemas.openxmlformats.org/officeDocument/2006/",
                WorkbookRepair.STRICT + "officeDocument/")
            .replace(
                "<workbook ", "<workbook xmlns='" + WorkbookRepair.STRICT + "spreadsheetml/main' ");
    parts.put("xl/workbook.xml", workbook.getBytes(StandardCharsets.UTF_8));
    assertThat(read(parts, "1").lines()).isEqualTo(read(parts(ROWS), "1").lines());
  }

  @Test
  void warnsOfHiddenRows() {
    read(parts("<row hidden=\"1\"><c><v>1</v></c></row>"), "1");
    assertThat(warnings.messages()).singleElement().asString().contains("1 hidden or filtered row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c r="B1"><f>1+1</f></c>           | cell B1: its formula has never been calculated
          <c r="B1"><f>1+1</f><v></v></c>    | cell B1: its formula has never been calculated
          <c t="s"><v>2000000000</v></c>     | text that the workbook lacks
          <c r="ZZZZZZ1"><v>1</v></c>        | more cells than the limit
          """)
  void refusesACellThatHasNoValueOrNoPlace(String cell, String message) {
    assertThat(fault(() -> read(parts("<row>" + cell + "</row>"), null))).contains(message);
  }

  @Test
  void refusesAWorkbookThatUnzipsPastTheLimit() {
    Map<String, byte[]> parts = parts(ROWS);
    parts.put("xl/media/large.bin", new byte[Limits.UNZIPPED_BYTES]);
    assertThat(fault(() -> read(parts, null))).contains("limit of 100 MB", "CSV");
  }

  @Test
  void anyBytesGiveATableOrAnInputError() {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      Map<String, byte[]> parts = parts(ROWS);
      String part =
          round % 2 == 0 ? SHEET : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      parts.put(part, Damage.of(parts.get(part), random));
      byte[] zip = round % 5 == 0 ? Damage.of(zip(parts(ROWS)), random) : zip(parts);
      try {
        XlsxReader.read("w.xlsx", zip, "--sheet", null, warnings);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 950);
  }

  @Test
  void inspectReadsAWorkbookAsClinicalData(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("w.xlsx"), zip(parts(ROWS)));
    CommandRun run = CommandRun.of("inspect", "--clinical", file, "--sheet", "Patients");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("dose", "14");
  }

  private RawTable read(Map<String, byte[]> parts, String sheet) {
    return XlsxReader.read("w.xlsx", zip(parts), "--sheet", sheet, warnings);
  }

  private static Map<String, byte[]> parts(String rows) {
    Map<String, byte[]> parts = new TreeMap<>();
    BiConsumer<String, String> add =
        (name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8));
    add.accept(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/workbook.xml" ContentType="%1$ssheet.main+xml"/>
        <Override PartName="/xl/strings.xml" ContentType="%1$ssharedStrings+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/></Types>
        """
            .formatted(TYPE));
    add.accept(
        "xl/workbook.xml",
        """
        <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>
        <sheet name="Patients" sheetId="1" r:id="a"/><sheet name="Notes" sheetId="2" r:id="b"/></sheets></workbook>
        """);
    add.accept(
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id="a" Target="sheet1.xml"/><Relationship Id="b" Target="sheet2.xml"/></Relationships>
        """);
    add.accept(
        "xl/strings.xml", "<sst><si><t>id</t></si><si><r><t>do</t></r><r><t>se</t></r></si></sst>");
    add.accept(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/>
        <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>
        <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="31"/></cellXfs></styleSheet>
        """);
    add.accept(SHEET, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    add.accept(
        "xl/sheet2.xml",
        "<worksheet><sheetData><row><c><v>1</v></c></row></sheetData></worksheet>");
    return parts;
  }

  private static byte[] zip(Map<String, byte[]> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
