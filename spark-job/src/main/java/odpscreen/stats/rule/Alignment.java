package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Term;

/** Finds each of a score's terms among the rows of an input, or the reason why it is not there. */
public final class Alignment {

  /** A term's index, with the index of its row among the input's rows. */
  public record Match(int term, int row, boolean reversed) implements Serializable {}

  private final List<Label> rows;
  private final Map<String, List<Integer>> rowsByKey;
  private final List<Match> matches = new ArrayList<>();
  private final Map<Integer, Absence.Reason> absent = new TreeMap<>();
  private final List<String> takenInOrder = new ArrayList<>();
  private final List<String> unaligned = new ArrayList<>();
  private final List<String> twoWay = new ArrayList<>();
  private final Map<String, String> respelt = new LinkedHashMap<>();
  private boolean strandInDoubt;

  /** Indexes an input's rows, which must be in the input's order. */
  Alignment(List<Label> rows) {
    this.rows = rows;
    rowsByKey =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> Label.key(rows.get(i).name())));
  }

  /**
   * Finds the terms.
   *
   * @param countsSingle whether a haploid call in these rows would count 0 or 1
   */
  public static Alignment of(List<Term> terms, List<Label> rows, boolean countsSingle) {
    Alignment alignment = new Alignment(rows);
    for (int k = 0; k < terms.size(); k++) {
      alignment.find(k, terms.get(k), countsSingle);
    }
    return alignment;
  }

  /** Finds the rows that could be this biomarker, and prefers those that count its own allele. */
  List<Integer> candidates(Label label) {
    for (Label.Counting counting :
        List.of(Label.Counting.SAME, Label.Counting.REVERSED, Label.Counting.UNKNOWN)) {
      List<Integer> found =
          named(label).stream().filter(i -> label.countingOf(rows.get(i)) == counting).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** The rows that have one of a label's names as it is spelled, or else in another spelling. */
  private List<Integer> named(Label label) {
    List<String> names = label.names();
    List<Integer> alike =
        names.stream()
            .map(Label::key)
            .distinct()
            .flatMap(key -> rowsByKey.getOrDefault(key, List.of()).stream())
            .sorted()
            .toList();
    List<Integer> exact =
        alike.stream().filter(row -> names.contains(rows.get(row).name())).toList();
    return exact.isEmpty() ? alike : exact;
  }

  private void find(int index, Term term, boolean countsSingle) {
    Label label = term.label();
    List<Integer> candidates = candidates(label);
    if (candidates.isEmpty()) {
      boolean named = !named(label).isEmpty();
      strandInDoubt |= named;
      absent.put(index, named ? Absence.Reason.OTHER_ALLELES : Absence.Reason.NOT_IN_INPUT);
      return;
    }
    if (candidates.size() != term.occurrences()) {
      absent.put(index, Absence.Reason.REPEATED_NAME);
      return;
    }
    int row = candidates.get(term.occurrence() - 1);
    Label.Counting counting = label.countingOf(rows.get(row));
    boolean reversed = counting == Label.Counting.REVERSED;
    // Haploid calls must count as in training, and 2 − x does not reverse one that counts 0 or 1.
    boolean single = rows.get(row).hasSingleCalls();
    if (label.hasSingleCalls() ? !countsSingle || (single && reversed) : single) {
      absent.put(index, Absence.Reason.HAPLOID_CALLS);
      return;
    }
    matches.add(new Match(index, row, reversed));
    if (!label.names().contains(rows.get(row).name())) {
      respelt.put(term.name(), rows.get(row).name());
    }
    if (term.occurrences() > 1) {
      takenInOrder.add(term.name());
    }
    if (counting == Label.Counting.UNKNOWN) {
      unaligned.add(term.name());
    } else if (label.readsBothWays()) {
      twoWay.add(term.name());
      strandInDoubt |= reversed;
    }
  }

  public List<Match> matches() {
    return matches;
  }

  /** The reason for each absent term, by the term's index. */
  public Map<Integer, Absence.Reason> absent() {
    return absent;
  }

  /** The input's name for each term that it spells in another way. */
  public Map<String, String> respelt() {
    return respelt;
  }

  /** The terms that were told from rows of the same name by their order alone. */
  public List<String> takenInOrder() {
    return takenInOrder;
  }

  /** The terms for which the rule or the input does not say which allele is counted. */
  public List<String> unaligned() {
    return unaligned;
  }

  /**
   * The terms whose alleles can't show a change of strand, where others suggest that there was one.
   */
  public List<String> strandInDoubt() {
    return strandInDoubt ? twoWay : List.of();
  }
}
