package odpscreen.app.pipeline;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.survey.SampleTotals;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Standardiser;
import odpscreen.error.InputException;
import odpscreen.report.check.PredictionChecks;
import odpscreen.stats.rule.Alignment;
import odpscreen.stats.rule.FlatValues;
import odpscreen.stats.rule.ScoreSums;

/** Scores one patient at a time, from values that always stand in one order. Thread-safe. */
public final class VectorScorer implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Signature signature;
  private final double[] normalisedWeights;
  private final double scale;
  private final Alignment.Match[] matches;
  private final int length;
  private final int[] counted;
  private final double maxMissingWeight;
  private final boolean blankIsZero;

  /** Prepares to score vectors whose values have these names. */
  public VectorScorer(Rule rule, List<String> names, double maxMissingWeight, Warnings warnings) {
    signature = rule.signature();
    PredictionChecks checks =
        new PredictionChecks(rule, signature.transform(), false, maxMissingWeight, warnings);
    checks.cohort(1);
    List<Label> labels = names.stream().map(name -> new Label(name, Map.of())).toList();
    Alignment alignment = Alignment.of(signature.terms(), labels, true);
    checks.terms(alignment, signature.absences(alignment.absent()), names.size());
    normalisedWeights = signature.normalisedWeights();
    scale = signature.scale();
    matches = alignment.matches().toArray(new Alignment.Match[0]);
    length = names.size();
    NamePatterns excluded = new NamePatterns(rule.reading().get(InputOptions.EXCLUDE_BIOMARKERS));
    counted =
        IntStream.range(0, length)
            .filter(k -> !RowMark.namesNoBiomarker(names.get(k)) && !excluded.matches(names.get(k)))
            .toArray();
    this.maxMissingWeight = maxMissingWeight;
    blankIsZero = rule.reading().find(InputOptions.BIOMARKER_BLANK) == BiomarkerBlank.ZERO;
  }

  /** Returns NaN where none of the rule's biomarkers has a value. */
  public double score(double[] values) {
    if (presentWeight(values) == 0) {
      return Double.NaN;
    }
    Standardiser transformer = signature.transformer();
    boolean logCpm = signature.transform() == Transform.LOG_CPM;
    double total = logCpm ? total(values) : 0;
    double sum = 0;
    for (Alignment.Match match : matches) {
      Term term = signature.terms().get(match.term());
      double value = term.filled(read(values, match));
      double[] x = {logCpm ? SampleTotals.logCpm(value, total) : value};
      if (Double.isInfinite(x[0])) {
        throw new InputException(
            "Biomarker "
                + Words.quote(term.name())
                + " is infinite. Give NaN for a missing value.");
      }
      if (!Double.isNaN(x[0])) {
        transformer.transform(term.name(), x);
        sum +=
            ScoreSums.onGrid(normalisedWeights[match.term()] * ((x[0] - term.mean()) / term.sd()));
      }
    }
    return scale * sum;
  }

  private double read(double[] values, Alignment.Match match) {
    return blankIsZero && Double.isNaN(values[match.row()]) ? 0 : values[match.row()];
  }

  private double total(double[] counts) {
    DoubleSummaryStatistics all =
        Arrays.stream(counted)
            .mapToDouble(k -> counts[k])
            .filter(count -> !Double.isNaN(count))
            .summaryStatistics();
    if (!(all.getMin() >= 0 && all.getSum() > 0 && Double.isFinite(all.getSum()))) {
      throw new InputException(
          "The rule's transform, log-cpm, needs counts of 0 or more, and not all 0. Give raw counts, as in training.");
    }
    return all.getSum();
  }

  /**
   * Whether the patient can be advised: they have enough of the rule's weight, and values that can
   * be measurements.
   */
  public boolean isComplete(double[] values) {
    if (Absence.exceeds(1 - presentWeight(values), maxMissingWeight)) {
      return false;
    }
    DoubleSummaryStatistics used =
        Arrays.stream(matches)
            .mapToDouble(match -> read(values, match))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    if (!FlatValues.areFlat(signature, used.getMin(), used.getMax(), used.getCount())) {
      return !FlatValues.areAllFills(signature, used.getCount());
    }
    return !FlatValues.areImplausible(
        signature,
        signature.transform() == Transform.LOG_CPM
            ? SampleTotals.logCpm(used.getMin(), total(values))
            : used.getMin());
  }

  private double presentWeight(double[] values) {
    if (values.length != length) {
      throw new InputException(
          "A patient has %s, but %s were named."
              .formatted(Words.count(values.length, "value"), Words.count(length, "biomarker")));
    }
    double present = 0;
    for (Alignment.Match match : matches) {
      present +=
          Double.isNaN(signature.terms().get(match.term()).filled(read(values, match)))
              ? 0
              : ScoreSums.sizeOnGrid(normalisedWeights[match.term()]);
    }
    return present;
  }
}
