package odpscreen.io.format.genotype;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.io.format.Opened;
import odpscreen.io.format.ReadMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which alleles count, and for how much. */
class AllelesTest {
  @TempDir Path folder;

  /** Each line is ALT, FORMAT and two samples' fields. */
  private Path vcf(String... lines) {
    return write(
        folder,
        "g.vcf",
        ("##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT A B\n"
                + Stream.of(lines)
                    .map(line -> "X 1 v A " + line.replaceFirst(" ", " . . . ") + "\n")
                    .collect(Collectors.joining()))
            .replace(' ', '\t'));
  }

  @Test
  void probabilitiesGiveTheExpectedDosageUnlessThereIsADosage() {
    double[][] values =
        Opened.of(
                vcf(
                    "G GT:GP 0/1:0.125,0.5,0.375 1/1:.",
                    "G GP 0,10,20 0,0,0",
                    "G,T GP 0,0.25,0,0.25,0.25,0.25 1,0,0,0,0,0",
                    "G GT:DS:GP 0/1:0.9:0,0,1 0/0:.:0.5,0.5,0"))
            .read()
            .values();
    assertThat(values[0]).containsExactly(1.25, 2);
    assertThat(values[1][0]).isCloseTo((0.1 + 2 * 0.01) / 1.11, within(1e-12));
    assertThat(values[1][1]).isNaN();
    assertThat(values[2]).containsExactly(1.5, 0);
    assertThat(values[3]).containsExactly(0.9, 0.5);
    assertThat(refusal(() -> Opened.of(vcf("G GP 1,0,0,0 1,0,0")).read()))
        .contains("line 3", "4 values");
  }

  @Test
  void aStarIsNoAlternativeAllele() {
    ReadMatrix read =
        Opened.of(vcf("G,* GT 1/2 2/2", "*,G GT 0/1 1|2", "G,* DS 0.5,1 1,0.25")).read();
    read.assertValues(new double[] {1, 0}, new double[] {0, 1}, new double[] {0.5, 1});
    assertThat(read.labels().get(1).get(3)).isEqualTo("G");
  }

  @Test
  void haploidCallsAreWarnedOfUntilTheUserChooses() {
    Path file = vcf("G GT 1 0/1", "G GT:DS 1:0.75 0/1:0.75", "G GP 0.5,0.5 0,1,0", "G GT . 1/1");
    Opened.of(file)
        .read()
        .assertValues(
            new double[] {1, 1},
            new double[] {0.75, 0.75},
            new double[] {0.5, 1},
            new double[] {Double.NaN, 2});
    Opened.of(file, "haploid", "diploid")
        .read()
        .assertValues(
            new double[] {2, 1},
            new double[] {1.5, 0.75},
            new double[] {1, 1},
            new double[] {Double.NaN, 2});
    assertThat(Opened.of(file).said()).contains("3 rows", "--haploid diploid");
    assertThat(Opened.of(file, "haploid", "single").said()).isEmpty();
  }

  @Test
  void aBimMayLackItsCentimorgansAndSkipAVariant() {
    write(folder, "g.fam", "F A 0 0 1 -9\nF B 0 0 2 -9\n");
    write(folder, "g.bim", "1 a 10 A G\n1 b -20 A G\n1 c 30 T C\n");
    Opened opened =
        Opened.of(write(folder, "g.bed", new byte[] {0x6c, 0x1b, 1, 0b1000, 0, 0b0011}));
    assertThat(opened.read().labels())
        .containsExactly(List.of("a", "1", "10", "A", "G"), List.of("c", "1", "30", "T", "C"));
    opened.read().assertValues(new double[] {2, 1}, new double[] {0, 2});
    assertThat(opened.said()).contains("1 variant a negative position");
  }
}
