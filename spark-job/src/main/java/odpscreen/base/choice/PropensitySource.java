package odpscreen.base.choice;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/**
 * Where each patient's probability of being treated comes from.
 *
 * @param source as typed: randomized, a number, column:NAME, logistic or lasso
 */
public record PropensitySource(String source) implements Serializable {

  private static final String COLUMN_PREFIX = "column:";

  /** The forms that {@code source} can take. */
  public enum Kind {
    RANDOMIZED,
    NUMBER,
    COLUMN,
    LOGISTIC,
    LASSO
  }

  public PropensitySource {
    kindOf(source);
  }

  public Kind kind() {
    return kindOf(source);
  }

  public double number() {
    return Double.parseDouble(source);
  }

  public String column() {
    return source.substring(COLUMN_PREFIX.length());
  }

  public List<String> columns() {
    return kind() == Kind.COLUMN ? List.of(column()) : List.of();
  }

  @Override
  public String toString() {
    return source;
  }

  private static Kind kindOf(String source) {
    if (source.startsWith(COLUMN_PREFIX)) {
      return Kind.COLUMN;
    }
    if (source.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      double number = Double.parseDouble(source);
      if (!(number > 0 && number < 1)) {
        throw new InputException("--propensity " + source + " must lie strictly between 0 and 1.");
      }
      return Kind.NUMBER;
    }
    return switch (source.toLowerCase(Locale.ROOT)) {
      case "randomized", "randomised" -> Kind.RANDOMIZED;
      case "logistic" -> Kind.LOGISTIC;
      case "lasso" -> Kind.LASSO;
      default ->
          throw new InputException(
              "--propensity "
                  + Words.quote(source)
                  + " is not one of: randomized, a number, column:NAME, logistic, lasso.");
    };
  }
}
