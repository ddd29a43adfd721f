package odpscreen.io.format.genotype;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.tribble.readers.LineIteratorImpl;
import htsjdk.tribble.readers.SynchronousLineReader;
import htsjdk.variant.variantcontext.Allele;
import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.vcf.VCFCodec;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.io.format.Damage;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.text.LineFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantLinesTest {
  private static final String[] SAMPLES = {"a", "b", "c"};
  private static final CallColumns COLUMNS = CallColumns.of(List.of(SAMPLES), new int[] {0, 1, 2});

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          T   ; GT       ; 0/0 1|0 1/1              ; [0.0, 1.0, 2.0]
          T   ; GT       ; ./. ./1 .                ; [NaN, NaN, NaN]
          T   ; GT       ; 0 1 |1|0                 ; [0.0, 1.0, 1.0]
          T,G ; GT       ; 1|2 0/2 0/0              ; [2.0, 1.0, 0.0]
          .   ; GT       ; 0/0 0|0 ./.              ; [0.0, 0.0, NaN]
          T   ; GT:DS    ; 1|0:1.126 0/1 1/1:.      ; [1.126, 1.0, 2.0]
          T   ; GT:GQ:DS ; ./.:3:5e-1 0/0:9 0/0::2  ; [0.5, 0.0, 2.0]
          T,G ; DS       ; 0.5,1 0,0 .,.            ; [1.5, 0.0, NaN]
          """)
  void vcfCountsWhatIsNotRefByDosageWhereThereIsOne(
      String alt, String format, String fields, String expected) {
    double[] values =
        parsed(("1 5 . A " + alt + " . . . " + format + " " + fields).replace(' ', '\t')).numbers();
    assertThat(Arrays.toString(values)).isEqualTo(expected);
  }

  @Test
  void vcfNamesAVariantWithNoIdAndKeepsAFilteredOne() {
    assertThat(parsed("X\t5\t.\tA\tT,G\t3\tq10\t.\tGT\t0\t1\t2\r\n").texts())
        .containsExactly("X:5:A:T,G", "X", "5", "T,G", "A", "q10");
  }

  @Test
  void vcfAgreesWithHtsjdk() {
    VCFCodec codec = new VCFCodec();
    codec.readActualHeader(
        new LineIteratorImpl(
            new SynchronousLineReader(
                new StringReader(
                    "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\tc\n"))));
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 2000; round++) {
      String line = vcfLine(random);
      double[] values = parsed(line).numbers();
      double[] expected =
          codec.decode(line).getGenotypes().stream().mapToDouble(VariantLinesTest::count).toArray();
      assertThat(Arrays.toString(values)).as(line).isEqualTo(Arrays.toString(expected));
    }
  }

  @Test
  void anyBytesGiveVariantsOrAFaultOfALine() {
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int round = 0; round < 40_000; round++) {
      boolean vcf = round % 2 == 0;
      String text =
          vcf
              ? vcfLine(random) + "\n" + vcfLine(random)
              : "1 a 0 5 A G 0 NA 1.5\n2 b 0 6 A G 2 1 0\n";
      byte[] damaged = Damage.of(text.getBytes(StandardCharsets.UTF_8), random);
      RowCursor lines =
          vcf ? new VcfLines(damaged, COLUMNS, false, false) : TrawFormat.rows(damaged, COLUMNS);
      try {
        while (lines.nextRow()) {
          lines.parse();
          assertThat(
                  Arrays.stream(lines.numbers())
                      .anyMatch(value -> value < 0 || Double.isInfinite(value)))
              .isFalse();
        }
      } catch (LineFault fault) {
        refused++;
      }
    }
    assertThat(refused).isBetween(4_000, 36_000);
  }

  private static double count(Genotype genotype) {
    Object dosage = genotype.getExtendedAttribute("DS", ".");
    if (!dosage.equals(".")) {
      return Arrays.stream(dosage.toString().split(",", -1))
          .mapToDouble(Double::parseDouble)
          .reduce(0, Double::sum);
    }
    return genotype.getAlleles().stream().anyMatch(Allele::isNoCall)
        ? Double.NaN
        : (double) genotype.getAlleles().stream().filter(Allele::isNonReference).count();
  }

  private static String vcfLine(SplittableRandom random) {
    int alternatives = random.nextInt(4) == 0 ? random.nextInt(2, 13) : 1;
    List<String> keys = List.of("GT", "DP", "DS").subList(0, random.nextInt(1, 4));
    StringBuilder line =
        new StringBuilder("1\t5\t.\tA\t")
            .append(
                IntStream.rangeClosed(1, alternatives)
                    .mapToObj("T"::repeat)
                    .collect(Collectors.joining(",")))
            .append("\t.\t.\t.\t")
            .append(String.join(":", keys));
    for (int sample = 0; sample < SAMPLES.length; sample++) {
      String call =
          random
              .ints(random.nextInt(5) == 0 ? random.nextInt(1, 4) : 2, -1, alternatives + 1)
              .mapToObj(allele -> allele < 0 ? "." : Integer.toString(allele))
              .collect(Collectors.joining(random.nextBoolean() ? "/" : "|"));
      String dosage =
          random.nextInt(5) == 0
              ? "."
              : random
                  .ints(alternatives, 0, 2000 / alternatives)
                  .mapToObj(part -> Double.toString(part / 1000.0))
                  .collect(Collectors.joining(","));
      line.append('\t')
          .append(
              String.join(
                  ":", List.of(call, "12", dosage).subList(0, random.nextInt(keys.size()) + 1)));
    }
    return line.toString();
  }

  private static RowCursor parsed(String line) {
    RowCursor row = new VcfLines(line.getBytes(StandardCharsets.UTF_8), COLUMNS, false, false);
    assertThat(row.nextRow()).isTrue();
    row.parse();
    return row;
  }
}
