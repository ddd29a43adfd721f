package odpscreen.data.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import odpscreen.base.choice.Transform;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;

/**
 * A score: Σ weight·(x − mean)/sd over its terms, divided by {@code deviation}. A missing value
 * counts as the mean.
 *
 * @param terms the heaviest first
 * @param deviation the sum's standard deviation among the patients that it was trained on
 */
public record Signature(Transform transform, List<Term> terms, double deviation)
    implements Serializable {

  /** Each weight over the sum of the weights' sizes. */
  public double[] shares() {
    double total = totalWeight();
    return terms.stream().mapToDouble(term -> term.weight() / total).toArray();
  }

  /** Turns a sum by {@link #shares} into the score. */
  public double scale() {
    return totalWeight() / deviation;
  }

  /** Every name under which an input may hold one of the terms. */
  public Set<String> names() {
    return terms.stream()
        .flatMap(term -> term.label().names().stream())
        .collect(Collectors.toSet());
  }

  public Standardiser transformer() {
    return new Standardiser(
        Preprocessing.of(Options.DEFAULTS.with(MethodOptions.TRANSFORM, transform)));
  }

  /** The absences, heaviest first, from their reasons by the term's place. */
  public List<Absence> absences(Map<Integer, Absence.Reason> reasons) {
    double[] shares = shares();
    List<Absence> absences = new ArrayList<>();
    new TreeMap<>(reasons)
        .forEach(
            (k, reason) ->
                absences.add(new Absence(k, terms.get(k).name(), Math.abs(shares[k]), reason)));
    return absences;
  }

  private double totalWeight() {
    return terms.stream().mapToDouble(term -> Math.abs(term.weight())).sum();
  }
}
