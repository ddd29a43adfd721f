package odpscreen.io.open;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.data.tile.Status;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Opened;
import odpscreen.io.format.ReadMatrix;
import odpscreen.testing.TestSpark;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as people and instruments save them, each with the values that they mean. */
class SavedMatricesTest {
  private static final double NA = Double.NaN;
  private static final String MAF =
      "Hugo_Symbol\tTumor_Sample_Barcode\tVariant_Classification\tMutation_Status\tFILTER\n";

  @TempDir Path folder;

  private Opened open(String text, String... flags) {
    return Opened.of(write(folder, "x.txt", text), flags);
  }

  private String clinical(String... ids) {
    return write(folder, "c.csv", "id,arm\n" + String.join(",1\n", ids) + ",0\n").toString();
  }

  private static List<String> matched(Opened opened) {
    return MatchedInputs.match(opened.sources(), InputSpec.of(opened.options()), opened.warnings())
        .patients()
        .stream()
        .filter(link -> link.whyUnmatched() == null)
        .map(link -> link.id() + "=" + opened.matrix().patients().get(link.matrixColumn()))
        .toList();
  }

  private static double[] row(double... values) {
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "GSM11, GSM11_a_B.CEL.gz, GSM112, GSM112.CEL",
    "1001.0, 1001, 1002.00, 1002",
    "1001, X1001.0, 100000, 1e+05"
  })
  void idsMatchAsFilesAndProgramsRespellThem(
      String id, String sample, String otherId, String otherSample) {
    assertThat(
            matched(
                open(
                    "gene," + otherSample + "," + sample + "\ng,1,2\n",
                    "clinical",
                    clinical(id, otherId))))
        .containsExactly(id + "=" + sample, otherId + "=" + otherSample);
  }

  @Test
  void aFractionIsNoWholeNumber() {
    assertThat(
            refusal(() -> matched(open("gene,1,2\ng,1,2\n", "clinical", clinical("1.5", "02.0")))))
        .contains("No patient id is in both");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gene,11,12,13", ",11,12,13", "11,12,13", "\"gene\",\"P1\",\"P2\",\"P3\""})
  void aHeaderThatStandsAgainIsPassedOver(String header) {
    open(header + "\na,1,2,3\nb,1,5,3\n" + header + "\nc,4,5,6\n")
        .read()
        .assertValues(row(1, 2, 3), row(1, 5, 3), row(4, 5, 6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gene,13,12,11", "gene,21,22,23"})
  void aSecondHeaderWithOtherColumnsIsRefused(String second) {
    assertThat(refusal(() -> open("gene,11,12,13\na,1,2,3\n" + second + "\nb,4,5,6\n").read()))
        .contains("line 3", "second header");
  }

  @Test
  void oneMeasureOfEachSampleIsChosen() {
    String text = "gene,S1_count,S1_tpm,S2_count,S2_tpm,S3_count,S3_tpm\ng,1,10,2,20,3,30\n";
    String ids = clinical("S1", "S2", "S3");
    assertThat(refusal(() -> matched(open(text, "clinical", ids))))
        .contains("--measure-suffix", "\"_count\"", "\"_tpm\"");

    ReadMatrix read = open(text, "measure-suffix", "tpm").read();
    assertThat(read.patients()).containsExactly("S1", "S2", "S3");
    read.assertValues(row(10, 20, 30));
    open("gene,n.S1,tpm.S1\ng,1,10\n", "measure-suffix", "tpm").read().assertValues(row(10));
    assertThat(refusal(() -> open(text, "measure-suffix", "_fpkm")))
        .contains("no sample", "S1_count");
  }

  @Test
  void theNamesMayBeInALaterColumn() {
    String text = ",gene,P1,P2\n1,ESR1,1,2\n3,ERBB2,3,4\n";
    assertThat(open(text).said()).contains("--name-column gene");

    Opened named = open(text, "name-column", "gene");
    assertThat(named.read().labels()).containsExactly(List.of("ESR1", "1"), List.of("ERBB2", "3"));
    named.read().assertValues(row(1, 2), row(3, 4));
    assertThat(named.said()).isEmpty();
    assertThat(
            open(
                    "#1.2\n1\t2\nName\tDescription\tP1\tP2\n1007_at\tDDR1\t1\t2\n",
                    "name-column",
                    "Description")
                .read()
                .names())
        .containsExactly("DDR1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gene,P1,P2\na,Mutant,wild-type\nb,NA,Mutant\n",
        "patient,a,b\nP1,Mutant,NA\nP2,wild-type,Mutant\n",
        "patient,gene,value\nP1,a,Mutant\nP2,a,wild-type\nP2,b,Mutant\n"
      })
  void wordsAreReadAsTheirLevelsInEveryLayout(String text) {
    String ids = clinical("P1", "P2");
    assertThat(refusal(() -> open(text, "clinical", ids).read())).contains("--biomarker-levels");
    open(text, "clinical", ids, "biomarker-levels", "Wild-type,Mutant")
        .read()
        .assertValues(row(1, 0), row(NA, 1));
  }

  @Test
  void minusOneAmongGenotypesIsNoticedButNotAmongDeepDeletions() {
    assertThat(open("snp,P1,P2,P3\na,0,-1,2\nb,1,0.4,0\n").said())
        .contains("--biomarker-missing=-1");
    assertThat(open("gene,P1,P2,P3\na,0,-1,2\nb,1,-2,0\n").said()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false"})
  void logsAreNotLoggedAgainInSilence(boolean concentrations, boolean warned) {
    Random random = new Random(1);
    String text =
        "gene"
            + IntStream.range(0, 50).mapToObj(i -> ",P" + i).collect(Collectors.joining())
            + IntStream.range(0, 30)
                .mapToObj(
                    row ->
                        "\ng"
                            + row
                            + IntStream.range(0, 50)
                                .mapToObj(
                                    i ->
                                        ","
                                            + (concentrations
                                                ? 2 * Math.exp(0.6 * random.nextGaussian())
                                                : 8 + random.nextGaussian()))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    assertThat(open(text, "transform", "log2").said().contains("--transform none"))
        .isEqualTo(warned);
  }

  @Test
  void excludedRowsAreNoBiomarkersAndLeaveTheTotals() {
    String text = "gene,P1,P2\nERCC1,10,30\nAFFX-BioB,90,5\nERCC-00002,7,7\nsex,F,M\n";
    String ids = clinical("P1", "P2");
    assertThat(open(text, "exclude-biomarkers", "sex", "clinical", ids).said())
        .contains("--exclude-biomarkers 'AFFX-*,ERCC-0*'")
        .doesNotContain("ERCC1");

    Opened cured =
        open(
            text,
            "exclude-biomarkers",
            "AFFX-*,ERCC-0*,sex,Sox*",
            "transform",
            "log-cpm",
            "clinical",
            ids);
    assertThat(cured.namesWith(Status.NOT_A_BIOMARKER))
        .containsExactly("AFFX-BioB", "ERCC-00002", "sex");
    assertThat(cured.read().values()[0][0])
        .isCloseTo(Math.log(10.5 / 11 * 1e6) / Math.log(2), within(1e-12));
    assertThat(cured.said()).contains("nothing out for \"Sox*\".").doesNotContain("AFFX");
  }

  @Test
  void oneVisitOfALongTableIsChosen() {
    String text =
        "patient,visit,analyte,value\nP1,week 4,a,9\nP1,Baseline,a,1\nP2,Baseline,a,2\nP2,week 4,b,haemolysed\n";
    assertThat(refusal(() -> open(text, "biomarker-missing", "haemolysed").read()))
        .contains("--biomarker-where visit=Baseline");
    open(text, "biomarker-where", "visit=baseline").read().assertValues(row(1, 2));
    assertThat(refusal(() -> open(text, "biomarker-where", "visit=day0")))
        .contains("no row", "\"week 4\"");
    assertThat(
            refusal(
                () ->
                    open(text, "biomarker-missing", "haemolysed", "clinical", clinical("P1", "P2"))
                        .sources()
                        .where(List.of("visit=baseline"))))
        .contains("--biomarker-where visit=baseline");
    assertThat(refusal(() -> open("gene,P1,P2\ng,1,2\n", "biomarker-where", "gene=g")))
        .contains("was read as delimited");
  }

  @Test
  void inAdamTheSubjectIsThePatientAndNeverADate() {
    String adsl =
        write(
                folder,
                "adsl.csv",
                "USUBJID,RFICDT\nS-1,2019-01-01\nS-2,2019-01-02\nS-3,2019-01-03\n")
            .toString();
    ReadMatrix read =
        open(
                "USUBJID,PARAMCD,ADT,AVAL\nS-1,ALB,2019-01-01,1\nS-1,ALT,2019-01-02,2\nS-2,ALB,2019-01-03,3\n",
                "clinical",
                adsl)
            .read();
    assertThat(read.patients()).containsExactly("S-1", "S-2");
    read.assertValues(row(1, 3), row(2, NA));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "zstd"})
  void xzAndZstandardAreReadAndTheirDamageIsRefused(String codec) throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String part : List.of("gene,P1,P2\na,1,2\n", "b,3,4\n")) {
      try (OutputStream stream =
          new CompressorStreamFactory().createCompressorOutputStream(codec, packed)) {
        stream.write(part.getBytes(StandardCharsets.UTF_8));
      }
    }
    Opened.of(write(folder, "x", packed.toByteArray())).read().assertValues(row(1, 2), row(3, 4));
    for (int lost = 1; lost < 14; lost++) {
      Path cut = write(folder, "x", Arrays.copyOf(packed.toByteArray(), packed.size() - lost));
      assertThat(refusal(() -> Opened.of(cut).read())).contains("Copy or download it again");
    }
  }

  private Opened vcf(String chromosome, String format, String calls, String... flags) {
    return open(
        "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tA\tB\tC\n"
            + chromosome
            + "\t5\tv\tA\tG\t.\t.\t.\t"
            + format
            + "\t"
            + calls.replace(' ', '\t')
            + "\n",
        flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; GT:DP:GQ;    0/0:0:0 0/0:0:99 0/1:0:0;                  NaN 0 1
          1; GT:AD;       0/0:0,0 0/0:10,0 0|0:0,0;                  NaN 0 NaN
          1; GT:DP:GQ:DS; 0/0:0:0:0.25 0/0:0:0:. 0/0:9:.:.;          0.25 NaN 0
          1; GT:HDS;      1|1:0.5,0.75 0|1:.,. 0|0:0,0.25;           1.25 1 0.25
          X; HDS;         0.5,0.75 0.25 0.25,.;                      1.25 0.5 0.5
          X; GT:DS;       .:0.75 ./.:0.75 .:.;                       1.5 0.75 NaN
          1; GT:DS;       .:1.5 .:0.75 0/1:1;                        1.5 0.75 1
          """)
  void aCallIsWhatItsFieldsShow(String chromosome, String format, String calls, String values) {
    vcf(chromosome, format, calls, "haploid", "diploid")
        .read()
        .assertValues(Stream.of(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void mergedSingleSamplesHaveNoReferenceCalls() {
    assertThat(vcf("1", "GT", "0/1 ./. 1/1").said()).contains("--missing-calls reference");
    assertThat(vcf("1", "GT", "0/1 ./. 0/0").said()).isEmpty();
    vcf("1", "GT", "./1 ./. 1/1", "missing-calls", "reference").read().assertValues(row(1, 0, 2));
  }

  @Test
  void aMutationCountsByAnyOfItsClassesAndByItsStatus() {
    String text =
        "## a long preamble from the annotator\n".repeat(5000)
            + MAF
            + """
            A,P1,Splice_Region;Missense_Mutation,Somatic,PASS
            A,P2,Splice_Region&Intron,Somatic,PASS
            A,P3,Missense_Mutation,LOH,PASS
            B,P1,ITD,Somatic,.
            B,P2,Nonsense_Mutation,Germline,PASS
            B,P3,Nonsense_Mutation,Somatic,weak_evidence
            """
                .replace(',', '\t');
    open(text).read().assertValues(row(1, 0, 0), row(1, 1, 1));
    assertThat(open(text).said())
        .contains(
            "1 row (\"LOH\") did not count",
            "--biomarker-where Mutation_Status=Somatic",
            "--biomarker-where FILTER=. --biomarker-where FILTER=PASS");
    open(text, "biomarker-where", "FILTER=.,PASS").read().assertValues(row(1, 0, 0), row(1, 1, 0));
    open(text, "biomarker-where", "Mutation_Status=Germline").read().assertValues(row(0, 1, 0));
  }

  @Test
  void theGdcsManifestAndLogsArePassedOver() {
    for (String sample : List.of("P1", "P2")) {
      write(
          folder,
          "mafs/" + sample + "/calls.maf",
          MAF
              + "A\t"
              + sample
              + "\t"
              + (sample.equals("P1") ? "Silent" : "ITD")
              + "\tSomatic\tPASS\n");
      write(
          folder,
          "counts/" + sample + "/a.star_gene_counts.tsv",
          "gene_id\tunstranded\ng\t" + sample.substring(1) + "\n");
      write(
          folder,
          "counts/" + sample + "/logs/a.star_gene_counts.tsv.parcel",
          new byte[] {(byte) 0x80, 3, 0, 0});
    }
    write(folder, "mafs/MANIFEST.txt", "id\tfilename\nP1\tcalls.maf\n");

    Opened.of(folder.resolve("mafs")).read().assertValues(row(0, 1));
    Opened.of(folder.resolve("counts")).read().assertValues(row(1, 2));
  }

  private static String rcc(String id, int count) {
    return "<Header>\nFileVersion,1.7\n</Header>\n\n<Sample_Attributes>\nID,"
        + id
        + "\n</Sample_Attributes>\n<Lane_Attributes>\nID,7\n</Lane_Attributes>\n<Code_Summary>\nCodeClass,Name,Accession,Count\nPositive,POS_A(128),E1,9000\nEndogenous,CD8A,NM_1,"
        + count
        + "\nHousekeeping,ACTB,NM_2,50\n</Code_Summary>\n<Messages>\n</Messages>\n";
  }

  @Test
  void anRccFileIsASampleByItsIdOrItsName() {
    write(folder, "rcc/run_01.RCC", rcc("P2", 20));
    write(folder, "rcc/run_02.RCC", rcc("P1", 10));
    Opened byId = Opened.of(folder.resolve("rcc"), "clinical", clinical("P1", "P2"));
    byId.read().assertValues(row(50, 50), row(10, 20), row(9000, 9000));
    assertThat(byId.namesWith(Status.NOT_A_BIOMARKER)).containsExactly("POS_A(128)");
    assertThat(
            Opened.of(folder.resolve("rcc"), "clinical", clinical("run_01", "run_02"))
                .read()
                .values()[1])
        .containsExactly(20, 10);

    write(folder, "rcc/run_02.RCC", rcc("P1", 10).replaceFirst("(?s)Housekeeping.*", ""));
    assertThat(refusal(() -> Opened.of(folder.resolve("rcc"))))
        .contains("run_02.RCC is not a whole RCC file");
  }

  @Test
  void olinksLimitsPlatesAndControlsAreNoData() {
    ReadMatrix wide =
        open("""
            Trial;Olink NPX Signature;;;
            NPX data;;;;
            Panel;Inflammation;Inflammation;Inflammation;Inflammation
            Assay;IL8;IL6;Plate ID;QC Deviation from median
            Uniprot ID;P10145;P05231;;Inc Ctrl
            OlinkID;OID00471;OID00482;;

            P1;5,5;No Data;plate1;0,02
            P2;6,25;3;plate1;-0,1
            CONTROL_SAMPLE_1;1;1;plate1;0

            LOD;1,3;1,6;;
            Missing Data freq.;0%;2%;;
            """)
            .read();
    assertThat(wide.patients()).containsExactly("P1", "P2");
    assertThat(wide.labels().get(0)).containsExactly("IL6", "OID00482", "P05231", "Inflammation");
    wide.assertValues(row(NA, 3), row(5.5, 6.25));

    assertThat(
            open("SampleID,SampleType,OlinkID,Assay,NPX\nP1,SAMPLE,OID1,IL6,1\nPC1,PLATE_CONTROL,OID1,IL6,2\n")
                .read()
                .patients())
        .containsExactly("P1");
  }

  @Test
  void aParquetTableIsChosenFromAndReadAsTextIs() {
    Dataset<Row> rows =
        TestSpark.session()
            .sql(
                "select * from values ('a','P1','baseline','<6.5'), ('a','P2','baseline','7'), ('a','P1','week4','9') as t(biomarker, patient, visit, value)");
    rows.write().parquet(folder.resolve("long").toString());
    assertThat(refusal(() -> Opened.onSpark(folder.resolve("long"), "below-limit", "limit").read()))
        .contains("--biomarker-where visit=baseline");
    Opened.onSpark(
            folder.resolve("long"), "below-limit", "limit", "biomarker-where", "visit=baseline")
        .read()
        .assertValues(row(6.5, 7));
  }
}
