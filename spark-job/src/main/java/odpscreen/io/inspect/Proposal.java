package odpscreen.io.inspect;

import java.util.ArrayList;
import java.util.List;

/** The flags guessed for a {@code screen} command, and what the files could not settle. */
public final class Proposal {
  /** This placeholder stands where no column suggests itself. */
  public static final String COLUMN = "COLUMN";

  /** This placeholder stands where a wrong guess at a value would give a wrong result. */
  public static final String VALUE = "VALUE";

  /** This placeholder stands for a file that the user has yet to name. */
  public static final String PATH = "PATH";

  private final List<List<String>> flags = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Returns each proposed flag as a pair of its name and one value. */
  public List<List<String>> flags() {
    return List.copyOf(flags);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  void add(String flag, String value) {
    if (!flags.contains(List.of(flag, value))) {
      flags.add(List.of(flag, value));
    }
  }

  void note(String sentence) {
    notes.add(sentence);
  }
}
