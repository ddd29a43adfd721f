package odpscreen.io.format.delimited;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.choice.RepeatedSamples;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.engine.InMemory;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.match.KnownIds;
import odpscreen.io.match.PatientMatcher;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.TableJoin;
import odpscreen.io.table.Tables;
import odpscreen.io.text.CellText;
import odpscreen.io.text.TextRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Any bytes give a result or an input error, and nothing else. */
class FuzzTest {
  private static final Storage STORAGE = Matrices.inChunksOf(7);
  private static final int CASES = Integer.getInteger("fuzz.cases", 1500);

  private static final List<String> SEEDS =
      List.of(
          "gene,symbol,P1,P2,P3\ng1,A,1.5,NA,-2e3\n# note\n\"g,2\",B,0,1,2\ng3,C,4,5,6\n",
          "\"P1\" \"P2\" \"P3\"\n\"g1\" 1 2 3\n\"g\\\"2\" 4,5 5 6\n",
          "title;;\r\nid;arm;age\r\nP1;A;1,5\r\nP2;B;2.000\r\nP3;A;\r\n",
          "#1.3\n2\t2\t1\t1\nid\tsym\tP1\tP2\narm\t-666\tA\tB\ng1\tX\t1\t2\ng2\t-666\t3\t4\n",
          "#1.2\n1\t2\nName\tDescription\tP1\tP2\ng1\tna\t1\t2\n",
          "!Series_title\t\"x\"\n!Sample_geo_accession\t\"P1\"\t\"P2\"\n!Sample_characteristics_ch1\t\"arm: A\"\t\"age: 3\"\n!series_matrix_table_begin\n\"ID_REF\"\t\"P1\"\t\"P2\"\n1\t2\t3\n!series_matrix_table_end\n",
          "Hugo_Symbol\tEntrez_Gene_Id\tTCGA-AA-0001-01\tTCGA-AA-0001-11\nNA\t7\t1\t2\n",
          "TargetID\tP1.AVG_Beta\tP1.Detection Pval\tP2.AVG_Beta\tP2.Detection Pval\ncg1\t.1\t0\t.2\t0\n");
  private static final List<String> PIECES =
      List.of(
          "\"",
          "\"\"",
          "\n",
          "\r",
          "\t",
          ",",
          ";",
          " ",
          "#",
          "!",
          "\\",
          "-",
          ".",
          "e",
          "9",
          "999999999",
          "Inf",
          "NA",
          "\0",
          "\u00ff\u00fe",
          "\u00ef\u00bb\u00bf",
          "\u001f\u008b",
          "P1",
          "id");

  @TempDir Path folder;

  private static String damaged(Random random) {
    StringBuilder text = new StringBuilder(SEEDS.get(random.nextInt(SEEDS.size())));
    for (int edits = 1 + random.nextInt(6); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(random.nextBoolean() ? 3 : 200));
        case 1 -> text.setCharAt(at, (char) random.nextInt(256));
        case 2 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  @Test
  @Timeout(300)
  void damagedFiles() throws IOException {
    List<MatrixFormat> formats =
        List.of(
            new GeoFormat(),
            new GctFormat(),
            new CbioPortalFormat(),
            new IlluminaFormat(),
            new DelimitedFormat());

    Random random = new Random(4);
    int[] outcomes = new int[2];
    for (int i = 0; i < CASES; i++) {
      String text = damaged(random);
      Path path =
          Matrices.write(
              folder, i % 10 == 0 ? "m.gz" : "m", text.getBytes(StandardCharsets.ISO_8859_1));
      if (i % 20 == 0) {
        byte[] packed = Files.readAllBytes(path);
        packed[random.nextInt(packed.length)] ^= (byte) (1 << random.nextInt(8));
        Files.write(path, packed);
      }
      List<SourceFile> files = STORAGE.list(path.toString());
      MatrixRequest request =
          new MatrixRequest(
              InMemory.ONE_THREAD,
              STORAGE,
              "m",
              files,
              Matrices.spec(path),
              new KnownIds(List.of("P1", "P2")),
              new Warnings());
      boolean byPatient = i % 50 == 1;
      MatrixFormat forced = formats.get(random.nextInt(formats.size()));
      List<Runnable> readers =
          List.of(
              () ->
                  readMatrix(
                      byPatient
                          ? new PatientRowsFormat()
                          : formats.stream()
                              .filter(
                                  format -> format.recognises(FileHead.read(STORAGE, files.get(0))))
                              .findFirst()
                              .orElseThrow(),
                      request),
              () -> readMatrix(forced, request),
              () -> readTable(files.get(0)));
      for (Runnable reader : readers) {
        try {
          reader.run();
          outcomes[0]++;
        } catch (Exception e) {
          InputException fault =
              InputException.find(e)
                  .orElseThrow(() -> new AssertionError(Words.printable(text), e));
          assertThat(fault.getMessage()).doesNotContainPattern("\\p{Cntrl}");
          outcomes[1]++;
        }
      }
    }
    assertThat(outcomes[0]).isGreaterThan(CASES / 4);
    assertThat(outcomes[1]).isGreaterThan(CASES / 4);
  }

  private static void readMatrix(MatrixFormat format, MatrixRequest request) {
    Matrices.Read read = Matrices.read(format.open(request));
    assertThat(read.values().stream().flatMap(List::stream)).noneMatch(value -> value.isInfinite());
  }

  private static void readTable(SourceFile file) {
    InputTable table =
        Tables.ofText(
            TextRows.whole(
                STORAGE, TextFile.of(FileHead.read(STORAGE, file)), CellText.DEFAULT_CODE_PAGE),
            Options.DEFAULTS);
    IntStream.range(0, table.columns().size())
        .forEach(column -> ClinicalColumn.at(table, column).levels());
    TableJoin.of(
        table,
        Tables.of(
            List.of("id", "y"),
            new RawTable("other", "row", List.of(new RawTable.Line(1, List.of("P1", "1")))),
            false,
            Options.DEFAULTS),
        new Warnings());
    PatientMatcher.match(
        table,
        "m",
        List.of("P1", "p2", "g1", "TCGA-AA-0001-01"),
        null,
        new PatientMatcher.Rules(RepeatedSamples.FIRST, List.of(), OptionalInt.empty()),
        new Warnings());
  }
}
