package odpscreen.app.command;

import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
  @TempDir Path folder;

  private Path matrix() {
    return write(
        folder, "m.tsv", "gene\tP1\tP2\tP3\tP4\ng1\t1.50\tNA\t-2e-9\t16100\ng2\t1\t2\t3\t4\n");
  }

  private static JsonNode json(Object... arguments) throws IOException {
    CommandRun run =
        CommandRun.of(
            Stream.concat(Stream.of("inspect", "--json"), Stream.of(arguments)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void describesAPair() throws IOException {
    Path clinical =
        write(
            folder,
            "c.csv",
            "id,Arm,os_months,os_status,age\nP1,placebo,1,1,50\nP2,new drug,2,0,?\nP3,Placebo,3,1,60\nP9,placebo,4,,70\n");
    JsonNode root = json("--biomarkers", matrix(), "--clinical", clinical);
    assertThat(
            Stream.of(
                    "/biomarkers",
                    "/patients",
                    "/matrix/missing",
                    "/matching/matched",
                    "/clinical/columns/1/levels/placebo",
                    "/clinical/columns/4/type")
                .map(at -> root.at(at).asText()))
        .containsExactly("2", "4", "1", "3", "3", "mixed");
    assertThat(root.get("command").asText())
        .endsWith(
            "--treatment Arm --treated 'new drug' --time os_months --event os_status --out results");
    assertThat(CommandRun.of("inspect", "--biomarkers", matrix(), "--clinical", clinical).out())
        .contains(
            "2 biomarkers x 4 patients",
            "3 matched by the column \"id\"",
            "50 (1), 60 (1), 70 (1), \"?\" (1)");
  }

  @Test
  void showsValuesAsTheyWereRead() {
    assertThat(CommandRun.of("inspect", "--biomarkers", matrix(), "--show", "g1").out())
        .isEqualTo("P1\t1.5\nP2\tNA\nP3\t-2E-9\nP4\t16100\n");
    CommandRun unknown = CommandRun.of("inspect", "--biomarkers", matrix(), "--show", "g3");
    assertThat(unknown.code()).isEqualTo(2);
    assertThat(unknown.err()).contains("\"g3\"", "\"g1\"");
  }

  @Test
  void filesThatDoNotMatchAreStillDescribed() {
    CommandRun run =
        CommandRun.of(
            "inspect",
            "--biomarkers",
            matrix(),
            "--clinical",
            write(folder, "c.csv", "id,arm\nA,1\nB,0\n"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).contains("2 biomarkers x 4 patients", "2 rows");
    assertThat(run.err()).contains("No patient id is in both files");
  }

  @Test
  void flagsSettleWhatIsAmbiguous() throws IOException {
    Path grouped =
        write(
            folder,
            "m.txt",
            "gene\tscore\tP1\tP2\nЖ\t5\t1,234\t12\n".getBytes(Charset.forName("windows-1251")));
    for (String mark : List.of("point", "comma")) {
      JsonNode root =
          json(
              "--biomarkers",
              grouped,
              "--decimal-mark",
              mark,
              "--encoding",
              "windows-1251",
              "--annotation-columns",
              "score",
              "--show",
              "Ж");
      assertThat(root.at("/show/0/value").asDouble())
          .isEqualTo(mark.equals("point") ? 1234 : 1.234);
    }
    assertThat(
            json(
                    "--biomarkers",
                    matrix(),
                    "--input-format",
                    "patients-as-rows",
                    "--clinical-columns",
                    "P1")
                .at("/biomarkers")
                .asInt())
        .isEqualTo(3);
  }

  @Test
  void hostileNamesStayTextInTheTerminalAndTheShell() throws IOException, InterruptedException {
    String arm = "arm $(touch x) `y` 'z'\u001b[2J\u009b";
    Path clinical =
        write(folder, "it's $HOME.csv", "id," + arm + ",response\nP1,control,1\nP2,@a b!,0\n");
    String shown = CommandRun.of("inspect", "--biomarkers", matrix(), "--clinical", clinical).out();
    assertThat(shown.replace("\n", "")).doesNotContainPattern("\\p{Cc}");

    String command = shown.substring(shown.indexOf("odp-screen screen") + "odp-screen".length());
    Process shell =
        new ProcessBuilder("bash", write(folder, "paste.sh", "printf '%s\\n'" + command).toString())
            .directory(folder.toFile())
            .start();
    List<String> words =
        new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(shell.waitFor()).isZero();
    assertThat(words)
        .containsSubsequence(
            "--clinical",
            clinical.toString(),
            "--treatment",
            arm,
            "--treated",
            "@@a b!",
            "--outcome",
            "response");
  }
}
