package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.error.InputException;

/**
 * Turns clinical columns into the numeric columns of a model, leaving out those that add nothing.
 */
public final class CovariateColumns {
  /** One covariate may have at most this many levels. */
  private static final int MAX_LEVELS = 100;

  /** All covariates together may make at most this many columns. */
  private static final int MAX_COLUMNS = 200;

  private static final int FEW_LEVELS = 10;

  /**
   * A column is collinear if its residual on the earlier ones has under this proportion of its
   * centred norm.
   */
  private static final double COLLINEAR = 1e-6;

  /**
   * Matches a name written as words with one space between: "site", "study site id", "recruiting
   * centre no".
   */
  private static final Pattern NAMES_SITE =
      Pattern.compile(
          "(?!(n|no|num|number|count|days|distance|time|years) )(.* )?(study|trial)?"
              + "(site|cent(er|re|ro)|zentrum|hospital|hosp|clinic|inst|institution|institute|investigator|inv"
              + "|facility|country|region|study|trial|cohort|batch|plate)"
              + "( ?(id|no|nr|num|number|code|cd|n|gr ?\\d*n?))?");

  private final Strata strata;
  private final Warnings warnings;
  private final List<String> names = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final List<double[]> orthonormal = new ArrayList<>();

  CovariateColumns(Strata strata, Warnings warnings) {
    this.strata = strata;
    this.warnings = warnings;
  }

  /** Returns the indices of the columns that it makes. */
  List<Integer> add(ClinicalColumn column, boolean categorical) {
    int first = names.size();
    List<Level> levels = column.levels();
    if (levels.size() == 1) {
      warnings.add(
          DiagnosticCode.CONSTANT_COVARIATE,
          List.of(column.name()),
          "Covariate %s was dropped: it is constant, %s for every analysed patient."
              .formatted(Words.quote(column.name()), Words.quote(levels.get(0).name())));
    } else if (categorical || column.kind() == ClinicalColumn.Kind.TEXT) {
      addIndicators(column, levels, categorical);
    } else {
      double[] numbers = column.numbers(ifLevels(column));
      MissingValues.warnOfCodes(column, warnings);
      keepUnlessCollinear(column.name(), numbers);
      if (names.contains(column.name())) {
        warnOfSiteCodes("Covariate", column, warnings);
      }
    }
    if (names.size() > MAX_COLUMNS) {
      throw column.fault(
          "with it the covariates make more than "
              + MAX_COLUMNS
              + " columns, the limit. Use fewer, or merge levels.");
    }
    return IntStream.range(first, names.size()).boxed().toList();
  }

  /** The advice for a word in a column that was taken for numbers. */
  static String ifLevels(ClinicalColumn column) {
    return "If its values are levels, not numbers, use --categorical "
        + Shell.quote(column.name())
        + ".";
  }

  /** {@code part} opens the message, as "Covariate" does. */
  static void warnOfSiteCodes(String part, ClinicalColumn column, Warnings warnings) {
    List<Level> levels = column.levels();
    if (holdsSiteCodes(column.name(), levels)) {
      warnings.add(
          DiagnosticCode.SITE_CODES_AS_NUMBERS,
          List.of(column.name()),
          "%s %s was fitted as a number, but its %s look like the codes of sites or groups. If they are, add --categorical %s."
              .formatted(
                  part,
                  Words.quote(column.name()),
                  Words.count(levels.size(), "value"),
                  Shell.quote(column.name())));
    }
  }

  /**
   * Says whether a column's whole numbers label sites, centres or the like. Two labels don't count,
   * as they fit the same whether numbers or levels.
   */
  public static boolean holdsSiteCodes(String name, List<Level> levels) {
    return levels.size() > 2
        && namesSite(name)
        && levels.stream().allMatch(level -> level.number() % 1 == 0);
  }

