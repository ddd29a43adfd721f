package odpscreen.io.format.genotype;

import static odpscreen.io.format.ReadMatrix.fault;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.engine.Engine;
import odpscreen.engine.InMemory;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.format.Damage;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.ReadMatrix;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenotypeFormatsTest {
  private static final Path FROM_PLINK = Path.of("src/test/resources/odpscreen/io/format/genotype");
  private static final Map<String, MatrixFormat> FORMATS =
      Map.of(
          "bed",
          new BedFormat(),
          "raw",
          new RawFormat(),
          "traw",
          new TrawFormat(),
          "vcf",
          new VcfFormat(),
          "vcf.gz",
          new VcfFormat());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bed", "raw", "traw", "vcf", "vcf.gz"})
  void readsBackAnyChoiceOfSamplesFromFilesInAnyOrderOfSamples(String ending) throws IOException {
    SplittableRandom random = new SplittableRandom(ending.hashCode());
    for (int[] shape : new int[][] {{1, 1}, {64, 4}, {65, 7}, {2500, 30}}) {
      Genotypes study = Genotypes.random(random, shape[0], shape[1]);
      Genotypes second = study.reversed("other");
      Path files = Files.createTempDirectory(folder, "study");
      study.write(files.resolve("a." + ending));
      second.write(files.resolve("b." + ending));
      int[] columns = random.ints(shape[1], 0, shape[1]).distinct().toArray();

      Engine engine = shape[0] > 1000 ? Matrices.spark() : InMemory.ONE_THREAD;
      MatrixSource matrix = ReadMatrix.open(engine, FORMATS.get(ending), files);
      ReadMatrix read = ReadMatrix.of(matrix, columns);

      assertThat(matrix.patients()).isEqualTo(study.samples());
      assertThat(read.names())
          .isEqualTo(Stream.concat(study.names().stream(), second.names().stream()).toList());
      double[][] once = study.values(columns);
      read.assertValues(Stream.of(once, once).flatMap(Arrays::stream).toArray(double[][]::new));
    }
  }

  @Test
  void agreesWithPlinkOnValuesAndAlleles() {
    ReadMatrix vcf = read(FROM_PLINK.resolve("study.vcf"));
    ReadMatrix bed = read(FROM_PLINK.resolve("study.bed"));
    bed.assertValues(vcf.values());
    assertThat(bed.patients()).isEqualTo(vcf.patients());
    assertThat(bed.labels()).isEqualTo(fields(vcf, 0, 1, 2, 3, 4));

    // PLINK 2's text exports count REF.
    double[][] reference =
        Arrays.stream(vcf.values())
            .map(row -> Arrays.stream(row).map(count -> 2 - count).toArray())
            .toArray(double[][]::new);
    ReadMatrix raw = read(FROM_PLINK.resolve("study.raw"));
    ReadMatrix traw = read(FROM_PLINK.resolve("study.traw"));
    raw.assertValues(reference);
    traw.assertValues(reference);
    assertThat(raw.labels()).isEqualTo(fields(vcf, 0, 4, 3));
    assertThat(traw.labels()).isEqualTo(fields(vcf, 0, 1, 2, 4, 3));
  }

  @ParameterizedTest
  @CsvSource({"bed, plink-bed", "raw, plink-raw", "traw, plink-traw", "vcf, vcf"})
  void inspectKnowsEachByItsContent(String ending, String format) {
    CommandRun run =
        CommandRun.of("inspect", "--biomarkers", FROM_PLINK.resolve("study." + ending), "--json");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out().replaceAll("\\s", ""))
        .contains('"' + format + '"', "\"biomarkers\":6", "\"patients\":7");
  }

  @Test
  void famGivesFamilyIdsWhereTheyAreNeededAndItsCodesInWords() throws IOException {
    Path bed = study(2, 3).write(folder.resolve("s.bed"));
    Files.writeString(folder.resolve("s.fam"), "A 1 0 0 1 2\nB\t1 0 0 2 1\nB 2 0 0 0 0\n");
    MatrixSource matrix = ReadMatrix.open(new BedFormat(), bed);
    assertThat(matrix.patients()).containsExactly("A_1", "B_1", "B_2");
    assertThat(column(matrix, "sex")).containsExactly("male", "female", null);
    assertThat(column(matrix, "phenotype")).containsExactly("case", "control", null);

    Files.writeString(folder.resolve("s.fam"), "A 1 0 0 1 0.5\nB 2 0 0 2 -9\nB 3 0 0 0 0\n");
    assertThat(column(ReadMatrix.open(new BedFormat(), bed), "phenotype"))
        .containsExactly("0.5", null, "0");
  }

  @Test
  void rawLeavesOutDominanceColumnsAndKeepsDosages() throws IOException {
    Path raw =
        Files.writeString(
            folder.resolve("s.raw"),
            "FID IID PAT MAT SEX PHENOTYPE a_1_T a_1_HET b_0\nF 1 0 0 1 1 0.25 1 NA\n");
    ReadMatrix read = read(raw);
    assertThat(read.labels()).containsExactly(List.of("a_1", "T", ""), List.of("b", "", ""));
    read.assertValues(new double[] {0.25}, new double[] {Double.NaN});
  }

  @Test
  void refusesABedThatDisagreesWithItsCompanions() throws IOException {
    Path bed = study(200, 9).write(folder.resolve("s.bed"));
    Path bim = folder.resolve("s.bim");
    Files.writeString(bim, Files.readString(bim).replace("rs_150\t0", "rs_150"));
    assertThat(fault(() -> read(bed))).contains("s.bim, line 151: it has 5 fields, not 6");

    Files.write(bed, new byte[1], StandardOpenOption.APPEND);
    assertThat(fault(() -> read(bed)))
        .contains("604 bytes", "200 variants", "9 samples", "need 603");

    Files.delete(bim);
    assertThat(fault(() -> read(bed))).contains("needs \"s.bim\" beside it");

    Files.write(bed, new byte[] {0x6c, 0x1b, 0});
    assertThat(fault(() -> read(bed))).contains("sample-major");
  }

  @Test
  void refusesAFamThatLostASampleEvenWhereTheSizeStillFits() throws IOException {
    Path bed = study(50, 8).write(folder.resolve("s.bed"));
    Path fam = folder.resolve("s.fam");
    Files.write(fam, Files.readAllLines(fam).subList(1, 8));
    assertThat(fault(() -> read(bed))).contains("holds calls for more samples than the 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          traw | 1 x 0 9 A G 0 3      | line 1002, column "S1": "3.0" is not an allele count
          traw | 1 x 0 9 A G 0 AG     | line 1002, column "S1": "AG" is not an allele count
          traw | 1 x 0 9 A G 0        | line 1002: it has 7 fields, not 8
          traw | 1 x 0 9 A G 0 1 2    | line 1002: it has 9 fields, not 8
          raw  | F S9 0 0 1 1 -1      | line 4, column "rs_0": "-1.0" is not an allele count
          raw  | F S9 0               | line 4: it has 3 fields, not 1,006
          vcf  | 1 9 x G A . . . GT 0/2 0/0      | line 1003, column "S0": the GT "0/2" is not a genotype
          vcf  | 1 9 x G A . . . DS 0 Inf        | line 1003, column "S1": the DS "Inf" is not a dosage
          vcf  | 1 9 x G A . . . PL 0,9,9 0,9,9  | line 1003, column "FORMAT": "PL" has none of GT, DS, GP and HDS
          vcf  | 1 9 x G A . . . GT 0/0          | line 1003: it has 10 fields, not 11
          vcf  | 1 9 x G A . . . GT 0/0 0/0 0/0  | line 1003: it has 12 fields, not 11
          """)
  void namesTheLineColumnAndValueOfAFault(String ending, String line, String message)
      throws IOException {
    Path file = study(1000, 2).write(folder.resolve("s." + ending));
    Files.writeString(file, line.replace(' ', '\t'), StandardOpenOption.APPEND);
    assertThat(fault(() -> read(file))).contains("s." + ending + ", " + message);
  }

  @Test
  void refusesFilesWithOtherSamples() throws IOException {
    study(3, 4).write(folder.resolve("a.vcf"));
    study(3, 3).write(folder.resolve("b.vcf"));
    assertThat(fault(() -> ReadMatrix.of(new VcfFormat(), folder)))
        .contains("b.vcf lacks", "\"S3\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bed", "bim", "fam", "raw", "traw", "vcf"})
  void anyBytesGiveAResultOrAnInputError(String ending) throws IOException {
    String format = List.of("bim", "fam").contains(ending) ? "bed" : ending;
    Path file = study(4, 5).write(folder.resolve("s." + format));
    Path target = folder.resolve("s." + ending);
    byte[] whole = Files.readAllBytes(target);
    SplittableRandom random = new SplittableRandom(ending.hashCode());
    int refused = 0;
    for (int round = 0; round < 25; round++) {
      Files.write(target, Damage.of(whole, random));
      try {
        read(file);
      } catch (Exception failure) {
        assertThat(InputException.find(failure)).as(failure.toString()).isPresent();
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static Genotypes study(int variants, int samples) {
    return Genotypes.random(new SplittableRandom(1), variants, samples);
  }

  private static ReadMatrix read(Path file) {
    return ReadMatrix.of(FORMATS.get(file.getFileName().toString().split("\\.", 2)[1]), file);
  }

  private static List<List<String>> fields(ReadMatrix read, int... fields) {
    return read.labels().stream()
        .map(row -> Arrays.stream(fields).mapToObj(row::get).toList())
        .toList();
  }

  private static List<String> column(MatrixSource matrix, String name) {
    ClinicalTable table = matrix.clinical().orElseThrow();
    int column = table.columns().indexOf("plink_" + name);
    return IntStream.range(0, table.rows()).mapToObj(row -> table.text(row, column)).toList();
  }
}
