package odpscreen.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A command, and the result that it gives on this machine alone. */
enum Job {
  SIMULATE(
      "simulate --outcome-type survival --patients 150 --biomarkers 2500 --null-share 0.8 --seed 3"),
  SIMULATE_PARQUET(
      "simulate --outcome-type binary --patients 150 --biomarkers 2500 --null-share 0.8 --seed 4 --format parquet"),
  STUDY(
      "study --outcome-type binary --patients 150 --biomarkers 200 --null-share 0.8 --replicates 4"),
  INSPECT("inspect --biomarkers IN/text/biomarkers.tsv --clinical IN/text/clinical.csv --json"),
  TEXT_LASSO(
      "screen --biomarkers IN/text/biomarkers.tsv --clinical IN/text/clinical.csv --treatment arm"
          + " --time time --event event --covariates z1,z2 --propensity lasso"),
  /** On a cluster, its EM is forced onto the executors. */
  PLINK(
      "screen --biomarkers IN/plink/study.bed --clinical IN/text/clinical.csv --treatment arm"
          + " --outcome event --covariates z1 --propensity logistic --max-iterations 10"
          + " --adjust z2 --prognostic-score learn"
          + " --clinical IN/sites.csv --strata site --components 2 --gene-sets IN/plink/sets.gmt"),
  PARQUET(
      "screen --biomarkers IN/parquet/biomarkers.parquet --clinical IN/parquet/clinical.csv"
          + " --treatment arm --outcome response --format parquet"),
  PATIENTS_AS_ROWS(
      "screen --biomarkers IN/wide.csv.gz --clinical IN/text/clinical.csv --treatment arm --outcome z2"),
  RULE(
      "rule --biomarkers IN/text/biomarkers.tsv --clinical IN/text/clinical.csv --treatment arm"
          + " --time time --event event --clinical IN/sites.csv --strata site --components 1"),
  JOINT_RULE(
      "rule --biomarkers IN/plink/study.bed --clinical IN/text/clinical.csv --treatment arm"
          + " --time time --event event --learner joint"),
  PREDICT(
      "predict --rule IN/rule/rule.json --biomarkers IN/wide.csv.gz --clinical IN/text/clinical.csv"
          + " --treatment arm --time time --event event"),
  ANALYSE("analyse IN/plan.yaml");

  static final String EM_ON_EXECUTORS = "spark.odpscreen.driverMatrixBytes=0";

  private static final Map<Job, Map<String, List<String>>> LOCAL = new EnumMap<>(Job.class);

  private final String command;

  Job(String command) {
    this.command = command;
  }

  /**
   * @param in where {@link Inputs} are, on any file system
   */
  List<String> arguments(String in, String out) {
    List<String> arguments = new ArrayList<>();
    for (String word : command.split(" ", -1)) {
      arguments.add(word.startsWith("IN/") ? in + word.substring("IN".length()) : word);
    }
    if (this != INSPECT) {
      arguments.addAll(List.of("--out", out));
    }
    return arguments;
  }

  List<String> clusterSettings() {
    return this == PLINK ? List.of(EM_ON_EXECUTORS) : List.of();
  }

  /** Every table must be the local run's. */
  void assertSameAsLocal(Run run, Path out) throws IOException, InterruptedException {
    assertHoldsLocalResult(result(run.expect(0), out));
  }

  void assertHoldsLocalResult(Map<String, List<String>> actual)
      throws IOException, InterruptedException {
    if (!LOCAL.containsKey(this)) {
      runLocally(Inputs.directory(), Project.newDirectory("local").resolve("out"));
    }
    Map<String, List<String>> expected = LOCAL.get(this);
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (name, rows) -> {
          assertThat(actual.get(name).size()).as("rows of " + name).isEqualTo(rows.size());
          for (int row = 0; row < rows.size(); row++) {
            assertThat(actual.get(name).get(row))
                .as(name + ", row " + row)
                .isEqualTo(rows.get(row));
          }
        });
  }

  /** Under spark-submit, with conf/laptop.conf. */
  void runLocally(Path in, Path out) throws IOException, InterruptedException {
    ProcessBuilder submit =
        Spark.V3.submit(
            List.of("--properties-file", Project.conf("laptop.conf")),
            arguments(in.toString(), out.toString()));
    Map<String, List<String>> result = result(new Child("local", submit).finish().expect(0), out);
    assertThat(result.values()).anyMatch(rows -> rows.size() > 4);
    LOCAL.put(this, result);
  }

  private Map<String, List<String>> result(Run run, Path out) throws IOException {
    return this == INSPECT ? Map.of("stdout", run.out().lines().toList()) : Tables.in(out);
  }
}
