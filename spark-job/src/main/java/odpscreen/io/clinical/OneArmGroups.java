package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.LaterNames;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.io.text.Notation;

/**
 * Looks for patients who were not randomised with the rest: a level of a column, or a start of the
 * ids, whose patients all had one arm. A column in which no group has both arms only describes the
 * treatment.
 *
 * @param rows each patient's row of the table
 * @param stratum each patient's, within which the arms were drawn
 */
public record OneArmGroups(ClinicalTable table, int[] rows, boolean[] treated, int[] stratum) {
  /** The chance that any group of a randomised trial is reported by accident. */
  private static final double ALPHA = 0.005;

  private static final int FEWEST_PATIENTS = 5;
  private static final int MOST_WARNINGS = 3;
  private static final int MOST_IN_A_FLAG = 12;

  /** An id is cut after each of its first runs of letters, digits or marks. */
  private static final Pattern RUN = Pattern.compile("\\p{L}+|\\d+|[^\\p{L}\\d]+");

  private static final int MOST_RUNS = 4;

  /** With more different values, a column holds measurements or ids. */
  private static final int MOST_GROUPS = 1000;

  private static final int CELLS_TRIED = 100;

  /**
   * The patients by their value in a column, or by its start. The missing ones have the empty text.
   */
  private record Grouping(int column, boolean byStart, Map<String, List<Integer>> members) {}

  /** The groups of a grouping that had one arm beyond chance, and their patients. */
  private record Finding(Grouping grouping, List<String> groups, Set<Integer> patients) {}

  /**
   * Warns once for each set of such patients.
   *
   * @param passedOver the columns of the arm and the outcome
   */
  public void warn(
      Collection<String> passedOver, String treatedArm, String controlArm, Warnings warnings) {
    List<Grouping> groupings =
        IntStream.range(0, table.columns().size())
            .filter(
                column ->
                    !passedOver.contains(table.columns().get(column))
                        && !LaterNames.fits(table.columns().get(column)))
            .boxed()
            .flatMap(this::groupings)
            .toList();
    long tests =
        groupings.stream()
            .flatMap(grouping -> grouping.members.values().stream())
            .filter(group -> group.size() >= FEWEST_PATIENTS)
            .count();
    double logLimit = Math.log(ALPHA / 2 / Math.max(1, tests));
    List<Finding> found =
        groupings.stream()
            .flatMap(grouping -> judge(grouping, logLimit).stream())
            .sorted(
                Comparator.comparing((Finding finding) -> -finding.patients.size())
                    .thenComparing(finding -> finding.grouping.byStart)
                    .thenComparing(finding -> finding.groups.contains("")))
            .toList();
    Set<Integer> told = new HashSet<>();
    int said = 0;
    for (Finding finding : found) {
      if (said < MOST_WARNINGS
          && 2 * finding.patients.stream().filter(told::contains).count()
              < finding.patients.size()) {
        said++;
        told.addAll(finding.patients);
        warn(
            finding,
            treated[finding.grouping.members.getOrDefault(finding.groups.get(0), List.of()).get(0)]
                ? treatedArm
                : controlArm,
            warnings);
      }
    }
  }

  private String cell(int patient, int column) {
    return Objects.requireNonNullElse(table.text(rows[patient], column), "");
  }

