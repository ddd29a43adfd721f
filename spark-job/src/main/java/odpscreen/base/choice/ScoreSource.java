package odpscreen.base.choice;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/**
 * Where a prognostic score comes from.
 *
 * @param source as typed: none, learn or column:NAME
 */
public record ScoreSource(String source) implements Serializable {
  private static final String COLUMN_PREFIX = "column:";

  public static final ScoreSource NONE = new ScoreSource("none");

  public ScoreSource {
    if (!source.startsWith(COLUMN_PREFIX)) {
      if (!source.matches("(?i)none|learn")) {
        throw new InputException(
            "--prognostic-score %s is not one of: none, learn, column:NAME. Put column: before a column's name."
                .formatted(Words.quote(source)));
      }
      source = source.toLowerCase(Locale.ROOT);
    }
  }

  public boolean isLearnt() {
    return source.equals("learn");
  }

  /** The clinical column that holds the score, if one does. */
  public List<String> columns() {
    return source.startsWith(COLUMN_PREFIX)
        ? List.of(source.substring(COLUMN_PREFIX.length()))
        : List.of();
  }

  @Override
  public String toString() {
    return source;
  }
}
