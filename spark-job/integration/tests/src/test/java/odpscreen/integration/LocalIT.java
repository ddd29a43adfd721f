package odpscreen.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show of a run on one machine. */
class LocalIT {
  private static final String LISTENING = "0A";

  @Test
  void theExampleArgumentsAndLoggingWork() throws Exception {
    Path out = Project.newDirectory("example").resolve("out");
    ProcessBuilder example =
        Spark.V3.embedded(
            List.of("-Dlog4j2.configurationFile=conf/log4j2.properties"),
            List.of("screen", "@conf/screen.args", "--out", out.toString()));
    Run run = new Child("example", example.directory(Project.ROOT.toFile())).finish().expect(0);
    assertThat(run.out()).contains("findings at");
    assertThat(run.err())
        .contains("DAGScheduler: Job 0 finished")
        .doesNotContain("BlockManager", "NativeCodeLoader");
    assertThat(out.resolve("summary.json")).exists();
  }

  @ParameterizedTest
  @CsvSource({"--help, 0", "screen --help, 0", "screen --treatmnet arm, 2"})
  void helpAndMistakesStartNoSpark(String arguments, int code) throws Exception {
    Path loaded = Project.newDirectory("classes").resolve("initialised");
    new Child(
            "help",
            Spark.V3.embedded(
                List.of("-Xlog:class+init:file=" + loaded), List.of(arguments.split(" "))))
        .finish()
        .expect(code);
    assertThat(Files.readAllLines(loaded).stream().filter(line -> line.contains("Initializing")))
        .anyMatch(line -> line.contains("odpscreen/cli/Main"))
        .noneMatch(line -> line.matches(".*'(org/apache/(spark|hadoop|logging)|scala)/.*"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void listensOnLoopbackAloneAndStopsAtCtrlC() throws Exception {
    Path out = Project.newDirectory("interrupted").resolve("out");
    ProcessBuilder endless =
        Spark.V3.embedded(
            List.of(),
            List.of(
                "study",
                "--outcome-type",
                "survival",
                "--replicates",
                "5000",
                "--verbose",
                "--out",
                out.toString()));
    endless.environment().remove("SPARK_LOCAL_IP");
    // A build that runs in the background would hand down an ignored SIGINT.
    endless.command().addAll(0, List.of("env", "--default-signal=INT"));
    try (Child run = new Child("interrupted", endless)) {
      run.await("Running task");
      assertThat(listeningAddresses(run.pid()))
          .isNotEmpty()
          .allMatch(address -> address.endsWith("0100007F"));

      new ProcessBuilder("sh", "-c", "kill -INT " + run.pid()).start().waitFor();

      assertThat(run.finishWithin(Duration.ofSeconds(30)).expect(130).err())
          .contains("Stopped before the end.")
          .doesNotContain("error:");
      assertThat(out).doesNotExist();
    }
  }

  @Test
  void aDriverKilledWhileWritingOrMovingLosesNothing() throws Exception {
    Path out = Project.newDirectory("killed").resolve("out");
    Job.PATIENTS_AS_ROWS.runLocally(Inputs.directory(), out);
    Map<String, List<String>> earlier = Tables.in(out);

    overwrite(out, "create patients.tsv").expect(FatalFiles.KILLED);
    assertThat(Tables.in(out)).containsAllEntriesOf(earlier);

    overwrite(out, "deliver patients.tsv").expect(FatalFiles.KILLED);
    assertThat(out.resolve("summary.json")).doesNotExist();

    List<String> next = Job.PLINK.arguments(Inputs.directory().toString(), out.toString());
    assertThat(new Child("next", Spark.V3.embedded(List.of(), next)).finish().expect(2).err())
        .contains("already holds results");
    assertThat(Tables.in(out)).isEqualTo(earlier);
  }

  @Test
  void aPlanWhoseDriverWasKilledIsResumed() throws Exception {
    Path out = Project.newDirectory("resumed").resolve("out");
    List<String> arguments =
        Job.ANALYSE.arguments("fatal://" + Inputs.directory(), "fatal://" + out);
    arguments.add("--resume");
    new Child(
            "killed",
            Spark.V3.embedded(
                fatalFiles("deliver second/all/survival/patients.tsv"),
                arguments,
                Project.TEST_CLASSES))
        .finish()
        .expect(FatalFiles.KILLED);
    assertThat(out.resolve("summary.json")).doesNotExist();

    Run resumed =
        new Child(
                "resumed", Spark.V3.embedded(fatalFiles("never"), arguments, Project.TEST_CLASSES))
            .finish();

    Job.ANALYSE.assertSameAsLocal(resumed, out);
    assertThat(
            new ObjectMapper()
                .readTree(out.resolve("summary.json").toFile())
                .get("analyses")
                .findValuesAsText("status"))
        .containsExactly("kept", "kept", "done", "done");
  }

  @Test
  void aCredentialInAPathReachesNoLog() throws Exception {
    List<String> arguments =
        Job.TEXT_LASSO.arguments("fatal://ann:hunter2-secret@files/in", Project.WORK + "/masked");
    arguments.add("--verbose");
    Run run =
        new Child("masked", Spark.V3.embedded(fatalFiles("never"), arguments, Project.TEST_CLASSES))
            .finish()
            .expect(2);
    assertThat(run.out() + run.err()).contains("fatal://***@files/in").doesNotContain("hunter2");
  }

  @Tag("slow")
  @Test
  void aMasterThatDoesNotAnswerIsNamed() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      List<String> arguments = Job.STUDY.arguments("", Project.WORK + "/unanswered");
      arguments.addAll(List.of("--master", "spark://127.0.0.1:" + silent.getLocalPort()));
      Run run =
          new Child("unanswered", Spark.V3.embedded(List.of("-Dspark.ui.enabled=false"), arguments))
              .finish()
              .expect(2);
      assertThat(run.err()).contains("does not answer").doesNotContain("Exception");
    }
  }

  private static Run overwrite(Path out, String fatalStep) throws Exception {
    List<String> arguments = Job.PLINK.arguments(Inputs.directory().toString(), "fatal://" + out);
    arguments.add("--overwrite");
    return new Child(
            "killed", Spark.V3.embedded(fatalFiles(fatalStep), arguments, Project.TEST_CLASSES))
        .finish();
  }

  private static List<String> fatalFiles(String step) {
    return List.of(
        "-Dspark.hadoop.fs.fatal.impl=" + FatalFiles.class.getName(),
        "-D" + FatalFiles.STEP + "=" + step);
  }

  /** In the kernel's hexadecimal, where 127.0.0.1 ends in 0100007F. */
  private static List<String> listeningAddresses(long pid) throws IOException {
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + pid + "/fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // Then it is no listener.
        }
      }
    }
    List<String> addresses = new ArrayList<>();
    for (String protocol : List.of("tcp", "tcp6")) {
      Path table = Path.of("/proc/" + pid + "/net/" + protocol);
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split("\\s+", -1);
        if (fields[3].equals(LISTENING) && open.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1].substring(0, fields[1].indexOf(':')));
        }
      }
    }
    return addresses;
  }
}
