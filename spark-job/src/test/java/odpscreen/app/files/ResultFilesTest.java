package odpscreen.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.data.result.Result;
import odpscreen.io.write.ResultFrames;
import odpscreen.io.write.TsvText;
import odpscreen.report.table.ResultTables;
import odpscreen.testing.Screenings;
import odpscreen.testing.TestSpark;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFilesTest {
  private static final Result THREE =
      Screenings.of(List.of("TP53", "=A1", "flat"), 0.01, 0.12, Double.NaN);

  @TempDir Path out;

  @Test
  void writesTheTablesAndNothingElse() throws IOException {
    write(THREE, TableFormat.TSV);

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "biomarkers.tsv",
            "findings.tsv",
            "prior.tsv",
            "patients.tsv",
            "report.html",
            "summary.txt",
            "summary.json");
    List<String> biomarkers = lines("biomarkers.tsv");
    assertThat(biomarkers.get(0))
        .isEqualTo(
            "rank biomarker status selected confirmed q_value beta se se_robust posterior_null"
                + " posterior_mean posterior_sd prob_positive log_ods q_odp_p q_odp_n z_score"
                + " p_calibrated q_calibrated z_t q_t z_s q_s mean sd missing strand annotation_Mean z_prognostic priority lead finding effect effect_se effect_unit information z_linear q_candidate q_group");
    assertThat(biomarkers.get(1))
        .startsWith("1 TP53 ok true true 0.01 1.333333333 ")
        .endsWith(
            " 19.33333333 2 - NA 21.33333333 22.33333333 TP53 true 23.33333333 24.33333333 sd 26.33333333 27.33333333 NA 0.01");
    assertThat(biomarkers.get(2)).startsWith("2 \"'=A1\" ok false false 0.12 ");
    assertThat(biomarkers.get(3))
        .isEqualTo(
            "NA flat constant false false"
                + " NA".repeat(20)
                + " 2 - NA NA NA NA false"
                + " NA".repeat(7));
    assertThat(lines("prior.tsv"))
        .hasSize(7)
        .startsWith("method effect mass", "odp-p 0 0.75", "odp-p -1 0.1", "odp-p 2 0.15");
    assertThat(lines("patients.tsv"))
        .hasSize(6)
        .startsWith(
            "patient included reason treated propensity weight prognostic_score sample sample_missing sample_distance sample_scale sample_flag same_as",
            "000 true NA true 0.5 1 NA S0 0 1 1 NA NA")
        .endsWith("\"'=late\" false missing_outcome" + " NA".repeat(10));
    assertThat(Files.readString(out.resolve("summary.txt"))).contains("1 finding at 5% FDR: TP53");
  }

  @Test
  void summaryHoldsThePromisedKeys() throws IOException {
    write(THREE, TableFormat.TSV);

    JsonNode summary = new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    Map<String, String> expected =
        Map.ofEntries(
            Map.entry("/format_version", "1"),
            Map.entry("/options/loss", "a-learning"),
            Map.entry("/inputs/0/path", "expression.tsv"),
            Map.entry("/patients/analysed", "4"),
            Map.entry("/patients/treated", "2"),
            Map.entry("/patients/events", "3"),
            Map.entry("/patients/effective", "4.0"),
            Map.entry("/patients/excluded", "1"),
            Map.entry("/biomarkers/constant", "1"),
            Map.entry("/methods/odp-n/prior_null", "0.75"),
            Map.entry("/methods/s/discoveries/0.1", "1"),
            Map.entry("/methods/calibrated/discoveries/0.15", "2"),
            Map.entry("/propensity/balance/0/after", "null"),
            Map.entry("/verdict/kind", "confirmed"),
            Map.entry("/verdict/groups", "1"),
            Map.entry("/verdict/check_only", "0"),
            Map.entry("/shortlist/0/biomarker", "TP53"),
            Map.entry("/shortlist/0/standing", "confirmed"),
            Map.entry("/signal_p", "0.005"),
            Map.entry("/seconds/fitting", "1.235"));
    expected.forEach((key, value) -> assertThat(summary.at(key).asText()).as(key).isEqualTo(value));
    assertThat(summary.get("diagnostics").toString())
        .isEqualTo(
"""
[{"code":"many-missing","about":"columns","subjects":["age"],"message":"Read expression.tsv twice.","cure":"Fill in the values, or do without the column."}]""");
    assertThat(summary.get("seconds").fieldNames())
        .toIterable()
        .containsExactly("fitting", "report", "writing");
  }

  @Test
  void geneSetsHaveATableThatALaterRunWithoutThemRemoves() throws IOException {
    write(Screenings.withGeneSets(), TableFormat.TSV);

    assertThat(lines("gene-sets.tsv"))
        .containsExactly(
            "gene_set members selected z_score z_prognostic priority p_calibrated q_calibrated",
            "\"'=PATHWAY\" 2 true -3.5 1.5 2 0.0005 0.001",
            "TINY 1 false NA NA NA NA NA");
    assertThat(out.resolve("summary.txt"))
        .content()
        .contains("1 finding among 1 gene set", "2 of their 9 names");
    assertThat(
            new ObjectMapper()
                .readTree(out.resolve("summary.json").toFile())
                .at("/gene_sets/skipped")
                .asInt())
        .isOne();

    write(Screenings.withGeneSets(), TableFormat.PARQUET);
    assertThat(out.toFile().list()).contains("gene-sets.parquet").doesNotContain("gene-sets.tsv");
    write(THREE, TableFormat.TSV);
    assertThat(out.toFile().list()).noneMatch(name -> name.startsWith("gene-sets"));
  }

  @Test
  void aPrintedQValueNeverContradictsSelected() throws IOException {
    double[] q = {Math.nextDown(0.05), 0.05, Math.nextUp(0.05), 0.05 + 4e-12, 0.05 + 1e-9};
    write(Screenings.of(List.of("a", "b", "c", "d", "e"), q), TableFormat.TSV);

    List<String[]> rows =
        lines("biomarkers.tsv").stream().skip(1).map(line -> line.split(" ", -1)).toList();
    assertThat(rows.stream().map(row -> row[3]))
        .containsExactly("true", "true", "false", "false", "false");
    assertThat(rows.stream().map(row -> Double.parseDouble(row[5]) <= 0.05))
        .containsExactly(true, true, false, false, false);
  }

  @Test
  void noFileHoldsACredential() throws IOException {
    String uri = "ftp://ann:hunter2@example.org/x.tsv";
    write(
        Screenings.of(
            List.of("a"), new double[] {0.5}, List.of("screen", "--biomarkers=" + uri), uri),
        TableFormat.TSV);

    for (String name : out.toFile().list()) {
      assertThat(Files.readString(out.resolve(name)).contains("hunter2")).as(name).isFalse();
    }
    assertThat(out.resolve("summary.json")).content().contains("ftp://***@example.org/x.tsv");
  }

  @Test
  void manyRowsKeepTheirOrderAsTextParquetAndDataFrame() throws IOException {
    List<String> names = IntStream.range(0, 5000).mapToObj(i -> "=é" + i).toList();
    Result many =
        Screenings.of(
            names,
            IntStream.range(0, 5000)
                .mapToDouble(i -> i < 4999 ? i / 5000.0 : Double.NaN)
                .toArray());
    write(many, TableFormat.TSV);
    assertThat(
            lines("biomarkers.tsv").stream().skip(1).map(line -> line.split(" ", -1)[1]).toList())
        .isEqualTo(names.stream().map(TsvText::name).toList());

    write(many, TableFormat.PARQUET);

    assertThat(out.toFile().list())
        .contains("prior.parquet", "patients.parquet")
        .noneMatch(name -> name.endsWith(".tsv"));
    Dataset<Row> frame = ResultFrames.of(TestSpark.session(), ResultTables.biomarkers(many));
    Dataset<Row> parquet =
        TestSpark.session().read().parquet(out.resolve("biomarkers.parquet").toString());
    List<Row> rows = frame.collectAsList();
    assertThat(frame.rdd().getNumPartitions()).isGreaterThan(1);
    assertThat(parquet.schema()).isEqualTo(frame.schema());
    assertThat(parquet.collectAsList()).isEqualTo(rows);
    assertThat(rows.stream().map(row -> row.getString(1)).toList()).isEqualTo(names);
    assertThat(rows.get(0).<Double>getAs("beta")).isEqualTo(1 + 1.0 / 3);
    assertThat(rows.get(4999).<Double>getAs("beta")).isNull();
  }

  private void write(Result result, TableFormat format) {
    SparkSession spark = TestSpark.session();
    Options options =
        Options.DEFAULTS
            .with(OutputOptions.OUT, out.toString())
            .with(OutputOptions.OVERWRITE, true)
            .with(OutputOptions.FORMAT, format);
    new ResultFiles(spark, options, ResultFiles.SCREEN).write(result);
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(out.resolve(name)).stream()
        .map(line -> line.replace('\t', ' '))
        .toList();
  }
}