  /** Says whether a column's name is that of a site, a study or the like. */
  static boolean namesSite(String name) {
    String words =
        name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d]+", " ")
            .strip()
            .toLowerCase(Locale.ROOT);
    return NAMES_SITE.matcher(words).matches();
  }

  List<String> names() {
    return List.copyOf(names);
  }

  double[][] values() {
    return values.toArray(new double[0][]);
  }

  /** Takes the columns that came after the first {@code covariates} as the adjusted ones. */
  PrognosticColumns after(int covariates, double[] score) {
    return new PrognosticColumns(
        Arrays.copyOfRange(values(), covariates, values.size()),
        List.copyOf(names.subList(covariates, names.size())),
        score);
  }

  /** {@code asked} is whether the user named the column in {@code --categorical}. */
  static void requireFewLevels(String part, ClinicalColumn column, boolean asked) {
    List<Level> levels = column.levels();
    boolean overLimit = levels.size() > MAX_LEVELS;
    if (overLimit || (!asked && levels.size() > Math.max(FEW_LEVELS, column.size() / 4))) {
      throw column.fault(
          "as a "
              + part
              + " it would have "
              + Words.count(levels.size(), "level")
              + " for "
              + Words.count(column.size(), "patient")
              + ", such as "
              + Words.some(Level.names(levels), 3)
              + ". If these are measurements, write them as plain numbers; else merge levels"
              + (overLimit
                  ? " (the limit is " + MAX_LEVELS + ")."
                  : ", or insist with --categorical."));
    }
  }

  private void addIndicators(ClinicalColumn column, List<Level> levels, boolean asked) {
    requireFewLevels("covariate", column, asked);
    warnOfLoneLevels(column, levels);
    for (Level level : levels.subList(1, levels.size())) {
      keepUnlessCollinear(column.name() + "=" + level.name(), column.indicators(List.of(level)));
    }
  }

  private void warnOfLoneLevels(ClinicalColumn column, List<Level> levels) {
    List<Level> lone = levels.stream().filter(level -> level.count() == 1).toList();
    if (!lone.isEmpty()) {
      String first = lone.get(0).name();
      warnings.add(
          DiagnosticCode.LONE_LEVELS,
          List.of(column.name()),
          "In covariate %s, only one patient has %s%s, and a level of one tells the model nothing. Correct it if it is a typing slip, or merge it with another.%s"
              .formatted(
                  Words.quote(column.name()),
                  lone.size() > 1 ? "each of " : "",
                  Words.some(Level.names(lone), 5),
                  lone.size() > 1 || first.length() < 4
                      ? ""
                      : Nearest.suggestion(first, Level.names(Level.without(levels, lone)))));
    }
  }

  /**
   * Keeps a column unless it is collinear with the strata and the earlier columns, by Gram-Schmidt.
   * Of two collinear covariates, the one that the user named later is dropped.
   */
  private void keepUnlessCollinear(String name, double[] column) {
    double mean = Arrays.stream(column).average().orElseThrow();
    double[] centred = Arrays.stream(column).map(value -> value - mean).toArray();
    double norm = Vectors.norm(centred);
    if (!(norm > 0 && norm < Double.POSITIVE_INFINITY)) {
      throw new InputException(
          "Covariate "
              + Words.quote(name)
              + " has values too large or too small to compute with. Rescale it.");
    }
    double[] residual = strata.centred(centred);
    boolean ofStrata = Vectors.norm(residual) <= COLLINEAR * norm;
    for (double[] earlier : orthonormal) {
      double projection = Vectors.dot(residual, earlier);
      Arrays.setAll(residual, i -> residual[i] - projection * earlier[i]);
    }
    double residualNorm = Vectors.norm(residual);
    if (residualNorm <= COLLINEAR * norm) {
      String before = "the covariates before it (" + Words.some(names, 5) + ")";
      warnings.add(
          DiagnosticCode.COLLINEAR_COVARIATE,
          List.of(name),
          "Covariate %s was dropped: it is collinear with %s."
              .formatted(
                  Words.quote(name),
                  ofStrata
                      ? "the strata"
                      : strata.names().size() > 1 ? "the strata and " + before : before));
      return;
    }
    orthonormal.add(Arrays.stream(residual).map(value -> value / residualNorm).toArray());
    names.add(name);
    values.add(column);
  }
}
