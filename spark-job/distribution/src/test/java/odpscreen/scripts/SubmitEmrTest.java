package odpscreen.scripts;

import static odpscreen.scripts.Jobs.line;
import static odpscreen.scripts.Jobs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

final class SubmitEmrTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final AwsModel EMR = new AwsModel("elasticmapreduce-2009-03-31");
  private static final AwsModel SERVERLESS = new AwsModel("emr-serverless-2021-07-13");
  private static final String ON_EC2 = "--staging s3://bucket/jobs/ --cluster-id j-1";
  private static final String ON_SERVERLESS =
      "--staging s3://bucket/jobs --application-id 00abc --role arn:aws:iam::123456789012:role/job";
  private static final List<String> JOB = Jobs.awkward("s3");

  private Sandbox box;

  @BeforeEach
  void layOut(@TempDir Path temporary) throws IOException {
    box = Checkout.in(temporary);
    box.standIn("sleep", "");
    // Answers each question about the state with the next word of STATES; "-" is a failed call.
    box.standIn(
        "aws",
        """
        case $* in
          *'s3 cp'*) exit "${UPLOAD_CODE:-0}" ;;
          *add-steps* | *start-job-run*) echo id1 ;;
          *FailureDetails* | *stateDetails*) echo "the reason" ;;
          *) states=($STATES); asked=$(cat asked 2>/dev/null); echo $((asked + 1)) >asked
             [[ ${states[asked]:--} != - ]] && echo "${states[asked]}" ;;
        esac
        """);
  }

  @Test
  void submitsAStepThatTheModelAllowsAndWaits() throws Exception {
    box.environment.put("STATES", "PENDING - RUNNING RUNNING COMPLETED");
    Sandbox.Run run =
        box.run(
            "submit-emr",
            line(
                ON_EC2 + " --region=eu-west-1 --conf spark.yarn.maxAppAttempts=3 --conf a=b,c=d",
                JOB));

    assertThat(run.code()).isZero();
    assertThat(run.out()).isEqualTo("The results are in s3://bucket/results\n");
    List<List<String>> calls = box.calls("aws");
    assertThat(calls)
        .hasSize(7)
        .allSatisfy(call -> assertThat(call).startsWith("--region", "eu-west-1"));
    String jar = calls.get(0).get(calls.get(0).size() - 1);
    assertThat(jar).matches("s3://bucket/jobs/[^/]+/odp-screen.jar");
    assertThat(calls.get(0)).contains(Checkout.target(box, "odp-screen.jar").toString());

    // add-steps moves a CUSTOM_JAR step's Jar and Args into the API's HadoopJarStep.
    ObjectNode step = (ObjectNode) JSON.readTree(value(calls.get(1), "--steps")).get(0);
    assertThat(step.remove("Type").asText()).isEqualTo("CUSTOM_JAR");
    step.putObject("HadoopJarStep")
        .setAll(Map.of("Jar", step.remove("Jar"), "Args", step.remove("Args")));
    EMR.checkRequest(
        "AddJobFlowSteps",
        JSON.valueToTree(
            Map.of("JobFlowId", value(calls.get(1), "--cluster-id"), "Steps", List.of(step))));

    List<String> arguments = texts(step.at("/HadoopJarStep/Args"));
    assertThat(arguments)
        .startsWith("spark-submit", "--deploy-mode", "cluster", "--class", "odpscreen.cli.Main")
        .containsSequence("--conf", "a=b,c=d");
    assertThat(arguments)
        .filteredOn(word -> word.contains("maxAppAttempts"))
        .containsExactly("spark.yarn.maxAppAttempts=3");
    assertThat(arguments.subList(arguments.indexOf(jar) + 1, arguments.size())).isEqualTo(JOB);
    assertThat(texts(EMR.answer("DescribeStep", value(calls.get(2), "--query")).get("enum")))
        .contains("COMPLETED", "FAILED", "CANCELLED", "INTERRUPTED");
    assertThat(value(calls.get(2), "--step-id")).isEqualTo("id1");
  }

  @Test
  void startsAServerlessRunThatTheModelAllows() throws Exception {
    box.environment.put("STATES", "QUEUED SUCCESS");
    assertThat(
            box.run(
                    "submit-emr",
                    line(ON_SERVERLESS + " --timeout 0 --conf spark.driver.memory=8g", JOB))
                .code())
        .isZero();

    List<String> call = box.calls("aws").get(1);
    assertThat(call).startsWith("emr-serverless", "start-job-run");
    JsonNode request =
        JSON.valueToTree(
            Map.of(
                "applicationId", value(call, "--application-id"),
                "executionRoleArn", value(call, "--execution-role-arn"),
                "executionTimeoutMinutes", Long.valueOf(value(call, "--execution-timeout-minutes")),
                "name", value(call, "--name"),
                "jobDriver", JSON.readTree(value(call, "--job-driver")),
                "configurationOverrides", JSON.readTree(value(call, "--configuration-overrides"))));
    SERVERLESS.checkRequest("StartJobRun", request);
    assertThat(texts(request.at("/jobDriver/sparkSubmit/entryPointArguments"))).isEqualTo(JOB);
    assertThat(request.get("configurationOverrides").toString())
        .contains("\"spark.driver.memory\":\"8g\"")
        .doesNotContain("spark.yarn");
    assertThat(SERVERLESS.answer("StartJobRun", value(call, "--query")).get("type").asText())
        .isEqualTo("string");
    assertThat(
            texts(
                SERVERLESS.answer("GetJobRun", value(box.lastCall("aws"), "--query")).get("enum")))
        .contains("SUCCESS", "FAILED", "CANCELLED");
  }

  @Test
  void theModelRejectsAWrongRequest() throws Exception {
    JsonNode request = JSON.readTree("{\"JobFlowId\":\"j-1\",\"Steps\":[{\"Name\":\"no jar\"}]}");
    assertThatThrownBy(() -> EMR.checkRequest("AddJobFlowSteps", request))
        .hasMessageContaining("HadoopJarStep");
  }

  @ParameterizedTest
  @CsvSource({
    "RUNNING FAILED,the reason",
    "CANCELLED,did not finish",
    "RUNNING,cancel-steps --cluster-id j-1 --step-ids id1"
  })
  void aJobThatDoesNotFinishIsAFailure(String states, String message) throws Exception {
    box.environment.put("STATES", states);
    Sandbox.Run run = box.run("submit-emr", line(ON_EC2, JOB));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFailedUploadSubmitsNothing() throws Exception {
    box.environment.put("UPLOAD_CODE", "1");
    assertThat(box.run("submit-emr", line(ON_EC2, JOB)).code()).isEqualTo(1);
    assertThat(box.calls("aws")).hasSize(1);
  }

  @Test
  void aDryRunPrintsCommandsThatAShellCanRun() throws Exception {
    String printed = box.run("submit-emr", line("--dry-run " + ON_SERVERLESS, JOB)).out();
    assertThat(box.calls("aws")).isEmpty();
    assertThat(box.calls("mvn")).isEmpty();

    box.run("/bin/sh", "-c", printed);
    assertThat(box.calls("aws")).hasSize(2);
    assertThat(sentToServerless()).isEqualTo(JOB);
  }

  @Test
  void readsAnArgumentFileAsPicocliDoes() throws Exception {
    Path inner = box.write(box.home.resolve("inner"), "--out s3://bucket/results");
    Path file =
        box.write(
            box.home.resolve("job.args"),
            """
            # a comment
            screen\t--treated "arm \\"A\\" #1" # another\r
              --control 'it\\'s a\\\\b\\t' --covariates=é,b\\c#comment
            --id="a b" "unclosed quote
            """
                + "@"
                + inner);
    CommandLine picocli = new CommandLine(CommandSpec.create()).setUnmatchedArgumentsAllowed(true);

    Sandbox.Run run =
        box.run("submit-emr", line("--no-wait " + ON_SERVERLESS, List.of("@job.args")));

    assertThat(run.out()).isEqualTo("The results will be in s3://bucket/results\n");
    assertThat(sentToServerless())
        .hasSize(11)
        .isEqualTo(picocli.parseArgs("@" + file).expandedArgs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--staging s3://b screen | either --cluster-id",
        "--cluster-id j-1 screen | give --staging",
        "--cluster-id | lacks its value",
        "--application-id a --staging s3://b screen | needs --role",
        ON_EC2 + " --clutser x screen | unknown option --clutser",
        ON_EC2 + " --timeout 60 screen | only with --application-id",
        ON_SERVERLESS + " --timeout 12h screen | whole minutes",
        ON_EC2 + " | name the command",
        ON_EC2 + " screen --out results | --out results: the job can't reach",
        ON_EC2 + " analyse plan.yaml --out s3://b/out | analyse plan.yaml: the job can't reach",
        ON_EC2 + " meta --results first --out s3://b/out | --results first: the job can't reach",
        ON_EC2 + " screen --gene-sets sets.gmt | --gene-sets sets.gmt: the job can't reach",
        ON_EC2 + " predict --rule trained | --rule trained: the job can't reach",
        ON_SERVERLESS + " screen --clinical=/data/a.csv | --clinical /data/a.csv",
        ON_EC2 + " screen --treated `a` | --deploy-mode client",
        ON_EC2 + " screen --biomarkers s3://b/{a,{b,c}} | --deploy-mode client",
        ON_EC2 + " @missing | can't read the argument file"
      })
  void refusesAMistakeBeforeCallingAws(String arguments, String message) throws Exception {
    Sandbox.Run run = box.run("submit-emr", arguments.split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(box.calls("aws")).isEmpty();
  }

  private List<String> sentToServerless() throws IOException {
    return texts(
        JSON.readTree(value(box.lastCall("aws"), "--job-driver"))
            .at("/sparkSubmit/entryPointArguments"));
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }
}
