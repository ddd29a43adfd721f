package odpscreen.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import odpscreen.integration.Cluster.Serializer;
import org.junit.jupiter.api.Test;

/** A standalone cluster of Spark 4, on Scala 2.13. */
class Spark4IT extends StandaloneScenarios {
  @Override
  Spark spark() {
    return Spark.V4;
  }

  @Override
  boolean isQuick(Job job, Serializer serializer) {
    return serializer == Serializer.KRYO
        ? job == Job.PLINK || job == Job.JOINT_RULE || job == Job.PREDICT || job == Job.ANALYSE
        : job == Job.TEXT_LASSO || job == Job.PARQUET;
  }

  @Test
  void theMllibStageFitsSavesAndLoads() throws Exception {
    List<String> program =
        List.of(
            Project.TEST_CLASSES.resolve("MllibStage.java").toString(),
            Project.newDirectory("stage").resolve("model").toString());
    Run run = new Child("stage", Spark.V4.java(program, Project.JAR)).finish().expect(0);
    assertThat(run.out()).contains("[3, 50, 117] of 400");
  }
}
