package odpscreen.io.format.delimited;

import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.engine.InMemory;
import odpscreen.io.format.Matrices;
import odpscreen.io.open.Sources;
import odpscreen.io.storage.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is written in a format's own way must come back exactly. */
class RoundTripTest {
  private static final String[] ODD = {
    "", "", " x", ",y", ";z", "\"q", "é", "\tt", "\nn", "'", "=1+1", "|"
  };

  @TempDir Path folder;

  private record Data(List<String> patients, List<String> names, List<List<Double>> values) {
    static Data random(Random random, int mostBiomarkers) {
      int patients = 3 + random.nextInt(20);
      int biomarkers = 2 + random.nextInt(mostBiomarkers);
      return new Data(
          IntStream.range(0, patients).mapToObj(i -> "P" + i + ODD[random.nextInt(7)]).toList(),
          IntStream.range(0, biomarkers)
              .mapToObj(i -> "g" + i + ODD[random.nextInt(ODD.length)])
              .toList(),
          IntStream.range(0, biomarkers)
              .mapToObj(
                  row ->
                      IntStream.range(0, patients)
                          .mapToObj(i -> row + i == 0 ? 0.25 : value(random))
                          .toList())
              .toList());
    }

    private static double value(Random random) {
      return switch (random.nextInt(8)) {
        case 0 -> Double.NaN;
        case 1 -> random.nextInt(2000) - 700;
        case 2 -> random.nextGaussian() * Math.pow(10, random.nextInt(80) - 40);
        default -> Math.round(random.nextGaussian() * 1e5) / 1e4;
      };
    }
  }

  private record Dress(
      String delimiter, String end, boolean quoteAll, boolean commas, String missing) {
    static Dress random(Random random, String... delimiters) {
      String delimiter = delimiters[random.nextInt(delimiters.length)];
      return new Dress(
          delimiter,
          List.of("\n", "\r\n", "\r").get(random.nextInt(3)),
          random.nextBoolean(),
          random.nextInt(4) == 0,
          List.of("NA", "NaN", "null", ".", delimiter.equals(" ") ? "N/A" : "")
              .get(random.nextInt(5)));
    }

    String text(String cell) {
      return quoteAll || !cell.matches("[\\w.#!-]+")
          ? '"' + cell.replace("\"", "\"\"") + '"'
          : cell;
    }

    String number(double value) {
      String text =
          Double.isNaN(value) ? missing : Double.toString(value).replace('.', commas ? ',' : '.');
      return text.contains(delimiter) ? '"' + text + '"' : text;
    }

    String line(Stream<String> texts, Stream<String> numbers) {
      return Stream.concat(texts.map(this::text), numbers).collect(Collectors.joining(delimiter))
          + end;
    }

    String header(Data data, String... leading) {
      return line(Stream.concat(Stream.of(leading), data.patients.stream()), Stream.empty());
    }

    String rows(Data data, String... annotations) {
      return IntStream.range(0, data.names.size())
          .mapToObj(
              row ->
                  line(
                      Stream.concat(Stream.of(data.names.get(row)), Stream.of(annotations)),
                      data.values.get(row).stream().map(this::number)))
          .collect(Collectors.joining());
    }
  }

  private void check(Random random, Data data, String text, String format) {
    Charset charset =
        Charset.forName(
            List.of("UTF-8", "UTF-8", "windows-1252", "UTF-16", "UTF-16LE").get(random.nextInt(5)));
    Path path =
        write(
            folder,
            "m" + List.of("", ".gz", ".bz2").get(random.nextInt(3)),
            text.getBytes(charset));
    Storage storage = Matrices.inChunksOf(1 + random.nextInt(500));
    Sources sources =
        Sources.open(InMemory.ONE_THREAD, storage, Matrices.spec(path), new Warnings());
    Matrices.Read read = Matrices.read(Objects.requireNonNull(sources.matrix()));
    assertThat(read.format()).as(text).isEqualTo(format);
    assertThat(new Data(read.patients(), read.names(), read.values())).as(text).isEqualTo(data);
  }

  @Test
  void delimited() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      Data data = Data.random(random, 30);
      Dress dress = Dress.random(random, "\t", ",", ";", " ");
      String above =
          List.of("", "# made by a tool, v1" + dress.end, "Expression" + dress.end + dress.end)
              .get(random.nextInt(3));
      String table =
          switch (random.nextInt(4)) {
            case 0 -> dress.header(data) + dress.rows(data);
            case 1 -> dress.header(data, "") + dress.rows(data);
            case 2 -> dress.header(data, "probe", "symbol", "chr") + dress.rows(data, "TP53", "17");
            default -> dress.header(data, "gene") + dress.rows(data) + "# the end";
          };
      check(random, data, above + table, "delimited");
    }
  }

  @Test
  void formatsOfTabs() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed * 7919L);
      Data data = Data.random(random, 30);
      Dress dress = Dress.random(random, "\t");
      String end = dress.end;
      String size = data.names.size() + "\t" + data.patients.size();
      check(
          random,
          data,
          "#1.2"
              + end
              + size
              + end
              + dress.header(data, "Name", "Description")
              + dress.rows(data, "na"),
          "gct");
      check(
          random,
          data,
          "#1.3\t"
              + end
              + size
              + "\t0\t1"
              + end
              + dress.header(data, "id")
              + dress.header(data, "alias")
              + dress.rows(data),
          "gct");
      check(
          random,
          data,
          "Hugo_Symbol\tEntrez_Gene_Id\t" + dress.header(data) + dress.rows(data, "7157"),
          "cbioportal");
      check(
          random,
          data,
          "!Series_title\t\"A\""
              + end
              + end
              + "!Sample_geo_accession\t"
              + dress.header(data)
              + "!series_matrix_table_begin"
              + end
              + dress.header(data, "ID_REF")
              + dress.rows(data)
              + "!series_matrix_table_end"
              + end,
          "geo");
      StringBuilder illumina =
          new StringBuilder(
              dress.line(
                  Stream.concat(
                      Stream.of("TargetID"),
                      data.patients.stream()
                          .flatMap(id -> Stream.of(id + ".AVG_Beta", id + ".Detection Pval"))),
                  Stream.empty()));
      IntStream.range(0, data.names.size())
          .forEach(
              row ->
                  illumina.append(
                      dress.line(
                          Stream.of(data.names.get(row)),
                          data.values.get(row).stream()
                              .flatMap(value -> Stream.of(dress.number(value), "0")))));
      check(random, data, illumina.toString(), "illumina");
    }
  }

  @Test
  void patientsAsRows() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed * 7919L);
      Data data = Data.random(random, 600);
      Dress dress = Dress.random(random, "\t", ",", ";");
      StringBuilder text =
          new StringBuilder(
              dress.line(
                  Stream.concat(Stream.of("patient", "arm"), data.names.stream()), Stream.empty()));
      IntStream.range(0, data.patients.size())
          .forEach(
              i ->
                  text.append(
                      dress.line(
                          Stream.of(data.patients.get(i), "drug"),
                          data.values.stream().map(row -> dress.number(row.get(i))))));
      check(random, data, text.toString(), "patients-as-rows");
    }
  }
}
