package odpscreen.io.table;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.io.format.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClinicalFilesTest {
  private static final String CLEAN =
      "id,arm,age,site\n007,drug,61.5,Zürich\n07,placebo,NA,Malmö\n7,drug,48.25,Zürich\n";

  @TempDir Path folder;

  private static InputTable open(Path... files) {
    return Objects.requireNonNull(Matrices.open(Matrices.spec(null, (Object[]) files)).clinical());
  }

  private InputTable open(String text) {
    return open(write(folder, "c.csv", text));
  }

  private static void assertClean(InputTable table) {
    assertThat(table.columns()).containsExactly("id", "arm", "age", "site");
    assertThat(table.cells(0)).containsExactly("007", "07", "7");
    assertThat(table.cells(3)).containsExactly("Zürich", "Malmö", "Zürich");
    assertThat(IntStream.range(0, 3).mapToObj(row -> table.number(row, 2)))
        .containsExactly(61.5, Double.NaN, 48.25);
    assertThat(table.text(1, 2)).isNull();
  }

  static Stream<String> dresses() {
    String commas = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.strip(),
        commas,
        "sep=;\n" + commas,
        commas.replace(';', '\t'),
        CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " ,\u00a0"),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        "Trial 12, final\n\n" + CLEAN,
        "Trial,,,\nExported,2024-01-02,,\n,,,\n" + CLEAN,
        "#Id,Arm,Age,Site\n#STRING,STRING,NUMBER,STRING\n#1,1,1,1\n" + CLEAN,
        "#" + CLEAN,
        CLEAN.replace("\n", ",,\n") + ",,,,,\n\n",
        CLEAN.replaceAll("(?m)^(?=.)", ","),
        CLEAN.replace("\n07", "\n# withdrew\n\n07"),
        CLEAN.replace("007", "=\"007\""),
        CLEAN.replace("ü", "u\u0308"),
        CLEAN.replace("NA", "n/a"),
        CLEAN.replace("NA", "."),
        CLEAN.replace("NA", "#N/A"),
        CLEAN.replace("NA", "[Not Available]"),
        CLEAN.replace("NA", "NULL"));
  }

  @ParameterizedTest
  @MethodSource("dresses")
  void everyDressReadsAsTheCleanFile(String text) {
    assertClean(open(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void everyEncodingToo(String charset) {
    assertClean(open(write(folder, "c.csv", CLEAN.getBytes(Charset.forName(charset)))));
  }

  @Test
  void placesCountTheLinesOfTheFile() {
    assertThat(open("Title\r\n\r\nid,note,age\r\nP1,\"two\r\nlines\",1\r\nP2,x,2\r\n").place(1, 2))
        .endsWith("c.csv, line 6, column \"age\"");
    assertThat(refusal(() -> open(CLEAN + "8,drug,50\n")))
        .contains("line 5: the row that starts with \"8\" has 3 cells");
    assertThat(refusal(() -> open(CLEAN + "8,drug,50,5,\n"))).contains("line 5", "has 5 cells");
  }

  @Test
  void aCommaThatMayGroupThousandsStopsOnlyItsOwnColumn() {
    InputTable table = open("id,days,age\nP1,\"1,234\",50.5\nP2,80,60\n");
    assertThat(table.number(0, 2)).isEqualTo(50.5);
    assertThat(refusal(() -> table.number(0, 1)))
        .contains("line 2, column \"days\": \"1,234\"", "--decimal-mark");
    InputTable european = open("id;days;age\nP1;1.234;50,5\n");
    assertThat(refusal(() -> european.number(0, 1))).contains("--decimal-mark");
  }

  @Test
  void differentColumnsOfOneNameAreNumbered() {
    assertThat(open("id,age,age,arm,arm\nP1,50,old,A,A\nP2,20,young,B,B\n").columns())
        .containsExactly("id", "age#1", "age#2", "arm");
  }

  @Test
  void samplesAreJoinedToTheirPatientsInEitherOrder() {
    Path patients = write(folder, "p.txt", "PATIENT_ID\tOS\nA\t1\nB\t2\nC\t3\n");
    Path samples = write(folder, "s.txt", "SAMPLE_ID\tpatient_id\nB-1\tB\nA-1\tA\nA-2\tA\n");
    for (InputTable table : List.of(open(patients, samples), open(samples, patients))) {
      int sample = table.columns().indexOf("SAMPLE_ID");
      int time = table.columns().indexOf("OS");
      assertThat(
              IntStream.range(0, table.rows())
                  .mapToObj(row -> table.cells(sample).get(row) + "=" + table.text(row, time)))
          .containsExactlyInAnyOrder("A-1=1", "A-2=1", "B-1=2", "=3");
      assertThat(table.place(table.cells(sample).indexOf("B-1"), time))
          .endsWith("p.txt, line 3, column \"OS\"");
    }
  }

  @Test
  void tablesAreNeverJoinedByRowNumberOrAge() {
    Path one = write(folder, "a.csv", ",id,age\n1,A,50\n2,B,60\n");
    assertThat(
            refusal(() -> open(one, write(folder, "b.csv", ",id,age,arm\n1,X,50,d\n2,Y,60,p\n"))))
        .contains("share no ids");
    assertThat(open(one, write(folder, "c.csv", ",id,age\n1,C,70\n")).cells(1))
        .containsExactly("A", "B", "C");
  }

  @Test
  void aTableOfTooManyCellsIsRefused() {
    assertThat(refusal(() -> open(write(folder, "c.gz", (",".repeat(100_000) + "\n").repeat(61)))))
        .contains("limit of 6,000,000 cells");
  }
}
