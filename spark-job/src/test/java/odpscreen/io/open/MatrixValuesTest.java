package odpscreen.io.open;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.data.tile.Status;
import odpscreen.io.format.Opened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a matrix's cells and rows mean, beyond their plain numbers. */
class MatrixValuesTest {
  private static final double NA = Double.NaN;

  @TempDir Path folder;

  private static Path resource(String name) throws Exception {
    return Path.of(MatrixValuesTest.class.getResource(name).toURI());
  }

  @Test
  void logCpmIsVoomsOverTheRowsThatAreBiomarkers() throws Exception {
    Path counts =
        write(
            folder,
            "counts.tsv",
            Files.readString(resource("counts.tsv"))
                + "__no_feature\t9000\t70\t1\t5\t800\nunread\t0\t0\t0\t0\t0\n");
    Opened opened = Opened.of(counts, "transform", "log-cpm");
    double[][] ours = opened.read().values();
    double[][] voom = Opened.of(resource("voom.tsv")).read().values();
    assertThat(voom).hasDimensions(12, 5);
    for (int row = 0; row < voom.length; row++) {
      assertThat(ours[row]).containsExactly(voom[row], within(1e-10));
    }
    assertThat(opened.read(3).values()[4]).containsExactly(ours[4][3]);
    assertThat(opened.namesWith(Status.CONSTANT)).containsExactly("unread");
    assertThat(opened.namesWith(Status.NOT_A_BIOMARKER)).containsExactly("__no_feature");
  }

  @Test
  void logCpmRefusesWhatIsNoCount() {
    Path coded = write(folder, "a.csv", "gene,P1,P2\ng,-999,4\nh,0,5\n");
    assertThat(refusal(() -> Opened.of(coded, "transform", "log-cpm").read()))
        .contains("\"g\" has -999", "--biomarker-missing");
    assertThat(
            refusal(
                () -> Opened.of(coded, "transform", "log-cpm", "biomarker-missing", "-999").read()))
        .contains("no counts at all for \"P1\"");
    assertThat(
            Opened.of(write(folder, "b.csv", "gene,P1,P2\ng,7.25,4.5\n"), "transform", "log-cpm")
                .said())
        .contains("logs already");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gene,P1,P2,P3\ng,-999.0,nd,1\nh,#DIV/0!,None,-99\n",
        "patient,g,h\nP1,-999,#DIV/0!\nP2,ND,None\nP3,1,-99\n",
        "sample,gene,value\nP1,g,-999\nP2,g,ND\nP3,g,1\nP1,h,#DIV/0!\nP2,h,None\nP3,h,-99\n"
      })
  void codesAreMissingInEveryLayout(String text) {
    Opened.of(write(folder, "m.csv", text), "biomarker-missing", "-999,ND")
        .read()
        .assertValues(new double[] {NA, NA, 1}, new double[] {NA, NA, -99});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gene,P1,P2\ng,<6.5,< 3\nh,<LOD,7\n", "patient;g;h\nP1;<6,5;BLQ\nP2;<3;7\n"})
  void valuesBelowALimitNeedTheFlag(String text) {
    Path file = write(folder, "m.csv", text);
    assertThat(refusal(() -> Opened.of(file).read()))
        .contains("line 2", "--below-limit")
        .doesNotContain("write NA");
    Opened.of(file, "below-limit", "limit")
        .read()
        .assertValues(new double[] {6.5, 3}, new double[] {NA, 7});
    Opened.of(file, "below-limit", "half")
        .read()
        .assertValues(new double[] {3.25, 1.5}, new double[] {NA, 7});
    Opened.of(file, "below-limit", "missing")
        .read()
        .assertValues(new double[] {NA, NA}, new double[] {NA, 7});
  }

  @Test
  void aValueAboveALimitIsTheLimit() {
    Opened.of(write(folder, "m.csv", "gene,P1,P2\ng,>100,<2\n"), "below-limit", "half")
        .read()
        .assertValues(new double[] {100, 1});
  }

  @Test
  void halfOfANegativeLimitIsRefused() {
    assertThat(
            refusal(
                () ->
                    Opened.of(
                            write(folder, "m.csv", "gene,P1,P2\ng,<-2,1\n"), "below-limit", "half")
                        .read()))
        .contains("log scale");
  }

  @Test
  void summaryRowsHaveAStatusAndDatesAWarning() {
    String rows =
        Stream.of(
                "N_unmapped", "Total", "Total cholesterol", "2-Sep", "Oct-4", "2021-03-01", "SUMO1")
            .map(name -> name + ",1,2\n")
            .collect(Collectors.joining());
    Opened opened =
        Opened.of(
            write(folder, "m.csv", "gene,P1,P2\n" + rows),
            "annotation",
            write(folder, "a.csv", "gene,note\nSUMO1,x\n").toString());
    assertThat(opened.namesWith(Status.NOT_A_BIOMARKER)).containsExactly("N_unmapped", "Total");
    assertThat(opened.said())
        .contains("not_a_biomarker: 2 rows", "spreadsheet", "2 rows (\"2-Sep\", \"2021-03-01\")");
    assertThat(Opened.of(write(folder, "n.csv", "gene,P1,P2\nTP53,1,2\n44256,1,2\n")).said())
        .contains("spreadsheet");
    assertThat(Opened.of(write(folder, "o.csv", "gene,P1,P2\n7157,1,2\n44256,1,2\n")).said())
        .isEmpty();
  }

  @Test
  void readsMaxQuantsPreferredColumnsWithZeroAsMissing() {
    Opened opened =
        Opened.of(
            write(
                folder,
                "proteinGroups.txt",
                """
        Protein IDs,Gene names,Score,Intensity,Intensity A,Intensity B,Identification type A,LFQ intensity A,LFQ intensity B,Reverse,Potential contaminant
        Q1,G1,3,30,10,20,By MS/MS,11,0,,
        Q2,,3,70,30,40,By MS/MS,31,41,+,
        Q3,G3,3,70,30,40,By MS/MS,51,61,,+
        """));
    assertThat(opened.matrix().patients()).containsExactly("LFQ intensity A", "LFQ intensity B");
    assertThat(opened.matrix().annotationColumns())
        .containsExactly("Gene names", "Reverse", "Potential contaminant");
    assertThat(opened.read().values()[0]).containsExactly(11, NA);
    assertThat(opened.namesWith(Status.NOT_A_BIOMARKER)).containsExactly("Q2", "Q3");
  }

  @Test
  void findsTheNamesInALaterColumn() {
    String clinical = write(folder, "c.csv", "id,arm\nP1,a\nP2,b\n").toString();
    Path last = write(folder, "m.csv", "P1,P2,gene\n1.5,2,g\n3,4,h\n");
    for (Opened opened :
        List.of(
            Opened.of(last),
            Opened.of(last, "clinical", clinical),
            Opened.of(
                write(folder, "n.csv", "P1,what,P2\n1.5,g,2\n3,h,4\n"), "clinical", clinical))) {
      assertThat(opened.read().names()).containsExactly("g", "h");
      opened.read().assertValues(new double[] {1.5, 2}, new double[] {3, 4});
    }
  }
}
