package odpscreen.integration;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** The simulated studies that the jobs read, made once. */
final class Inputs {
  static final String BAD_LINE = "line 2400";
  static final String BAD_VALUE = "twelve";

  private static final int VARIANTS = 5000;

  /** PLINK's two bits for 2, 1 and 0 copies of the first allele. */
  private static final int[] CALLS = {0b00, 0b10, 0b11};

  private static final String PLAN =
      """
      biomarkers: text/biomarkers.tsv
      clinical: [text/clinical.csv, sites.csv]
      treatment: arm
      knots: 20
      endpoints:
        survival: {time: time, event: event}
        size: {outcome: z2}
      cohorts:
        first: {where: site=site0}
        second: {where: [site=site1, site=site2]}
      """;

  private static boolean made;

  private Inputs() {}

  static synchronized Path directory() throws IOException, InterruptedException {
    Path in = Project.WORK.resolve("in");
    if (!made) {
      Job.SIMULATE.runLocally(in, in.resolve("text"));
      Job.SIMULATE_PARQUET.runLocally(in, in.resolve("parquet"));
      List<String[]> matrix =
          Files.readAllLines(in.resolve("text/biomarkers.tsv")).stream()
              .map(line -> line.split("\t", -1))
              .toList();
      writeTransposed(matrix, in.resolve("wide.csv.gz"));
      List<String> patients = List.of(matrix.get(0)).subList(1, matrix.get(0).length);
      writePlink(patients, Files.createDirectories(in.resolve("plink")));
      writeGeneSets(in.resolve("plink/sets.gmt"));
      writeSites(patients, in.resolve("sites.csv"));
      Files.writeString(in.resolve("plan.yaml"), PLAN);
      Job.RULE.runLocally(in, in.resolve("rule"));
      made = true;
    }
    return in;
  }

  /** The text study, with a word in place of a number far down its matrix. */
  static Path withBadCell() throws IOException, InterruptedException {
    Path text = Files.createDirectories(Project.newDirectory("bad").resolve("text"));
    List<String> lines = Files.readAllLines(directory().resolve("text/biomarkers.tsv"));
    lines.set(2399, lines.get(2399).replaceFirst("[^\t]*$", BAD_VALUE));
    Files.write(text.resolve("biomarkers.tsv"), lines);
    Files.copy(directory().resolve("text/clinical.csv"), text.resolve("clinical.csv"));
    return text.getParent();
  }

  private static void writeTransposed(List<String[]> matrix, Path file) throws IOException {
    try (Writer out =
        new OutputStreamWriter(
            new GZIPOutputStream(Files.newOutputStream(file)), StandardCharsets.UTF_8)) {
      for (int i = 0; i < matrix.get(0).length; i++) {
        int column = i;
        out.write(
            matrix.stream().map(row -> row[column]).collect(Collectors.joining(",", "", "\n")));
      }
    }
  }

  private static void writeSites(List<String> patients, Path file) throws IOException {
    Files.writeString(
        file,
        IntStream.range(0, patients.size())
            .mapToObj(i -> patients.get(i) + ",site" + i % 3 + "\n")
            .collect(Collectors.joining("", "id,site\n", "")));
  }

  /** Each set has members in every partition. */
  private static void writeGeneSets(Path file) throws IOException {
    Files.write(
        file,
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                set ->
                    IntStream.iterate(set, v -> v <= VARIANTS, v -> v + 200)
                        .mapToObj(v -> "rs" + v)
                        .collect(Collectors.joining("\t", "set" + set + "\t\t", "")))
            .toList());
  }

  private static void writePlink(List<String> patients, Path directory) throws IOException {
    Files.write(
        directory.resolve("study.fam"),
        patients.stream().map(id -> "0 " + id + " 0 0 0 -9").toList());
    Files.write(
        directory.resolve("study.bim"),
        IntStream.rangeClosed(1, VARIANTS)
            .mapToObj(v -> "1\trs" + v + "\t0\t" + v + "\tA\tG")
            .toList());
    SplittableRandom random = new SplittableRandom(5);
    ByteArrayOutputStream bed = new ByteArrayOutputStream();
    bed.write(new byte[] {0x6c, 0x1b, 0x01});
    for (int variant = 0; variant < VARIANTS; variant++) {
      byte[] calls = new byte[(patients.size() + 3) / 4];
      for (int patient = 0; patient < patients.size(); patient++) {
        calls[patient / 4] |=
            (byte) (CALLS[random.nextInt(2) + random.nextInt(2)] << (2 * (patient % 4)));
      }
      bed.write(calls);
    }
    Files.write(directory.resolve("study.bed"), bed.toByteArray());
  }
}
