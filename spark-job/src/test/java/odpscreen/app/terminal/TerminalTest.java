package odpscreen.app.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest {
  private final StringWriter written = new StringWriter();
  private final AtomicLong nanos = new AtomicLong();

  @Test
  void onlyAListedStreamOfACapableTerminalIsRedrawnOrColoured() {
    Map<String, String> piped = Map.of("ODP_SCREEN_TERMINAL", "err", "COLUMNS", "120");
    Map<String, String> plain =
        Map.of("ODP_SCREEN_TERMINAL", "out,err", "NO_COLOR", "1", "COLUMNS", "x");

    assertThat(traits("err", piped)).containsExactly(true, true, 120);
    assertThat(traits("out", piped)).containsExactly(false, false, 80);
    assertThat(traits("out", plain)).containsExactly(true, false, 80);
    assertThat(traits("err", Map.of("ODP_SCREEN_TERMINAL", "err", "TERM", "dumb")))
        .containsExactly(false, false, 80);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 40, 80})
  void theBarStaysOnOneLineAndIsErasedAtTheEnd(int width) {
    ProgressBar bar =
        new ProgressBar(
            new PrintWriter(written), new Terminal(true, false, false, width), nanos::get);

    bar.start("fitting");
    for (int done = 0; done < 100; done++) {
      nanos.addAndGet(TimeUnit.MILLISECONDS.toNanos(750));
      bar.advance(done, done < 50 ? 0 : 99);
      bar.draw();
    }
    bar.close();
    bar.start("late");

    assertThat(written.toString())
        .doesNotContain("\n", "late")
        .endsWith("# 100%  1:15\033[K\r\033[K");
    assertThat(written.toString().replace("\033[K", "").split("\r", -1))
        .allMatch(line -> line.length() < width);
  }

  @Test
  void aLogGetsALineAStageAndOneMoreOnlyAfterALongSilence() {
    ProgressLines lines = new ProgressLines(new PrintWriter(written), nanos::get);

    lines.start("fitting");
    for (int done = 1; done <= 50; done++) {
      nanos.addAndGet(TimeUnit.SECONDS.toNanos(1));
      lines.advance(done, 50);
    }
    lines.start("writing");

    assertThat(written.toString().lines())
        .containsExactly("[   0.0 s] fitting", "[  30.0 s] fitting: 60%", "[  50.0 s] writing");
  }

  private static List<Object> traits(String stream, Map<String, String> environment) {
    Terminal terminal = Terminal.of(stream, environment);
    return List.of(terminal.interactive(), terminal.colour(), terminal.width());
  }
}
