package odpscreen.io.format;

import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Most tests of the formats run in memory. These run on Spark too, where all that a task captures
 * must be serialised, for the formats and flags that {@link EveryFormatTest} has no study of.
 */
class EnginesAgreeTest {
  @TempDir Path folder;

  /** Writes each file of {@code contents}, where ~ parts files, / lines and a comma cells. */
  private Path files(String contents) {
    String[] files = contents.split("~", -1);
    for (int file = 0; file < files.length; file++) {
      write(
          folder, "m/S" + file + ".txt", files[file].replace(',', '\t').replace('/', '\n') + "\n");
    }
    return folder.resolve("m");
  }

  private static void assertSame(Path matrix, String format, String... flags) {
    Opened inMemory = Opened.of(matrix, flags);
    Opened onSpark = Opened.onSpark(matrix, flags);
    assertThat(onSpark.matrix().format()).isEqualTo(format);
    ReadMatrix read = onSpark.read();
    ReadMatrix expected = inMemory.read();
    assertThat(read.patients()).isEqualTo(expected.patients());
    assertThat(read.labels()).isEqualTo(expected.labels());
    read.assertValues(expected.values());
    assertThat(onSpark.said()).isEqualTo(inMemory.said());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long             | sample,gene,value/A,g,1/B,g,2/A,h,3
          maf              | Hugo_Symbol,Variant_Classification,Tumor_Sample_Barcode/g,Silent,A/h,Splice_Site,B
          sample-files     | g,1/h,2~g,3/h,4
          maxquant         | Protein IDs,LFQ intensity A,LFQ intensity B,Reverse/Q1,1,0,/Q2,3,4,+
          patients-as-rows | patient,g1/P1,1/P2,2~patient,g2,g3/P2,4,6/P1,3,5
          """)
  void onAFormat(String format, String contents) {
    assertSame(files(contents), format);
  }

  @Test
  void onCodesAnnotationsAndLogCpm() {
    assertSame(
        files("FID,IID,PAT,MAT,SEX,PHENOTYPE,g_A,h_C/F,1,0,0,1,1,2,1"),
        "plink-raw",
        "annotation",
        write(folder, "a.csv", "name,note\ng,x\n").toString());
    assertSame(
        files("gene,P1,P2/g,-9,4/h,7,5/Total,7,9"),
        "delimited",
        "biomarker-missing",
        "-9",
        "transform",
        "log-cpm");
  }
}
