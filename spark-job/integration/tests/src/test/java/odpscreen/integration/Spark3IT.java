package odpscreen.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import odpscreen.integration.Cluster.Serializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A standalone cluster of Spark 3.5, on Scala 2.12, and what can go wrong on one. */
class Spark3IT extends StandaloneScenarios {
  @Override
  Spark spark() {
    return Spark.V3;
  }

  /** Its Kryo is the strictest: it can't write records. */
  @Override
  boolean isQuick(Job job, Serializer serializer) {
    return serializer == Serializer.KRYO && job != Job.SIMULATE_PARQUET;
  }

  @Test
  void anExecutorKilledInEachPassChangesNothing() throws Exception {
    Path kills = Project.newDirectory("kills");
    cluster.assertSameAsLocal(
        Job.TEXT_LASSO,
        Job.EM_ON_EXECUTORS,
        "spark.plugins=" + ExecutorKiller.class.getName(),
        "spark.executor.extraClassPath=" + Project.TEST_CLASSES,
        ExecutorKiller.RECORDS + "=" + kills);
    assertThat(kills.toFile().list()).contains("fitting", "knots", "prior");
  }

  /** The local run, in a JVM with no optimising compiler, has the plain kernel. */
  @Test
  void executorsGetTheVectorKernelUnaskedAndGiveThePlainOnesTables() throws Exception {
    Path out = Project.newDirectory("vector").resolve("out");
    Run run =
        cluster.submit(
            List.of("spark.executor.extraJavaOptions=-XX:+UseSerialGC"),
            Job.PLINK.arguments(Inputs.directory().toString(), out.toString()));

    Job.PLINK.assertSameAsLocal(run, out);
    assertThat(out.resolve("summary.json")).content().containsPattern("\"kernel\" *: \"vector\"");
    assertThat(run.err()).doesNotContain("incubator");
  }

  @Test
  void relativePathsAreTheCallersAndNoSparkSubmitIsNeeded() throws Exception {
    String in = Project.WORK.relativize(Inputs.directory()).toString();
    Run run = cluster.embedded(Job.TEXT_LASSO.arguments(in, "relative"));
    Job.TEXT_LASSO.assertSameAsLocal(run, Project.WORK.resolve("relative"));
    assertThat(run.err()).doesNotContain("INFO", "WARN");
  }

  @Test
  void badInputThatAnExecutorFindsIsOneMessage() throws Exception {
    Path in = Inputs.withBadCell();
    Run run =
        cluster.submit(List.of(), Job.TEXT_LASSO.arguments(in.toString(), in + "/out")).expect(2);
    assertThat(run.err()).contains(Inputs.BAD_LINE, Inputs.BAD_VALUE).doesNotContain("Exception");
    assertThat(in.resolve("out")).doesNotExist();
  }

  @Test
  void readsAndWritesS3AndLogsNoKey() throws Exception {
    try (S3 s3 = new S3()) {
      String in = s3.upload(Inputs.directory(), "in");
      s3.put("out/summary.json", "an earlier result");
      s3.put("out/prior.parquet/part-0", "an earlier result");
      List<String> arguments = new ArrayList<>(Job.TEXT_LASSO.arguments(in, s3.uri("out")));
      arguments.addAll(List.of("--overwrite", "--verbose"));

      Run run = cluster.submit(s3.settings(), arguments);

      Path out = s3.download("out");
      Job.TEXT_LASSO.assertSameAsLocal(run, out);
      assertThat(run.out() + run.err()).contains("DAGScheduler").doesNotContain(S3.SECRET);
      List<Path> files = new ArrayList<>(cluster.executorLogs());
      files.addAll(
          List.of(
              out.resolve("summary.json"), out.resolve("summary.txt"), out.resolve("report.html")));
      for (Path file : files) {
        assertThat(Files.readString(file).contains(S3.SECRET)).as(file.toString()).isFalse();
      }
    }
  }

  @org.junit.jupiter.api.Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "SIMULATE_PARQUET", "PLINK", "PARQUET", "ANALYSE"})
  void otherJobsRunOnS3(Job job) throws Exception {
    try (S3 s3 = new S3()) {
      Run run =
          cluster.submit(
              s3.settings(), job.arguments(s3.upload(Inputs.directory(), "in"), s3.uri("out")));
      job.assertSameAsLocal(run, s3.download("out"));
    }
  }
}
