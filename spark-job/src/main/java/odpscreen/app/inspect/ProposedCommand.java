package odpscreen.app.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import odpscreen.base.text.Shell;
import odpscreen.io.inspect.Inspection;
import odpscreen.io.inspect.Proposal;

/** The {@code screen} command that an inspection proposes, quoted for a POSIX shell. */
public final class ProposedCommand {
  /** The launcher sets this environment variable to the name by which it was called. */
  private static final String PROGRAM = "ODP_SCREEN_PROGRAM";

  private final List<List<String>> options = new ArrayList<>();

  /** Starts with the input flags that {@code inspect} was given, each with its value. */
  public ProposedCommand(List<List<String>> inputFlags, Inspection inspection) {
    options.addAll(inputFlags);
    if (inspection.sources().matrix() == null) {
      options.add(0, List.of("--biomarkers", Proposal.PATH));
    }
    if (inspection.sources().clinical() == null) {
      options.add(List.of("--clinical", Proposal.PATH));
    }
    options.addAll(inspection.proposal().flags());
    options.add(List.of("--out", "results"));
  }

  /** Its flags, each with one value. */
  List<List<String>> options() {
    return options;
  }

  /** Says whether a placeholder in capitals is left for the user to replace. */
  boolean hasGaps() {
    return options.stream()
        .map(option -> option.get(1).replaceFirst("(?s).*=", ""))
        .anyMatch(Set.of(Proposal.COLUMN, Proposal.VALUE, Proposal.PATH)::contains);
  }

  /** Returns the command, broken with backslashes to fit a width. */
  String text(int width) {
    StringBuilder text = new StringBuilder(program() + " screen");
    int lineStart = 0;
    for (List<String> option : options) {
      // A leading @ would name a file of arguments.
      String words =
          option.get(0)
              + (option.get(1).startsWith("-") ? "=" : " ")
              + Shell.quote(option.get(1).startsWith("@") ? "@" + option.get(1) : option.get(1));
      if (text.length() - lineStart + words.length() + 3 > width) {
        text.append(" \\\n");
        lineStart = text.length();
        text.append("   ");
      }
      text.append(' ').append(words);
    }
    return text.toString();
  }

  static String program() {
    return Shell.quote(System.getenv().getOrDefault(PROGRAM, "odp-screen"));
  }
}
