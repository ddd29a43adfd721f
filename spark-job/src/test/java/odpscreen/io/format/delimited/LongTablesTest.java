package odpscreen.io.format.delimited;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import odpscreen.data.tile.Status;
import odpscreen.io.format.Opened;
import odpscreen.io.format.ReadMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongTablesTest {
  private static final double NA = Double.NaN;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void turnsALargeTidyTableWhateverTheOrderOfItsRows(boolean shuffled) {
    Random random = new Random(3);
    double[][] values = new double[5][3000];
    List<String> rows = new ArrayList<>();
    for (int gene = 0; gene < values.length; gene++) {
      for (int patient = 0; patient < values[0].length; patient++) {
        values[gene][patient] = random.nextInt(50) == 0 ? NA : random.nextGaussian();
        if (!Double.isNaN(values[gene][patient])) {
          rows.add("g" + gene + ",P" + (1000 + patient) + "," + values[gene][patient] + "\n");
        }
      }
    }
    if (shuffled) {
      Collections.shuffle(rows, random);
    }
    Opened opened =
        Opened.of(write(folder, "m.csv", "gene,sample_id,expression\n" + String.join("", rows)));
    opened.read().assertValues(values);
    assertThat(opened.said())
        .contains("no row for " + (15_000 - rows.size()) + " of its 15,000 pairs");
  }

  @Test
  void keepsOlinksAssaysOfOneNameApart() {
    Opened opened =
        Opened.of(
            write(
                folder,
                "npx.csv",
                """
        SampleID;Index;OlinkID;Assay;AssayType;LOD;NPX
        A;1;OID1;IL6;assay;0.5;1.5
        B;2;OID1;IL6;assay;0.5;2.5
        A;1;OID2;IL6;assay;0.5;3.5
        B;2;OID2;IL6;assay;0.5;4.5
        A;1;OID3;Incubation control 1;inc_ctrl;0.5;1
        CONTROL_SAMPLE_AS 1;3;OID1;IL6;assay;0.5;8
        CONTROL_SAMPLE_AS 1;3;OID1;IL6;assay;0.5;9
        B;2;OID3;Incubation control 1;inc_ctrl;0.5;2
        """));
    assertThat(opened.read().labels().get(1)).containsExactly("IL6", "OID2", "assay");
    opened
        .read()
        .assertValues(new double[] {1.5, 2.5}, new double[] {3.5, 4.5}, new double[] {1, 2});
    assertThat(opened.namesWith(Status.NOT_A_BIOMARKER)).containsExactly("Incubation control 1");
  }

  @Test
  void asksWhichColumnHoldsTheValuesAndRefusesTwoVisits() {
    Path file =
        write(
            folder,
            "m.csv",
            "subject,gene,count,tpm\nA,g,1,5\nA,h,2,6\nB,g,3,7\nB,h,4,8\nTotal,,10,26\n");
    assertThat(refusal(() -> Opened.of(file))).contains("--long-columns gene,subject,VALUE");
    Opened.of(file, "long-columns", "gene,subject,TPM")
        .read()
        .assertValues(new double[] {5, 7}, new double[] {6, 8});
    assertThat(refusal(() -> Opened.of(file, "long-columns", "gene,subject,npx")))
        .contains("--long-columns \"npx\"");
    Path visits =
        write(folder, "v.csv", "USUBJID,AVISIT,PARAMCD,AVAL\nA,Baseline,ALT,1\nA,Week 4,ALT,2\n");
    assertThat(refusal(() -> Opened.of(visits).read()))
        .contains("\"ALT\", patient \"A\"", "two values", "before treatment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      patient,assay,g1,g2/A,chip,1,2/B,chip,3,4                      | patients-as-rows
      patient,assay,count,g1/A,chip,1,2/B,chip,3,4                   | patients-as-rows
      patient,visit,g1/A,pre,1/A,post,2/B,pre,3/B,post,4             | patients-as-rows
      id,gene,P1/p1,g,1/p1,g,2/p2,h,3                                | delimited
      subject,what,unit,x/A,a,mg,1/A,b,mg,2/A,c,mg,3/B,a,mg,4/B,b,mg,5| long
      USUBJID,LBTESTCD,LBSEQ,LBSTRESN/A,ALT,1,20/B,ALT,1,30          | long
      """)
  void tellsALongTableFromTheOthers(String rows, String format) {
    assertThat(Opened.of(write(folder, "m.csv", rows.replace('/', '\n') + "\n")).matrix().format())
        .isEqualTo(format);
  }

  @Test
  void aGeneOfAMafIsOneWhereItHasANonSilentVariant() {
    String rows =
        """
        Hugo_Symbol\tVariant_Classification\tTumor_Sample_Barcode
        TP53\tSilent\tA
        TP53\tMissense_Mutation\tA
        TP53\tFrame_Shift_Del\tA
        TP53\tIntron\tB
        KRAS\tSplice_Site\tB
        Unknown\tIGR\tC
        """;
    Opened opened = Opened.of(write(folder, "a.maf", "#version 2.4\n" + rows));
    assertThat(opened.read().names()).containsExactly("KRAS", "TP53");
    opened.read().assertValues(new double[] {0, 1, 0}, new double[] {1, 0, 0});
    assertThat(opened.said()).contains("can't be told from one who wasn't sequenced");
    Opened.of(write(folder, "b.maf", "#sequenced_samples: A B C D\n" + rows))
        .read()
        .assertValues(new double[] {0, 1, 0, 0}, new double[] {1, 0, 0, 0});
    assertThat(refusal(() -> Opened.of(write(folder, "c.maf", rows + "KRAS\tOdd\tA\n"))))
        .contains("line 8", "\"Odd\"");
  }

  @Test
  void anAbsentCopyNumberIsZeroOnlyWhereNoZeroIsListed() {
    String rows =
        "Hugo_Symbol\tEntrez_Gene_Id\tSample_Id\tValue\nMYC\t4609\tA\t2\nMYC\t4609\tB\t-1\n\t5728\tA\t-2\n";
    ReadMatrix sparse = Opened.of(write(folder, "a.txt", rows)).read();
    assertThat(sparse.names()).containsExactly("5728", "MYC");
    sparse.assertValues(new double[] {-2, 0}, new double[] {2, -1});
    Opened.of(write(folder, "b.txt", rows + "MYC\t4609\tC\t0\n"))
        .read()
        .assertValues(new double[] {-2, NA, NA}, new double[] {2, -1, 0});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ?.counts.txt.gz         | g1,@/g2,7/__no_feature,99
      ?ReadsPerGene.out.tab   | N_unmapped,9,9,9/g1,@,0,1/g2,7,0,1
      ?/quant.sf              | Name,Length,EffectiveLength,TPM,NumReads/g1,900,700.5,0.25,@/g2,800,600.5,0.75,7
      ?.star_gene_counts.tsv  | # gene-model: x/gene_id,gene_name,unstranded,stranded_first,tpm_unstranded/N_unmapped,,9,9,/g1,A,@,0,0.5/g2,B,7,1,0.5
      ?.txt                   | Geneid,Chr,Length,out.bam/g1,1,900,@/g2,1,800,7
      """)
  void readsAFileASample(String name, String content) {
    for (int sample = 1; sample <= 2; sample++) {
      write(
          folder,
          name.replace("?", "P-0" + sample),
          content.replace("@", "1" + sample).replace(',', '\t').replace('/', '\n') + "\n");
      write(folder, "P-0" + sample + "/logs/run.log", "All went well.\n");
    }
    ReadMatrix read = Opened.of(folder).read();
    assertThat(read.patients()).containsExactly("P-01", "P-02");
    assertThat(read.values()[read.names().indexOf("g1")]).containsExactly(11, 12);
    assertThat(read.values()[read.names().indexOf("g2")]).containsExactly(7, 7);
  }

  @Test
  void takesAnotherColumnOfEachSamplesFileAndASingleSample() {
    write(folder, "A/quant.sf", "Name\tLength\tTPM\tNumReads\ng\t900\t0.25\t4\n");
    ReadMatrix read = Opened.of(folder, "long-columns", "Name,file,TPM").read();
    assertThat(read.patients()).containsExactly("A");
    read.assertValues(new double[] {0.25});
  }
}
