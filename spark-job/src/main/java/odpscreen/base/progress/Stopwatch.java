package odpscreen.base.progress;

import java.util.LinkedHashMap;
import java.util.Map;

/** Times each stage, and passes all progress on to a display. */
public final class Stopwatch implements Progress {
  private final Progress display;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private String stage = "";
  private long started;

  public Stopwatch(Progress display) {
    this.display = display;
  }

  @Override
  public void start(String next) {
    if (next.equals(stage)) {
      return;
    }
    lap();
    stage = next;
    display.start(next);
  }

  @Override
  public void advance(long done, long total) {
    display.advance(done, total);
  }

  /** Returns the seconds that each stage has taken so far, in the stages' order. */
  public Map<String, Double> seconds() {
    lap();
    return new LinkedHashMap<>(seconds);
  }

  /** Forgets the times so far, for the next piece of work. */
  public void reset() {
    seconds.clear();
    stage = "";
  }

  private void lap() {
    long now = System.nanoTime();
    if (!stage.isEmpty()) {
      seconds.merge(stage, (now - started) / 1e9, Double::sum);
    }
    started = now;
  }
}
