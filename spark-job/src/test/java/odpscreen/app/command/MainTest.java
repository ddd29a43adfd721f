package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Test
  void everyCommandHasHelpWithAnExampleAndAVersion() {
    for (String command : List.of("screen", "inspect", "simulate", "study")) {
      assertThat(CommandRun.of("--help").out()).contains(command);
      assertThat(CommandRun.of(command, "--help").out()).contains("Example", "--master");
      assertThat(CommandRun.of(command, "--version")).isEqualTo(CommandRun.of("--version"));
    }
    assertThat(CommandRun.of("--version").out()).matches("odp-screen \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void aMistypedFlagIsNamedBeforeTheMissingOnes() {
    CommandRun run = CommandRun.of("screen", "--treatmnet", "arm");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().lines())
        .containsExactly(
            "error: Unknown flag \"--treatmnet\". Did you mean \"--treatment\"?",
            "See: odp-screen screen --help");
  }

  @Test
  void aMissingOrMistypedCommandIsTheUsersMistake() {
    assertThat(CommandRun.of().code()).isEqualTo(2);
    assertThat(CommandRun.of().err()).contains("Usage: odp-screen");
    assertThat(CommandRun.of("sreen").err()).contains("Did you mean \"screen\"?");
  }

  @Test
  void argumentsComeFromAFile(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(directory.resolve("args"), "# a comment\nscreen\n\"--version\"\n");
    assertThat(CommandRun.of("@" + file)).isEqualTo(CommandRun.of("--version"));
    assertThat(CommandRun.of("screen", "@" + file + "x").err())
        .contains("argument file", "can't be read");
  }

  @Test
  void aCredentialInAPathNeverGoesToACluster() {
    CommandRun run =
        CommandRun.of(
            "inspect",
            "--biomarkers",
            "cloud://KEY:hunter2@bucket/x",
            "--master",
            "local-cluster[1,1,512]");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err())
        .contains("cloud://***@bucket/x holds a credential")
        .doesNotContain("hunter2");
  }
}
