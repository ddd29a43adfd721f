package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.error.InputException;

/**
 * A clinical column in which the rows that share a value always share the arm, as they would not by
 * chance. It may name the person whom several samples are of, or a ward that was treated as one.
 *
 * @param values how many different values it has
 * @param rows how many of the analysed rows have a value
 * @param person whether such rows share the outcome too
 * @param measured whether it has fractions, which no label has
 */
record OneArmColumn(String name, int values, int rows, boolean person, boolean measured) {
  /** The family-wise error rate: the chance that any column of a table is reported by accident. */
  private static final double ALPHA = 0.001;

  /**
   * Fewer repeats are ignored, since one or two ties in an outcome also show in its near copies.
   */
  private static final int FEWEST_REPEATS = 3;

  /** A column with at most this many values may merely encode the two arms and a binary outcome. */
  private static final int COMBINATIONS = 4;

  /**
   * Finds such columns. Those most likely to be labels come first: they group the most rows, and
   * are not measurements.
   *
   * @param columns each over all rows of the table
   * @param rows each patient's row of the table
   */
  static List<OneArmColumn> among(
      List<ClinicalColumn> columns, ClinicalColumn treatment, int[] rows, Patients patients) {
    double logAlpha = Math.log(ALPHA / Math.max(1, columns.size()));
    return columns.stream()
        .flatMap(column -> ValueGroups.of(column, rows, patients).stream())
        .flatMap(groups -> groups.judged(treatment, logAlpha).stream())
        .sorted(Comparator.comparing(OneArmColumn::measured).thenComparing(one -> -one.repeats()))
        .toList();
  }

  /** How many rows have a value that an earlier one has. */
  int repeats() {
    return rows - values;
  }

  /** For each of a column's values, the patients who have it. */
  private record ValueGroups(
      ClinicalColumn column, int[] rows, Patients patients, List<List<Integer>> members) {
    /** Gives up at the first value that both arms have, which for most columns is at once. */
    static Optional<ValueGroups> of(ClinicalColumn column, int[] rows, Patients patients) {
      Map<String, List<Integer>> byValue = new LinkedHashMap<>();
      for (int i = 0; i < rows.length; i++) {
        if (!column.isMissing(rows[i])) {
          List<Integer> group =
              byValue.computeIfAbsent(column.text(rows[i]), value -> new ArrayList<>());
          group.add(i);
          if (patients.treated()[i] != patients.treated()[group.get(0)]) {
            return Optional.empty();
          }
        }
      }
      return Optional.of(new ValueGroups(column, rows, patients, List.copyOf(byValue.values())))
          .filter(groups -> groups.repeats() >= FEWEST_REPEATS);
    }

    Optional<OneArmColumn> judged(ClinicalColumn treatment, double logAlpha) {
      long treated = members.stream().filter(group -> arm(group.get(0))).count();
      // This rules out a dose, which has one value for all controls, and another name for the arms.
      if (Math.min(treated, members.size() - treated) < 2
          || members.size()
              <= everybody().stream().map(i -> treatment.text(rows[i])).distinct().count()) {
        return Optional.empty();
      }
      boolean person =
          members.stream()
              .allMatch(group -> group.stream().map(this::armAndOutcome).distinct().count() == 1);
      if (person && members.size() <= COMBINATIONS) {
        return Optional.empty();
      }
      double logChance =
          person && !followsTheOutcome()
              ? logChanceToAgree(this::armAndOutcome)
              : logChanceToAgree(this::arm);
      return logChance > logAlpha
          ? Optional.empty()
          : Optional.of(
              new OneArmColumn(
                  column.name(), members.size(), everybody().size(), person, isMeasured()));
    }

    int repeats() {
      return members.stream().mapToInt(group -> group.size() - 1).sum();
    }

    boolean isMeasured() {
      return members.stream().anyMatch(group -> Math.abs(number(group.get(0))) % 1 > 0);
    }

    private List<Integer> everybody() {
      return members.stream().flatMap(List::stream).toList();
    }

    /**
     * The log of the chance that every group would agree in a property, if its members were drawn
     * at random from all patients.
     */
    private double logChanceToAgree(Function<Integer, Object> what) {
      List<Integer> all = everybody();
      Collection<Long> counts =
          all.stream().collect(Collectors.groupingBy(what, Collectors.counting())).values();
      return members.stream()
          .collect(Collectors.groupingBy(List::size, Collectors.counting()))
          .entrySet()
          .stream()
          .mapToDouble(
              sized ->
                  sized.getValue()
                      * Math.log(
                          counts.stream()
                              .mapToDouble(
                                  count -> Math.pow((double) count / all.size(), sized.getKey()))
                              .sum()))
          .sum();
    }

    /**
     * Whether the column is monotone in the outcome, as a copy in other units is. Its ties then say
     * nothing.
     */
    private boolean followsTheOutcome() {
      Outcome outcome = patients.outcome();
      double[] measured = outcome.hasTimes() ? outcome.time() : outcome.y();
      List<Integer> firsts = members.stream().map(group -> group.get(0)).toList();
      if (firsts.stream().anyMatch(i -> Double.isNaN(number(i)))) {
        return false;
      }
      double[] inOrder =
          firsts.stream()
              .sorted(Comparator.comparingDouble(this::number))
              .mapToDouble(i -> measured[i])
              .toArray();
      return IntStream.range(1, inOrder.length).allMatch(k -> inOrder[k] >= inOrder[k - 1])
          || IntStream.range(1, inOrder.length).allMatch(k -> inOrder[k] <= inOrder[k - 1]);
    }

    private boolean arm(int patient) {
      return patients.treated()[patient];
    }

    private List<Double> armAndOutcome(int patient) {
      double[] time = patients.outcome().time();
      return List.of(
          arm(patient) ? 1.0 : 0.0,
          patients.outcome().y()[patient],
          time.length == 0 ? 0 : time[patient]);
    }

    /**
     * Returns NaN for a word, and for a number that could be read two ways. Neither is an error, as
     * the user did not ask for this column.
     */
    private double number(int patient) {
      try {
        return column.table().number(rows[patient], column.index());
      } catch (InputException doubt) {
        return Double.NaN;
      }
    }
  }
}
