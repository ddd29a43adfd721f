package odpscreen.io.format.genotype;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random hard calls, and writers of each format. A call of -1 is missing. */
record Genotypes(String prefix, List<String> samples, int[][] calls) {
  static Genotypes random(SplittableRandom random, int variants, int samples) {
    int[][] calls = new int[variants][];
    Arrays.setAll(calls, variant -> random.ints(samples, -1, 3).toArray());
    return new Genotypes("rs_", IntStream.range(0, samples).mapToObj(i -> "S" + i).toList(), calls);
  }

  /** The same calls under other names, with the samples back to front. */
  Genotypes reversed(String newPrefix) {
    int last = samples.size() - 1;
    return new Genotypes(
        newPrefix,
        IntStream.rangeClosed(0, last).mapToObj(i -> samples.get(last - i)).toList(),
        Arrays.stream(calls)
            .map(row -> IntStream.rangeClosed(0, last).map(i -> row[last - i]).toArray())
            .toArray(int[][]::new));
  }

  List<String> names() {
    return IntStream.range(0, calls.length).mapToObj(variant -> prefix + variant).toList();
  }

  double[][] values(int[] columns) {
    return Arrays.stream(calls)
        .map(
            row ->
                Arrays.stream(columns).mapToDouble(i -> row[i] < 0 ? Double.NaN : row[i]).toArray())
        .toArray(double[][]::new);
  }

  /** Writes the format that the name's ending asks for. */
  Path write(Path file) throws IOException {
    String name = file.getFileName().toString();
    switch (name.substring(name.indexOf('.'))) {
      case ".bed" -> {
        Files.write(file, bed());
        Files.writeString(
            file.resolveSibling(name.replace(".bed", ".bim")),
            lines(calls.length, v -> "1\t" + prefix + v + "\t0\t" + v + "\tA\tG"));
        Files.writeString(
            file.resolveSibling(name.replace(".bed", ".fam")),
            lines(samples.size(), this::pedigree));
      }
      case ".raw" -> Files.writeString(file, raw());
      case ".traw" -> Files.writeString(file, traw());
      case ".vcf" -> Files.writeString(file, vcf());
      default -> {
        try (OutputStream bgzf = new BlockCompressedOutputStream(file.toFile())) {
          bgzf.write(vcf().getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return file;
  }

  private byte[] bed() {
    BitSet bits = BitSet.valueOf(new byte[] {0x6c, 0x1b, 1});
    int width = (samples.size() + 3) / 4;
    for (int v = 0; v < calls.length; v++) {
      for (int i = 0; i < samples.size(); i++) {
        int bit = 8 * (3 + v * width) + 2 * i;
        bits.set(bit, calls[v][i] <= 0);
        bits.set(bit + 1, calls[v][i] == 0 || calls[v][i] == 1);
      }
    }
    return Arrays.copyOf(bits.toByteArray(), 3 + calls.length * width);
  }

  private String raw() {
    return "FID IID PAT MAT SEX PHENOTYPE"
        + join(calls.length, v -> " " + prefix + v + "_A")
        + "\r\n"
        + join(
            samples.size(), i -> pedigree(i) + join(calls.length, v -> " " + count(v, i)) + "\r\n");
  }

  private String traw() {
    return "CHR\tSNP\t(C)M\tPOS\tCOUNTED\tALT\t"
        + String.join("\t", samples)
        + "\n"
        + lines(
            calls.length,
            v ->
                "1\t"
                    + prefix
                    + v
                    + "\t0\t"
                    + v
                    + "\tA\tG"
                    + join(samples.size(), i -> "\t" + count(v, i)));
  }

  private String vcf() {
    List<String> spelled = List.of("./.", "0|0", "0/1", "1|1");
    return "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t"
        + String.join("\t", samples)
        + "\n"
        + lines(
            calls.length,
            v ->
                "1\t"
                    + v
                    + "\t"
                    + prefix
                    + v
                    + "\tG\tA\t.\t.\t.\tGT"
                    + join(samples.size(), i -> "\t" + spelled.get(calls[v][i] + 1)));
  }

  private String pedigree(int sample) {
    return "F " + samples.get(sample) + " 0 0 1 -9";
  }

  private String count(int variant, int sample) {
    return calls[variant][sample] < 0 ? "NA" : Integer.toString(calls[variant][sample]);
  }

  private static String lines(int count, IntFunction<String> line) {
    return join(count, i -> line.apply(i) + "\n");
  }

  private static String join(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
