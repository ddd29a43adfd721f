package odpscreen.data.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import odpscreen.base.choice.Method;
import odpscreen.data.table.Table;

/**
 * The columns of the table {@code biomarkers}, in their order. This one declaration serves the TSV
 * and Parquet files, the DataFrame and the manual. Released columns keep their positions, so a new
 * one goes after the last that is written.
 */
public enum Column {
  RANK(
      Table.Type.INTEGER,
      "from 1, by the chosen method; `NA` where that method did not test it, and such rows come last"),
  BIOMARKER(Table.Type.TEXT, "its name in the input; repeated names keep their own rows"),
  STATUS(Table.Type.TEXT, "`ok`, or [why it was not fitted](#statuses)"),
  SELECTED(Table.Type.FLAG, "`true` where `q_value` is at most `--fdr`"),
  CONFIRMED(
      Table.Type.FLAG,
      "`true` where `q_calibrated` is too; `NA` where the calibrated procedure was not run"),
  Q_VALUE("the chosen method's q-value"),
  BETA("the interaction in the weighted model that the ODP ranks by; report `effect` instead"),
  SE("its model-based standard error"),
  SE_ROBUST("its sandwich standard error"),
  POSTERIOR_NULL("the probability that the effect is 0"),
  POSTERIOR_MEAN("the shrunken effect"),
  POSTERIOR_SD("its uncertainty"),
  PROB_POSITIVE("the probability that the effect is above 0"),
  LOG_ODS("the log of the optimal discovery statistic"),
  Q_ODP_P("the q-value of ODP-P"),
  Q_ODP_N("the q-value of ODP-N"),
  Z_SCORE("the calibrated procedure's score"),
  P_CALIBRATED("its two-sided normal p-value"),
  Q_CALIBRATED("its q-value"),
  Z_T("the T test's statistic"),
  Q_T("its q-value, by Storey's method"),
  Z_S("the S test's statistic"),
  Q_S("its q-value, by Storey's method"),
  MEAN("the biomarker's mean among the analysed patients"),
  SD("its standard deviation among them"),
  MISSING(Table.Type.INTEGER, "how many of them have no value"),
  ANNOTATIONS(
      Table.Type.TEXT,
      "the input's annotation columns, such as gene symbol, chromosome and counted allele"),
  Z_PROGNOSTIC("the score of the biomarker's own effect on the outcome, whatever the arm"),
  PRIORITY(
      "its weight in `q_calibrated`, with mean 1; higher for a biomarker that looks prognostic"),
  REPRESENTATIVE(
      Table.Type.TEXT,
      "the best biomarker of its [group](method.md#groups), which may be itself. The best 5,000 that the chosen method or the calibrated procedure selects are grouped; the rest are `NA`"),
  FINDING(
      Table.Type.FLAG,
      "`true` where `q_calibrated` or `q_candidate` is at most `--fdr`; `NA` where the calibrated procedure was not run"),
  EFFECT(
      "[the usual model's estimate](findings.md#the-effect): the log of a ratio of ratios, or a difference of differences"),
  EFFECT_SE("its standard error"),
  /** It is stored as 1 for a unit, and 0 for a standard deviation. */
  EFFECT_UNIT(
      Table.Type.TEXT,
      "what `effect` is for: one `unit` where all values are 0, 1 or 2, and else one `sd`"),
  INFORMATION(
      "the information on `effect` were there none, which weighs a cohort in a meta-analysis"),
  Z_LINEAR("a score with no correction of its tails, which adds up over cohorts without bias"),
  Q_CANDIDATE("for a candidate, its q-value among the candidates alone"),
  Q_GROUP("for a group's `lead`, the q-value of the group"),
  /** The share of its variance that centring within strata took out. Only a warning uses it. */
  BETWEEN_STRATA(""),
  /**
   * The p-value of a difference between the arms in the biomarker itself. Only a warning uses it.
   */
  P_IMBALANCE("");

  /** These are not stored: they follow from the ranking, the labels and the {@link Findings}. */
  private static final Set<Column> DERIVED =
      EnumSet.of(
          RANK,
          BIOMARKER,
          STATUS,
          SELECTED,
          CONFIRMED,
          ANNOTATIONS,
          REPRESENTATIVE,
          FINDING,
          Q_CANDIDATE,
          Q_GROUP);

  private final Table.Type type;
  private final String meaning;

  Column(String meaning) {
    this(Table.Type.NUMBER, meaning);
  }

  Column(Table.Type type, String meaning) {
    this.type = type;
    this.meaning = meaning;
  }

  /** The columns that users get, which are those that have a meaning to tell. */
  public static List<Column> written() {
    return Arrays.stream(values()).filter(column -> !column.meaning.isEmpty()).toList();
  }

  /** The written columns that a test or a procedure computes, as numbers. */
  public static List<Column> computed() {
    return written().stream().filter(column -> !DERIVED.contains(column)).toList();
  }

  /**
   * Names the annotation columns so that each differs from every other column in more than letter
   * case, as Spark SQL needs.
   */
  public static List<String> annotationNames(List<String> annotations) {
    Set<String> taken =
        written().stream()
            .filter(column -> column != ANNOTATIONS)
            .map(Column::spelling)
            .collect(Collectors.toCollection(HashSet::new));
    List<String> names = new ArrayList<>();
    for (String annotation : annotations) {
      String name = annotation.isBlank() ? "annotation" : annotation;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = "annotation_" + name;
      }
      names.add(name);
    }
    return names;
  }

  public static Column qValueOf(Method method) {
    return valueOf("Q_" + method.name());
  }

  public boolean isQValue() {
    return name().startsWith("Q_");
  }

  public String spelling() {
    // The released header. In the code, a lead is only a biomarker that is selected but
    // unconfirmed.
    return this == REPRESENTATIVE ? "lead" : name().toLowerCase(Locale.ROOT);
  }

  public Table.Type type() {
    return type;
  }

  /** Its entry in the manual, in Markdown. */
  public String meaning() {
    return meaning;
  }
}
