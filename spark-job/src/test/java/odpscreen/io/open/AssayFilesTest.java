package odpscreen.io.open;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.patient.Cohort;
import odpscreen.data.tile.Status;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.Opened;
import odpscreen.testing.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each assay's files are read as their makers mean them. */
class AssayFilesTest {
  private static final String ADAT =
      """
   ^HEADER
   !Version|1.2
   ^COL_DATA
   !Name|SeqId|Target|Organism|Type
   ^ROW_DATA
   !Name|PlateId|SampleId|SampleType|NormScale_20|RowCheck
   ^TABLE_BEGIN
   |||||SeqId|10000-28|10001-7|2171-12|3000-1
   |||||Target|CRBB2|c-Raf|HCE|Fc_MOUSE
   |||||Organism|Human|Human||Mouse
   |||||Type|Protein|Protein|Hybridization Control Elution|Protein
   PlateId|SampleId|SampleType|NormScale_20|RowCheck
   Set 1|A|Sample|1.01|PASS||476.5|310.1|9|8
   Set 1|170|Calibrator|0.99|PASS||1|2|3|4
   Set 2|170|Calibrator|0.98|FLAG||1|2|3|4
   Set 2|B|Sample|2.9|FLAG||512|290.5|7|6
   """
          .replace('|', '\t');

  @TempDir Path folder;

  private Opened open(String text, String... flags) {
    return Opened.of(Matrices.write(folder, "x.txt", text), flags);
  }

  private String clinical(String text) {
    return Matrices.write(folder, "c.txt", text).toString();
  }

  private static Matrices.Read read(Opened opened) {
    return Matrices.read(opened.matrix());
  }

