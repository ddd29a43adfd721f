package odpscreen.io.format;

import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import odpscreen.testing.CommandRun;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One study, of allele counts so that the genotype formats can hold it, gives one result. */
class EveryFormatTest {
  private static final int PATIENTS = 60;
  private static final int BIOMARKERS = 12;
  private static final int RESULT_COLUMNS = 26;
  private static final int MISSING = 3;
  private static final int[][] COUNTS =
      IntStream.range(0, BIOMARKERS)
          .mapToObj(
              j ->
                  new Random(7919L * j)
                      .ints(PATIENTS, 0, 31)
                      .map(draw -> draw == 30 ? MISSING : draw % 3)
                      .toArray())
          .toArray(int[][]::new);

  @TempDir static Path folder;
  private static List<String> expected = List.of();

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }

  private static String count(int biomarker, int patient) {
    return COUNTS[biomarker][patient] == MISSING
        ? "NA"
        : Integer.toString(COUNTS[biomarker][patient]);
  }

  private static String ids(String pattern) {
    return each(PATIENTS, i -> pattern.replace("?", Integer.toString(i))) + "\n";
  }

  private static String rows(String start, String cell) {
    return each(
        BIOMARKERS,
        j ->
            start.replace("?", Integer.toString(j))
                + each(PATIENTS, i -> cell.replace("?", count(j, i)))
                + "\n");
  }

  private static String arm(int patient) {
    return Integer.toString(patient % 2);
  }

  private static String response(int patient) {
    return patient * 7 % 11 < 5 ? "1" : "0";
  }

  private static Path clinical() {
    return write(
        folder,
        "c.csv",
        "id,arm,response\n"
            + each(PATIENTS, i -> "P-" + i + "," + arm(i) + "," + response(i) + "\n"));
  }

  private static Path plain() {
    return write(folder, "m.tsv", "gene" + ids("\tP-?") + rows("g?", "\t?"));
  }

  private static List<Object> pair(String name, String text) {
    return List.of(write(folder, name, text), "--clinical", clinical());
  }

  private static List<Object> bed() {
    write(folder, "p.fam", each(PATIENTS, i -> "F P-" + i + " 0 0 1 -9\n"));
    write(folder, "p.bim", each(BIOMARKERS, j -> "1 g" + j + " 0 " + (j + 1) + " A G\n"));
    int record = PATIENTS / 4;
    byte[] bytes = Arrays.copyOf(new byte[] {0x6c, 0x1b, 1}, 3 + BIOMARKERS * record);
    int[] codes = {3, 2, 0, 1};
    for (int j = 0; j < BIOMARKERS; j++) {
      for (int i = 0; i < PATIENTS; i++) {
        bytes[3 + j * record + i / 4] |= (byte) (codes[COUNTS[j][i]] << (2 * (i % 4)));
      }
    }
    return List.of(write(folder, "p.bed", bytes), "--clinical", clinical());
  }

  private static List<Object> parquet() {
    String path = folder + "/m.parquet";
    TestSpark.session()
        .read()
        .option("header", true)
        .option("sep", "\t")
        .option("nullValue", "NA")
        .schema("gene string" + ids(", `P-?` double"))
        .csv(plain().toString())
        .write()
        .parquet(path);
    return List.of(path, "--clinical", clinical());
  }

  private static List<Object> workbook() throws IOException {
    String main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    List<String> lines = Files.readAllLines(clinical());
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns='"
                + main
                + "' xmlns:r='"
                + relations
                + "'><sheets><sheet name='trial' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='"
                + relations
                + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/worksheets/sheet1.xml",
            "<worksheet xmlns='"
                + main
                + "'><sheetData>"
                + each(
                    lines.size(),
                    row ->
                        "<row r='"
                            + (row + 1)
                            + "'>"
                            + each(
                                3,
                                column ->
                                    "<c r='"
                                        + "ABC".charAt(column)
                                        + (row + 1)
                                        + "' t='inlineStr'><is><t>"
                                        + lines.get(row).split(",", -1)[column]
                                        + "</t></is></c>")
                            + "</row>")
                + "</sheetData></worksheet>");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("c.xlsx")))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return List.of(plain(), "--clinical", folder.resolve("c.xlsx"), "--sheet", "trial");
  }

  /** The arguments after --biomarkers. */
  private static List<Object> study(String format) throws IOException {
    return switch (format) {
      case "write.table" ->
          pair("m.txt.bz2", ids(" \"P.?\"").stripLeading() + rows("\"g?\"", " ?"));
      case "write.csv2" ->
          pair("m.csv.gz", "\"\"" + ids(";\"P-?\"") + rows("\"g?\"", ";?,0").replace("NA,0", "NA"));
      case "patients-as-rows" ->
          List.of(
              write(
                  folder,
                  "w.csv",
                  "id,arm,response"
                      + each(BIOMARKERS, j -> ",g" + j)
                      + "\n"
                      + each(
                          PATIENTS,
                          i ->
                              "P-"
                                  + i
                                  + ","
                                  + arm(i)
                                  + ","
                                  + response(i)
                                  + each(BIOMARKERS, j -> "," + count(j, i))
                                  + "\n")));
      case "geo" ->
          List.of(
              write(
                  folder,
                  "geo.gz",
                  "!Sample_geo_accession"
                      + ids("\t\"P-?\"")
                      + "!Sample_characteristics_ch1"
                      + each(PATIENTS, i -> "\t\"arm: " + arm(i) + "\"")
                      + "\n!Sample_characteristics_ch1"
                      + each(PATIENTS, i -> "\t\"response: " + response(i) + "\"")
                      + "\n!series_matrix_table_begin\nID_REF"
                      + ids("\tP-?")
                      + rows("g?", "\t?")
                      + "!series_matrix_table_end\n"));
      case "gct 1.2" ->
          pair("m2.gct", "#1.2\n12\t60\nName\tDescription" + ids("\tP-?") + rows("g?\tna", "\t?"));
      case "gct 1.3" ->
          List.of(
              write(
                  folder,
                  "m3.gct",
                  "#1.3\n12\t60\t0\t2\nid"
                      + ids("\tP-?")
                      + "arm"
                      + each(PATIENTS, i -> "\t" + arm(i))
                      + "\nresponse"
                      + each(PATIENTS, i -> "\t" + response(i))
                      + "\n"
                      + rows("g?", "\t?")));
      case "cbioportal" ->
          List.of(
              write(
                  folder,
                  "data.txt",
                  "Hugo_Symbol\tEntrez_Gene_Id" + ids("\tS?") + rows("g?\t1?", "\t?")),
              "--clinical",
              clinical(),
              "--clinical",
              write(
                  folder,
                  "samples.txt",
                  "#Patient\tSample\nPATIENT_ID\tSAMPLE_ID\n" + ids("P-?\tS?\n")));
      case "illumina" ->
          pair(
              "i.txt",
              "TargetID" + ids("\tP-?.AVG_Beta\tP-?.Detection Pval") + rows("g?", "\t?\t0.01"));
      case "raw" ->
          pair(
              "p.raw",
              "FID IID PAT MAT SEX PHENOTYPE"
                  + each(BIOMARKERS, j -> " g" + j + "_A")
                  + "\n"
                  + each(
                      PATIENTS,
                      i ->
                          "F P-"
                              + i
                              + " 0 0 1 -9"
                              + each(BIOMARKERS, j -> " " + count(j, i))
                              + "\n"));
      case "traw" ->
          pair(
              "p.traw",
              "CHR\tSNP\t(C)M\tPOS\tCOUNTED\tALT"
                  + ids("\tF_P-?")
                  + rows("1\tg?\t0\t1?\tA\tG", "\t?"));
      case "vcf" ->
          pair(
              "p.vcf",
              "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT"
                  + ids("\tP-?")
                  + rows("1\t1?\tg?\tG\tA\t.\t.\t.\tDS", "\t?").replace("NA", "."));
      case "bed" -> bed();
      case "parquet" -> parquet();
      case "xlsx" -> workbook();
      default -> throw new IllegalArgumentException(format);
    };
  }

  private static List<String> screen(List<Object> inputs) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Stream<Object> flags =
        Stream.of(
            "--treatment",
            "arm",
            "--outcome",
            "response",
            "--knots",
            "10",
            "--flips",
            "19",
            "--out",
            out);
    CommandRun run =
        CommandRun.of(
            Stream.of(Stream.<Object>of("screen", "--biomarkers"), inputs.stream(), flags)
                .flatMap(part -> part)
                .toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return Files.readAllLines(out.resolve("biomarkers.tsv"));
  }

  private static List<String> numbers(List<String> lines) {
    return lines.stream()
        .map(line -> String.join("\t", List.of(line.split("\t", -1)).subList(0, RESULT_COLUMNS)))
        .toList();
  }

  @BeforeAll
  static void screenThePlainFiles() throws IOException {
    expected = numbers(screen(List.of(plain(), "--clinical", clinical())));
    assertThat(expected).filteredOn(line -> line.contains("\tok\t")).hasSize(BIOMARKERS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "write.table",
        "write.csv2",
        "patients-as-rows",
        "geo",
        "gct 1.2",
        "gct 1.3",
        "cbioportal",
        "illumina",
        "bed",
        "raw",
        "traw",
        "vcf",
        "parquet",
        "xlsx"
      })
  void givesTheSameNumbers(String format) throws IOException {
    assertThat(numbers(screen(study(format)))).isEqualTo(expected);
  }

  @Test
  void annotationsAreJoinedByBiomarker() throws IOException {
    Path platform =
        write(
            folder,
            "GPL.annot",
            "^Annotation\n#ID = probe\n!platform_table_begin\nsymbol\tID\nESR1\tg3\nESR2\tg3\nTP53\tg10\nX\tother\n!platform_table_end\n");
    List<String> lines =
        screen(List.of(plain(), "--clinical", clinical(), "--annotation", platform));
    assertThat(numbers(lines)).isEqualTo(expected);
    assertThat(
            lines.stream()
                .map(line -> line.split("\t", -1))
                .map(cells -> cells[1] + "=" + cells[RESULT_COLUMNS]))
        .contains("biomarker=symbol", "g3=ESR1 /// ESR2", "g10=TP53")
        .filteredOn(pair -> pair.matches(".*=(NA)?"))
        .hasSize(BIOMARKERS - 2);
  }
}
