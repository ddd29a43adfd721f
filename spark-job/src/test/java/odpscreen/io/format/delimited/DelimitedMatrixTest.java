package odpscreen.io.format.delimited;

import static odpscreen.io.format.Matrices.read;
import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.data.tile.Tile;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import odpscreen.io.table.InputTable;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelimitedMatrixTest {
  private static final double NA = Double.NaN;

  @TempDir Path folder;

  private Path clinical() {
    return write(folder, "c.csv", "id,arm\nP1,A\nP2,B\nP3,A\n");
  }

  private static InputTable inside(Path path) {
    return Objects.requireNonNull(Matrices.openInMemory(Matrices.spec(path)).clinical());
  }

  private static List<String> column(InputTable table, String name) {
    return table.cells(table.columns().indexOf(name));
  }

  @Test
  void annotationsStandAnywhereAndOtherNumbersArePatients() {
    Matrices.Read read =
        read(
            write(
                folder,
                "m.tsv",
                "probe\tP1\tnote\tpos\tscore\tP2\t\ng\t1\tx\t10\t5\t2\t\n\t\t\n#N/A\t3\ty\t20\t6\t\t\ng\t0\t\t\t0\t0\t\n"),
            clinical());
    assertThat(read.patients()).containsExactly("P1", "score", "P2");
    assertThat(read.annotationColumns()).containsExactly("note", "pos");
    assertThat(read.labels())
        .containsExactly(List.of("g", "x", "10"), List.of("#N/A", "y", "20"), List.of("g", "", ""));
    assertThat(read.values().get(1)).containsExactly(3.0, 6.0, NA);
  }

  @Test
  void rowNumbersAreNoNames() {
    assertThat(
            read(write(
                    folder,
                    "m.csv",
                    "\"\",\"gene\",\"P1\",\"P2\"\n\"1\",\"ESR1\",1,2\n\"2\",\"TP53\",3,4\n"))
                .names())
        .containsExactly("ESR1", "TP53");
  }

  @Test
  void filesOfOneMatrixMayOrderTheirPatientsDifferently() {
    write(folder, "m/a.tsv", "gene\tP1\tP2\ng1\t1\t2\n");
    write(folder, "m/b.csv.gz", "gene,P2,symbol,P1\ng2,4,X,3\n");
    write(folder, "m/_SUCCESS", "x");
    for (String path : List.of(folder + "/m", folder + "/m/*.?sv*")) {
      assertThat(read(path).values()).containsExactly(List.of(1.0, 2.0), List.of(3.0, 4.0));
    }
    write(folder, "m/c.tsv", "gene\tP1\tP9\ng3\t1\t2\n");
    assertThat(refusal(() -> read(folder + "/m"))).contains("c.tsv lacks the patient \"P2\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "m.tsv|bad,1,oops,3|line 4002, column \"P2\": \"oops\" is not a number",
        "m.tsv.gz|bad,1,2,-Inf|line 4002, column \"P3\": \"-Inf\" is not a finite number",
        "m.tsv|bad,1e999,2,3|line 4002, column \"P1\": \"1e999\" is not a finite number",
        "m.tsv|bad,1d,2,3|line 4002, column \"P1\": \"1d\" is not a number",
        "m.tsv|bad,1,2|line 4002: the row that starts with \"bad\" has 3 cells, but the header has 4",
        "m.tsv|bad,x,1,2,3|line 4002: the row that starts with \"bad\" has 5 cells",
        "m.tsv|bad,,1,2,|line 4002: the row that starts with \"bad\" has 5 cells",
        "m.tsv|\"a,1,2,3~b\",1,2,3|line 4002: a quote opens here"
      })
  void aFaultFarDownHasItsTrueLine(String name, String row, String message) {
    String rows = "g,1.5,2,3\r\n".repeat(4000);
    Path path =
        write(
            folder,
            name,
            "gene,P1,P2,P3\r\n"
                + rows
                + row.replace('~', '\n')
                + "\r\n"
                + "g,1,2,3\r\n".repeat(10));
    assertThat(refusal(() -> read(path))).contains(name + ", " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gene,P1,P2~g1,a,1~g2,b,2|column \"P1\": \"a\" is not a number",
        "gene,P1,P3~g1,1,2,3~g2,4,5,6|A patient's id is missing",
        "P1,P2,P3~1.5,2,3~4.5,5,6|it must name the biomarkers",
        "gene\tP1\tP2~g1\t1,234\t12|Pass --decimal-mark",
        "gene;P1;P2~g1;1.234;512|Pass --decimal-mark",
        "gene,call~g1,low~g2,high|no column holds a patient's numbers",
        "# only this|only comment lines"
      })
  void whatCouldBeMisreadIsRefused(String text, String message) {
    assertThat(refusal(() -> read(write(folder, "m.txt", text.replace('~', '\n')), clinical())))
        .contains(message);
  }

  @Test
  void foreignFilesAreToldWhatTheyAre() {
    Map.of(
            "a.xls",
            "\u00d0\u00cf\u0011\u00e0\u00a1",
            "a.rds.gz",
            "X\n\0\0\0\3",
            "a.h5",
            "\u0089HDF\r\n",
            "a.pgen",
            "l\u001b\u0010\0",
            "a.binary",
            "\1\2\0\0\0\3\u00ff")
        .forEach(
            (name, bytes) ->
                assertThat(
                        refusal(
                                () ->
                                    read(
                                        write(
                                            folder,
                                            name,
                                            bytes.getBytes(StandardCharsets.ISO_8859_1))))
                            .substring((folder + "/" + name).length()))
                    .contains(name.split("\\.", -1)[1]));
  }

  @Test
  void geoCharacteristicsAreReadCellByCell() {
    String head =
        """
        !Series_title\t"A trial"
        !Sample_title\t"one"\t"two"
        !Sample_geo_accession\t"GSM1"\t"GSM2"
        !Sample_contact_city\t"Oslo"\t"Oslo"
        !Sample_characteristics_ch1\t"arm: A"\t"time: 10:30"
        !Sample_characteristics_ch1\t"arm: B"\t"arm: the "new" one"
        !Sample_characteristics_ch1\t"time: NA"\t""
        !series_matrix_table_begin
        "ID_REF"\t"GSM1"\t"GSM2"
        """;
    Path path = write(folder, "g.txt", head + "7892501\t1.5\tnull\n!series_matrix_table_end\n");
    assertThat(read(path).values()).containsExactly(List.of(1.5, NA));
    assertThat(inside(path).columns()).containsExactly("geo_accession", "title", "arm", "time");
    assertThat(column(inside(path), "arm")).containsExactly("A;B", "the \"new\" one");
    assertThat(column(inside(path), "time")).containsExactly("", "10:30");
    assertThat(refusal(() -> read(write(folder, "cut.txt", head + "1\t2\t3\n"))))
        .contains("is cut off");

    Path empty = write(folder, "e.txt.gz", head + "!series_matrix_table_end\n");
    assertThat(
            refusal(
                () ->
                    MatchedInputs.open(
                        new SparkEngine(TestSpark.session()),
                        Matrices.spec(empty),
                        new Warnings())))
        .contains("no table of values", "supplementary");
    Path counts = write(folder, "counts.tsv", "gene\ttwo\tone\ng\t1\t2\n");
    assertThat(
            MatchedInputs.open(
                    new SparkEngine(TestSpark.session()),
                    Matrices.spec(counts, empty),
                    new Warnings())
                .idColumn())
        .isEqualTo("title");
  }

  @Test
  void gctFillerIsMissingOnlyInAnnotations() {
    Path path =
        write(
            folder,
            "m.gct",
            "#1.3\t\t\n2\t2\t1\t1\t\nid\tsymbol\tP1\tP2\nage\t-666\t-666\t50\ng1\t-666\t-666\t#N/A\n");
    assertThat(read(path).labels()).containsExactly(List.of("g1", ""));
    assertThat(read(path).values()).containsExactly(List.of(-666.0, NA));
    assertThat(column(inside(path), "age")).containsExactly("", "50");
    Warnings warnings = new Warnings();
    Objects.requireNonNull(Matrices.openInMemory(Matrices.spec(path)).matrix())
        .checkCount(1, warnings);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("declares 2 rows but has 1");
  }

  @Test
  void aGeneWithNoSymbolGoesByItsEntrezId() {
    assertThat(
            read(write(
                    folder,
                    "m.txt",
                    "Hugo_Symbol\tEntrez_Gene_Id\tS1\nNA\t7157\t1\n# skipped\nESR1\t\t2\n"))
                .names())
        .containsExactly("7157", "ESR1");
  }

  @Test
  void bareDetectionColumnsAreNoSamples() {
    Matrices.Read read =
        read(
            write(
                folder,
                "m.csv",
                "ID_REF,S1,Detection Pval,S2,Detection Pval\ncg1,0.5,0.01,0.6,0.02\n"));
    assertThat(read.patients()).containsExactly("S1", "S2");
    assertThat(read.values()).containsExactly(List.of(0.5, 0.6));
  }

  @Test
  void fiftyThousandColumnsAreTurnedRoundByWhereTheIdsAre() {
    int width = 50_000;
    String text =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    (row == 0 ? "" : "P" + row)
                        + IntStream.range(0, width)
                            .mapToObj(j -> row == 0 ? ",g" + j : "," + (j + row))
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("\n"));
    MatrixSource matrix =
        Objects.requireNonNull(
            Matrices.openInMemory(Matrices.spec(write(folder, "m.csv", text), clinical()))
                .matrix());
    List<Tile> tiles = Matrices.collect(matrix, 2, 0);
    Tile last = tiles.get(tiles.size() - 1);
    double[] values = new double[2];
    last.copy(last.size() - 1, values);
    assertThat(tiles.stream().mapToInt(Tile::size).sum()).isEqualTo(width);
    assertThat(last.labels().get(last.size() - 1, 0)).isEqualTo("g49999");
    assertThat(values).containsExactly(50_002, 50_000);
  }

  @Test
  void columnsThatTheAnalysisNamesAreNoBiomarkers() {
    Path path = write(folder, "m.csv", "code,g1,y,site,g2\n\nP1,1,0,x,2\nP2,3,1,z,4\n");
    Sources sources =
        Matrices.openInMemory(
            Matrices.spec(path).withAll(Options.DEFAULTS.with(CohortOptions.OUTCOME, "Y")));
    InputTable table = Objects.requireNonNull(sources.clinical());
    assertThat(read(Objects.requireNonNull(sources.matrix())).names()).containsExactly("g1", "g2");
    assertThat(table.columns()).containsExactly("code", "y", "site");
    assertThat(table.place(1, 1)).endsWith("m.csv, line 4, column \"y\"");
  }

  @Test
  void filesWithARowAPatientMayPartPatientsOrBiomarkers() {
    write(folder, "m/1a.csv", "id,g1\nP1,1\n");
    write(folder, "m/1b.csv", "id,g1\nP2,2\n");
    write(folder, "m/2.csv", "id,g2,g3\nP2,4,6\nP1,3,5\n");
    assertThat(read(folder + "/m", clinical()).values())
        .containsExactly(List.of(1.0, 2.0), List.of(3.0, 4.0), List.of(5.0, 6.0));
  }

  @Test
  void numberedPatientsAndBiomarkersNeedTheFlag() {
    Path clinical = write(folder, "n.csv", "id,arm\n1,A\n2,B\n");
    assertThat(refusal(() -> read(write(folder, "m.csv", "id,1,2\n1,5,6\n2,7,8\n"), clinical)))
        .contains("--input-format");
    assertThat(read(write(folder, "m.csv", "probe,1,2\n1,5,6\n2,7,8\n"), clinical).values().get(0))
        .containsExactly(5.0, 6.0);
  }
}