  private static Cohort cohort(Opened opened) {
    MatchedInputs inputs =
        MatchedInputs.match(opened.sources(), InputSpec.of(opened.options()), opened.warnings());
    return CohortBuilder.build(
        inputs.clinical(), inputs.patients(), opened.options(), opened.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void anAdatGivesItsPatientsProteinsBySeqId(String ending) {
    Opened adat = open(ADAT.replace("\n", ending));
    assertThat(read(adat).patients()).containsExactly("A", "B");
    assertThat(read(adat).labels().get(1)).containsExactly("10001-7", "c-Raf", "Protein", "Human");
    assertThat(read(adat).values())
        .hasSize(4)
        .startsWith(List.of(476.5, 512.0), List.of(310.1, 290.5));
    assertThat(adat.namesWith(Status.NOT_A_BIOMARKER)).containsExactly("2171-12", "3000-1");
    assertThat(adat.sources().clinical().columns()).contains("PlateId", "NormScale_20");
    assertThat(adat.said())
        .contains("less 2 rows whose SampleType is \"Calibrator\"", "--exclude-samples B.");
  }

  @Test
  void aDamagedAdatIsRefusedAtItsFault() {
    assertThat(
            Matrices.refusal(
                () ->
                    open(
                        ADAT.substring(
                            0,
                            ADAT.indexOf(
                                "PlateId\tSampleId\tSampleType\tNormScale_20\tRowCheck\nSet")))))
        .contains("x.txt", "is not whole");
    assertThat(Matrices.refusal(() -> read(open(ADAT.replace("290.5", "high")))))
        .contains("line 16", "10001-7");
  }

  @Test
  void anAdatThatRHasWrittenAsATableIsReadAlike() {
    Opened table =
        open(
            "PlateId,SampleId,SampleType,NormScale_20,seq.10000.28,seq.10001.7\nS1,A,Sample,1.1,4,5\nS1,Q,QC,1.2,1,1\nS1,B,Sample,0.9,6,7\n");
    assertThat(read(table).patients()).containsExactly("A", "B");
    assertThat(read(table).values()).containsExactly(List.of(4.0, 6.0), List.of(5.0, 7.0));
  }

  @Test
  void qiimesTableAndMetadataAreReadWithTheirDirectives() {
    String metadata =
        "A study\n# of 2020\n#SampleID\tarm\ty\tward\n#q2:types\tcategorical\tnumeric\tcategorical\n#q2:missing\t\tINSDC:missing\t\n#withdrawn\t1\t2\t3\n"
            + IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        "%d\t%d\t%s\t%d\n"
                            .formatted(
                                i + 1, i % 2, i == 8 ? "restricted access" : i * i + ".5", i % 3))
                .collect(Collectors.joining());
    Opened qiime =
        open(
            "# Constructed from biom file\n#OTU ID\t1\t2\t3\t4\t5\t6\t7\t8\t9\ttaxonomy\n206494\t6.0\t0.0\t1.0\t2.0\t3.0\t4.0\t5.0\t7.0\t8.0\tk__Bacteria; p__Firmicutes\n",
            "clinical",
            clinical(metadata),
            "treatment",
            "arm",
            "outcome",
            "y",
            "covariates",
            "ward");
    assertThat(read(qiime).labels())
        .containsExactly(List.of("206494", "k__Bacteria; p__Firmicutes"));
    assertThat(read(qiime).values().get(0)).startsWith(6.0, 0.0);
    assertThat(qiime.sources().clinical().rows()).isEqualTo(9);
    assertThat(cohort(qiime).patients().size()).isEqualTo(8);
    assertThat(cohort(qiime).covariateNames()).containsExactly("ward=1", "ward=2");
  }

  @Test
  void aDeconvolutionsFitIsNoBiomarkerThoughATextureOfThatNameIs() {
    String ids = clinical("id,arm\nA,1\nB,0\n");
    assertThat(
            open(
                    "Mixture,B cells,NK,P-value,Correlation,RMSE,Absolute score (sig.score)\nA,.4,.6,0,.3,1,2\nB,.3,.7,0,.2,.9,3\n",
                    "clinical",
                    ids)
                .namesWith(Status.NOT_A_BIOMARKER))
        .hasSize(4)
        .startsWith("P-value");
    assertThat(
            open("cell,A,B\nNK,.6,.7\nP.value,0,.1\nCorrelation,.3,.2\nRMSE,1,.9\n")
                .namesWith(Status.NOT_A_BIOMARKER))
        .containsExactly("P.value", "Correlation", "RMSE");
    assertThat(
            open("feature,A,B\nContrast,.6,.7\nCorrelation,.3,.2\n")
                .namesWith(Status.NOT_A_BIOMARKER))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "snp\tA\tB\tC\tD\nrs1\tCA\tCC\tCC\t--\nrs2\tTT\tGG\tGG\tTG\nrs3\tAA\tAA\t00\tAA\n",
        "id,race,rs1,rs2,rs3\nA,AA,C/A,T/T,A/A\nB,CA,C/C,G/G,A/A\nC,CA,C/C,G/G,NoCall\nD,AA,,G/T,A/A\n",
        "snp,sample_id,value\nrs1,A,AC\nrs1,B,CC\nrs1,C,CC\nrs2,A,TT\nrs2,B,GG\nrs2,C,GG\nrs2,D,GT\nrs3,A,AA\nrs3,B,AA\nrs3,D,AA\n"
      })
  void genotypesAsLettersCountTheRarerAllele(String text) {
    Opened letters = open(text, "clinical", clinical("id,arm\nA,1\nB,0\nC,1\nD,0\n"));
    assertThat(letters.matrix().genotypes()).isTrue();
    assertThat(read(letters).annotationColumns()).containsExactly("counted_allele", "other_allele");
    assertThat(read(letters).labels())
        .containsExactly(
            List.of("rs1", "A", "C"), List.of("rs2", "T", "G"), List.of("rs3", "", "A"));
    assertThat(read(letters).values())
        .containsExactly(
            List.of(1.0, 0.0, 0.0, NaN), List.of(2.0, 0.0, 0.0, 1.0), List.of(0.0, 0.0, NaN, 0.0));
  }

