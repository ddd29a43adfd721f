package odpscreen.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** YARN with EMR's settings (cluster mode) and Dataproc's (client mode). A bare path means HDFS. */
class YarnIT {
  private static Yarn yarn;

  @BeforeAll
  static void start() throws Exception {
    yarn = new Yarn();
    yarn.upload(Inputs.directory(), "/in");
  }

  @AfterAll
  static void stop() {
    yarn.close();
  }

  /** YARN records success only where {@code main} returns without ending the JVM. */
  @ParameterizedTest
  @CsvSource({"emr.conf, TEXT_LASSO", "dataproc.conf, PLINK", "emr.conf, ANALYSE"})
  void givesTheLocalResultAndRecordsSuccess(String conf, Job job) throws Exception {
    Run run = yarn.submit(conf, job.arguments("/in", "/out/" + job)).expect(0);
    job.assertSameAsLocal(run, yarn.download("/out/" + job));
    assertThat(yarn.lastApplication().getFinalApplicationStatus())
        .isEqualTo(FinalApplicationStatus.SUCCEEDED);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "STUDY", "PARQUET"})
  void otherJobsRunInClusterMode(Job job) throws Exception {
    givesTheLocalResultAndRecordsSuccess("emr.conf", job);
  }

  @Test
  void badInputIsReadableInTheDiagnostics() throws Exception {
    yarn.upload(Inputs.withBadCell(), "/bad");
    assertThat(diagnosticsOf(Job.TEXT_LASSO.arguments("/bad", "/out/bad")))
        .contains(Inputs.BAD_LINE, Inputs.BAD_VALUE);
  }

  @Test
  void soIsAMistypedFlag() throws Exception {
    assertThat(diagnosticsOf(List.of("screen", "--treatmnet", "arm")))
        .contains("Did you mean \"--treatment\"?");
  }

  private static String diagnosticsOf(List<String> arguments) throws Exception {
    yarn.submit("emr.conf", arguments).expect(1);
    ApplicationReport report = yarn.lastApplication();
    assertThat(report.getFinalApplicationStatus()).isEqualTo(FinalApplicationStatus.FAILED);
    assertThat(report.getDiagnostics()).doesNotContain("\tat ");
    return report.getDiagnostics();
  }
}
