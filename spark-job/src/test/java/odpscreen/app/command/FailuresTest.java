package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import odpscreen.error.InputException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  private final StringWriter err = new StringWriter();
  private final Failures failures = new Failures(new PrintWriter(err, true));

  @Test
  void aWrappedInputFaultIsOneMessage() {
    assertThat(
            failures.report(
                new RuntimeException("Job aborted", new InputException("a.csv: bad \u001b[2J"))))
        .isEqualTo(2);
    assertThat(err.toString().lines()).containsExactly("error: a.csv: bad \\u001b[2J");
    assertThat(failures.asException()).hasMessage(err.toString().strip());
  }

  @Test
  void anythingElseShowsItsTraceWithNoCredential() {
    System.setProperty("odpscreen.test.secret.key", "correct-horse");
    try {
      assertThat(
              failures.report(
                  new IllegalStateException("denied for correct-horse at ftp://a:hunter2@host")))
          .isEqualTo(1);
    } finally {
      System.clearProperty("odpscreen.test.secret.key");
    }
    assertThat(err.toString())
        .contains("denied for *** at ftp://***@host", "at odpscreen.app.command.FailuresTest");
  }

  @Test
  void runningOutOfMemorySaysHowToGetMore() {
    assertThat(failures.report(new RuntimeException(new OutOfMemoryError("Java heap space"))))
        .isEqualTo(1);
    assertThat(err.toString()).contains("--driver-memory");
  }
}