  @Test
  void lettersThatAreNoGenotypesOrHaveLevelsAreLeftAlone() {
    assertThat(read(open("snp,ref_alt,A,B\nrs1,C/A,0,1\nrs2,G/T,2,1\n")).patients())
        .containsExactly("A", "B");
    assertThat(read(open("snp,A,B,C\nrs1,BB,AB,BB\n", "biomarker-levels", "AA,AB,BB")).values())
        .containsExactly(List.of(2.0, 1.0, 2.0));
    assertThat(
            Matrices.refusal(
                () ->
                    read(
                        open(
                            "snp,A,B,C,D\nrs1,CA,CC,CC,AA\nrs2,CA,CC,CC,CAT\n",
                            "clinical",
                            clinical("id,arm\nA,1\nD,0\n")))))
        .contains("line 3", "is no genotype");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Label,drug,placebo,drug\n",
        "Class,1,0,1\n",
        "tissue,liver,liver,lung\nbatch,b1,b2,b2\n"
      })
  void rowsOfLabelsUnderTheHeaderAreSkippedAndNamed(String labels) {
    Opened labelled =
        open(
            "Sample,A,B,C\n" + labels + "g1,1.5,2.5,3\ng2,4,5,6.5\ng3,1,2,4\n",
            "clinical",
            clinical("id,arm\nA,1\nB,0\nC,1\n"));
    assertThat(read(labelled).names()).containsExactly("g1", "g2", "g3");
    assertThat(read(labelled).values().get(0)).containsExactly(1.5, 2.5, 3.0);
    assertThat(labelled.said()).contains("\"" + labels.split(",", -1)[0] + "\"", "skipped");
  }

  @Test
  void aPercentageIsItsNumber() {
    assertThat(
            read(open(
                    "patient,PDL1,Ki67\nA,28%,3\nB,<1%,4.5 %\nC,70.5%,9\n", "below-limit", "half"))
                .values())
        .containsExactly(List.of(28.0, 0.5, 70.5), List.of(3.0, 4.5, 9.0));
    assertThat(read(open("gene;A;B\ng1;28,5%;3%\n")).values()).containsExactly(List.of(28.5, 3.0));
  }

  @Test
  void idsAreFoundBehindAnotherColumn() {
    String table = "timepoint,record,g1,g2\nT0,40101,1.5,2\nT0,40102,2.5,3\nT0,40103,4,5\n";
    for (Opened opened :
        List.of(
            open(
                table,
                "clinical",
                clinical("study_id,record,arm\nS,40101,1\nS,40102,0\nS,40103,1\n")),
            open(table, "input-format", "patients-as-rows"))) {
      assertThat(read(opened).patients()).containsExactly("40101", "40102", "40103");
      assertThat(read(opened).names()).containsExactly("g1", "g2");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"90+", ">89", ">=90", "90 or older"})
  void aTopCodedAgeIsTheLeastThatItAllows(String oldest) {
    StudyTables study =
        new StudyTables(14)
            .column("arm", i -> i % 2)
            .column("y", i -> i * i % 9)
            .column("age", i -> i == 0 ? oldest : 60 + 2 * i)
            .column("purity", i -> i * i % 97 + "%")
            .biomarker("g", i -> i);
    Opened opened =
        Opened.of(
            study.writeMatrix(folder, "x.tsv"),
            "clinical",
            study.writeClinical(folder, "c.csv").toString(),
            "treatment",
            "arm",
            "outcome",
            "y",
            "covariates",
            "age,purity");
    double[][] covariates = cohort(opened).patients().covariates();
    assertThat(covariates[0]).startsWith(90, 62);
    assertThat(covariates[1]).startsWith(0, 1, 4);
    assertThat(opened.said()).contains("\"" + oldest + "\" was read as 90 for 1 row");
  }
}
