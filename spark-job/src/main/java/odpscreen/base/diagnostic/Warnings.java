package odpscreen.base.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a run noticed and went on with: whole sentences, each kept once, in order. */
public final class Warnings {
  private final Set<String> messages = new LinkedHashSet<>();

  public synchronized void add(String message) {
    messages.add(message);
  }

  public synchronized List<String> all() {
    return List.copyOf(messages);
  }
}
