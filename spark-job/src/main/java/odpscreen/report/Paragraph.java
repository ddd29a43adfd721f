package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Sentences for a manuscript, and the works that they cite by number. */
public final class Paragraph {
  private final List<String> sentences = new ArrayList<>();
  private final List<Citation> cited = new ArrayList<>();

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on Spark's class path.
  public void add(String format, Object... values) {
    sentences.add(String.format(Locale.ROOT, format, values));
  }

  public String cite(Citation work) {
    if (!cited.contains(work)) {
      cited.add(work);
    }
    return "[" + (cited.indexOf(work) + 1) + "]";
  }

  public String text() {
    return String.join(" ", sentences);
  }

  public List<String> references() {
    return cited.stream().map(Citation::reference).toList();
  }
}
