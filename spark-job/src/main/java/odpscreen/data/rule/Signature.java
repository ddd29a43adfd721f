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
 * A score: Σ weight·(x − mean)/sd over its terms, divided by {@code scoreSd}. A missing value
 * counts as the mean.
 *
 * @param terms its biomarkers, the heaviest first
 * @param scoreSd the sum's standard deviation among the patients that it was trained on
 */
public record Signature(Transform transform, List<Term> terms, double scoreSd)
    implements Serializable {

  /** Divides each weight by the sum of the absolute weights. */
  public double[] normalisedWeights() {
    double total = totalWeight();
    return terms.stream().mapToDouble(term -> term.weight() / total).toArray();
  }

  /** The factor that turns a sum weighted by {@link #normalisedWeights} into the score. */
  public double scale() {
    return totalWeight() / scoreSd;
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

  /** Lists the absent terms, heaviest first, given each one's reason by its index. */
  public List<Absence> absences(Map<Integer, Absence.Reason> reasons) {
    double[] normalisedWeights = normalisedWeights();
    List<Absence> absences = new ArrayList<>();
    new TreeMap<>(reasons)
        .forEach(
            (k, reason) ->
                absences.add(
                    new Absence(k, terms.get(k).name(), Math.abs(normalisedWeights[k]), reason)));
    return absences;
  }

  private double totalWeight() {
    return terms.stream().mapToDouble(term -> Math.abs(term.weight())).sum();
  }
}
