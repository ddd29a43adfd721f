package odpscreen.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.Selection;
import odpscreen.data.result.StudyResult;
import odpscreen.data.result.StudyResult.Estimate;
import odpscreen.data.result.StudyResult.Measure;
import odpscreen.error.InputException;

/** Averages what the screens of many replicates found. */
public final class RepeatedStudy {

  private static final double SIGNAL_LEVEL = 0.05;

  /** Messages that start alike, numbers aside, are about the same thing. */
  private static final int TOPIC_LETTERS = 20;

  private RepeatedStudy() {}

  /** Stops unless the heap can hold a replicate for each of the tasks that run {@code together}. */
  public static void requireMemory(long bytes, int together, long heap) {
    if (bytes * together > heap / 2) {
      throw new InputException(
          "study holds a whole replicate in each task, and one of this size takes "
              + Words.number(bytes >> 20)
              + " MB, with "
              + Words.count(together, "task")
              + " at a time in a heap of "
              + Words.number(heap >> 20)
              + " MB. Give it more (JAVA_OPTS=-Xmx, or --executor-memory) or fewer cores, or use simulate and screen, which spread one study over the cluster.");
    }
  }

  public static StudyResult summarise(Trials trials, List<ReplicateResult> all) {
    Options options = trials.options();
    List<ReplicateResult> replicates =
        all.stream().filter(replicate -> !replicate.isSkipped()).toList();
    if (replicates.isEmpty()) {
      throw new InputException(
          "None of the replicates could be analysed. In the first: " + all.get(0).messages[0]);
    }
    List<Selector> selectors = Selector.of(Selection.of(options));
    List<Double> levels = Selection.of(options).levels();
    List<StudyResult.Line> lines = new ArrayList<>();
    for (int m = 0; m < selectors.size(); m++) {
      for (int l = 0; l < levels.size(); l++) {
        lines.add(line(replicates, selectors.get(m), m, levels.get(l), l));
      }
    }
    return new StudyResult(
        trials.describe(),
        options,
        replicates.size(),
        all.size() - replicates.size(),
        mean(replicates, replicate -> replicate.predictive),
        signalFound(replicates, SIGNAL_LEVEL),
        List.copyOf(lines),
        ruleMeasures(replicates),
        warnings(trials, all));
  }

  /** Averages each measure of the rules over the replicates that have it. */
  private static List<Measure> ruleMeasures(List<ReplicateResult> replicates) {
    List<Measure> measures = new ArrayList<>();
    for (RuleMeasure measure : RuleMeasure.values()) {
      double[] values =
          replicates.stream()
              .mapToDouble(replicate -> replicate.rule[measure.ordinal()])
              .filter(value -> !Double.isNaN(value))
              .toArray();
      if (values.length > 0) {
        measures.add(
            new Measure(measure.key(), measure.title(), Estimate.of(values), values.length));
      }
    }
    return List.copyOf(measures);
  }

  private static Estimate signalFound(List<ReplicateResult> replicates, double level) {
    return mean(
        replicates.stream().filter(replicate -> !Double.isNaN(replicate.signalP)).toList(),
        replicate -> replicate.signalP <= level ? 1 : 0);
  }

  private static StudyResult.Line line(
      List<ReplicateResult> replicates, Selector selector, int m, double level, int l) {
    ToDoubleFunction<ReplicateResult> right = replicate -> replicate.truePositives[m][l];
    ToDoubleFunction<ReplicateResult> wrong = replicate -> replicate.falsePositives[m][l];
    ToDoubleFunction<ReplicateResult> found =
        replicate -> right.applyAsDouble(replicate) + wrong.applyAsDouble(replicate);
    return new StudyResult.Line(
        selector.key(),
        selector.title(),
        level,
        mean(replicates, right),
        mean(replicates, wrong),
        mean(
            replicates,
            replicate ->
                wrong.applyAsDouble(replicate) / Math.max(1, found.applyAsDouble(replicate))),
        mean(
            replicates.stream().filter(replicate -> replicate.predictive > 0).toList(),
            replicate -> right.applyAsDouble(replicate) / replicate.predictive),
        mean(replicates, replicate -> Math.min(1, found.applyAsDouble(replicate))),
        signalFound(replicates, level));
  }

  private static Estimate mean(
      List<ReplicateResult> replicates, ToDoubleFunction<ReplicateResult> value) {
    return Estimate.of(replicates.stream().mapToDouble(value).toArray());
  }

  private static List<String> warnings(Trials trials, List<ReplicateResult> replicates) {
    List<String> warnings = new ArrayList<>(trials.cautions());
    for (boolean skipped : new boolean[] {true, false}) {
      Map<String, List<String>> byTopic =
          replicates.stream()
              .filter(replicate -> replicate.isSkipped() == skipped)
              .flatMap(replicate -> Arrays.stream(replicate.messages))
              .collect(
                  Collectors.groupingBy(
                      RepeatedStudy::topic, LinkedHashMap::new, Collectors.toList()));
      for (List<String> alike : byTopic.values()) {
        warnings.add(
            Words.number(alike.size())
                + " of "
                + Words.count(replicates.size(), "replicate")
                + (skipped
                    ? " could not be analysed, and the means leave them out"
                    : " gave a warning")
                + ". The first: "
                + alike.get(0));
      }
    }
    return List.copyOf(warnings);
  }

  private static String topic(String message) {
    String letters = message.replaceAll("\\P{L}", "");
    return letters.substring(0, Math.min(TOPIC_LETTERS, letters.length()));
  }
}