  private Stream<Grouping> groupings(int column) {
    Optional<Grouping> whole = grouped(column, false, text -> text);
    if (whole.isPresent()
        || IntStream.range(0, rows.length)
            .mapToObj(patient -> cell(patient, column))
            .limit(CELLS_TRIED)
            .allMatch(text -> text.isEmpty() || Notation.isNumber(text))) {
      return whole.stream();
    }
    return IntStream.rangeClosed(1, MOST_RUNS)
        .mapToObj(runs -> grouped(column, true, text -> start(text, runs)))
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream);
  }

  private static String start(String id, int runs) {
    Matcher run = RUN.matcher(id);
    int end = 0;
    for (int k = 0; k < runs && run.find(); k++) {
      end = run.end();
    }
    return id.substring(0, end);
  }

  /** Gives up where the groups are too many. */
  private Optional<Grouping> grouped(int column, boolean byStart, UnaryOperator<String> key) {
    Map<String, List<Integer>> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int patient = 0; patient < rows.length; patient++) {
      members
          .computeIfAbsent(key.apply(cell(patient, column)), none -> new ArrayList<>())
          .add(patient);
      if (members.size() > Math.min(MOST_GROUPS, rows.length / 2)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Grouping(column, byStart, members));
  }

  private boolean hasOneArm(List<Integer> group) {
    return group.stream().allMatch(patient -> treated[patient] == treated[group.get(0)]);
  }

  private Optional<Finding> judge(Grouping grouping, double logLimit) {
    List<String> groups = new ArrayList<>();
    Set<Integer> patients = new HashSet<>();
    int[] compared = new int[2];
    grouping.members.forEach(
        (name, group) -> {
          if (!hasOneArm(group)) {
            group.forEach(patient -> compared[treated[patient] ? 1 : 0]++);
          } else if (group.size() >= FEWEST_PATIENTS && logChance(group) < logLimit) {
            groups.add(name);
            patients.addAll(group);
          }
        });
    // The arm that was received, beside the one assigned, leaves a few patients of one arm among
    // the other's.
    int fewer = Math.min(compared[0], compared[1]);
    return groups.isEmpty() || fewer < Math.max(FEWEST_PATIENTS, 0.15 * (compared[0] + compared[1]))
        ? Optional.empty()
        : Optional.of(new Finding(grouping, groups, patients));
  }

  /**
   * The log of the chance that all these patients draw the arm that they have, from their strata's
   * urns.
   */
  private double logChance(List<Integer> group) {
    int[] all = new int[1 + Arrays.stream(stratum).max().orElse(0)];
    int[] alike = new int[all.length];
    for (int patient = 0; patient < rows.length; patient++) {
      all[stratum[patient]]++;
      alike[stratum[patient]] += treated[patient] == treated[group.get(0)] ? 1 : 0;
    }
    double logChance = 0;
    for (int patient : group) {
      logChance += Math.log((double) alike[stratum[patient]]-- / all[stratum[patient]]--);
    }
    return logChance;
  }

  private void warn(Finding finding, String firstArm, Warnings warnings) {
    Grouping grouping = finding.grouping;
    String column = table.columns().get(grouping.column);
    List<String> others = finding.groups.subList(1, finding.groups.size());
    String first = finding.groups.get(0);
    warnings.add(
        DiagnosticCode.ONE_ARM_GROUP,
        List.of(column),
        "All %s for whom column %s %s had the arm %s, which chance would not bring about%s. If they were not randomised with the rest, as in a single-arm part of a trial, whatever sets them apart can pass for a finding. Then keep the others, %s. If the column was recorded after treatment began, choose no patients by it."
            .formatted(
                Words.count(grouping.members.getOrDefault(first, List.of()).size(), "patient"),
                Words.quote(column),
                first.isEmpty()
                    ? "is missing"
                    : (grouping.byStart ? "starts with " : "is ") + Words.quote(first),
                Words.quote(firstArm),
                others.isEmpty()
                    ? ""
                    : "; those with " + Words.some(others, 4) + " had one arm each too",
                cure(finding, column)));
  }

  private String cure(Finding finding, String column) {
    List<String> kept =
        finding.grouping.byStart
            ? keptStarts(finding)
            : finding.grouping.members.keySet().stream()
                .filter(name -> !finding.groups.contains(name))
                .map(name -> name.isEmpty() ? "NA" : name)
                .toList();
    return kept.size() > MOST_IN_A_FLAG
        ? "by a new column that marks them and --where, or with --strata if each group was randomised by itself"
        : "with "
            + kept.stream()
                .map(value -> Shell.flag(InputOptions.WHERE.flag(), column + "=" + value))
                .collect(Collectors.joining(" "));
  }

  /** Patterns for the other patients' ids, each long enough to match none of the finding's. */
  private List<String> keptStarts(Finding finding) {
    int column = finding.grouping.column;
    TreeSet<String> unwanted =
        finding.patients.stream()
            .map(patient -> cell(patient, column).toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> patterns = new TreeSet<>();
    finding.grouping.members.forEach(
        (start, group) ->
            group.stream()
                .filter(patient -> !finding.patients.contains(patient))
                .forEach(
                    patient -> {
                      String id = cell(patient, column);
                      int end = start.length();
                      while (end < id.length() && startsAny(id.substring(0, end), unwanted)) {
                        end++;
                      }
                      patterns.add(
                          id.isEmpty()
                              ? "NA"
                              : end == id.length() ? id : id.substring(0, end) + "*");
                    }));
    return List.copyOf(patterns);
  }

  private static boolean startsAny(String start, TreeSet<String> ids) {
    String lower = start.toLowerCase(Locale.ROOT);
    String next = ids.ceiling(lower);
    return next != null && next.startsWith(lower);
  }
}
