package odpscreen.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.Selection;
import odpscreen.data.result.StudyResult;
import odpscreen.error.InputException;

/** Averages what the screens of many replicates found. */
public final class RepeatedStudy {

  private static final double SIGNAL_LEVEL = 0.05;

  /** Messages that start alike, numbers aside, are about the same thing. */
  private static final int TOPIC_LETTERS = 20;

  private final Trials trials;
  private final Options options;

  public RepeatedStudy(Trials trials) {
    this.trials = trials;
    this.options = trials.options();
  }

  /** The heap is shared by the tasks that run {@code together}. */
  public static void requireRoom(long bytes, int together, long heap) {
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

  public StudyResult summarise(List<Tally> all) {
    List<Tally> tallies = all.stream().filter(tally -> !tally.isSkipped()).toList();
    if (tallies.isEmpty()) {
      throw new InputException(
          "None of the replicates could be analysed. In the first: " + all.get(0).messages[0]);
    }
    List<Selector> selectors = Selector.of(Selection.of(options));
    List<Double> levels = Selection.of(options).levels();
    List<StudyResult.Line> lines = new ArrayList<>();
    for (int m = 0; m < selectors.size(); m++) {
      for (int l = 0; l < levels.size(); l++) {
        lines.add(line(tallies, selectors.get(m), m, levels.get(l), l));
      }
    }
    return new StudyResult(
        trials.describe(),
        options,
        tallies.size(),
        all.size() - tallies.size(),
        mean(tallies, tally -> tally.predictive),
        signalFound(tallies, SIGNAL_LEVEL),
        List.copyOf(lines),
        RuleTally.summarise(
            tallies.stream().flatMap(tally -> Stream.ofNullable(tally.rule)).toList()),
        warnings(all));
  }

  private static StudyResult.Estimate signalFound(List<Tally> tallies, double level) {
    return mean(
        tallies.stream().filter(tally -> !Double.isNaN(tally.signalP)).toList(),
        tally -> tally.signalP <= level ? 1 : 0);
  }

  private static StudyResult.Line line(
      List<Tally> tallies, Selector selector, int m, double level, int l) {
    ToDoubleFunction<Tally> right = tally -> tally.truePositives[m][l];
    ToDoubleFunction<Tally> wrong = tally -> tally.falsePositives[m][l];
    ToDoubleFunction<Tally> found =
        tally -> right.applyAsDouble(tally) + wrong.applyAsDouble(tally);
    return new StudyResult.Line(
        selector.key(),
        selector.title(),
        level,
        mean(tallies, right),
        mean(tallies, wrong),
        mean(
            tallies, tally -> wrong.applyAsDouble(tally) / Math.max(1, found.applyAsDouble(tally))),
        mean(
            tallies.stream().filter(tally -> tally.predictive > 0).toList(),
            tally -> right.applyAsDouble(tally) / tally.predictive),
        mean(tallies, tally -> Math.min(1, found.applyAsDouble(tally))),
        signalFound(tallies, level));
  }

  private static StudyResult.Estimate mean(List<Tally> tallies, ToDoubleFunction<Tally> value) {
    return StudyResult.Estimate.of(tallies.stream().mapToDouble(value).toArray());
  }

  private List<String> warnings(List<Tally> tallies) {
    List<String> warnings = new ArrayList<>(trials.cautions());
    for (boolean skipped : new boolean[] {true, false}) {
      Map<String, List<String>> byTopic =
          tallies.stream()
              .filter(tally -> tally.isSkipped() == skipped)
              .flatMap(tally -> Arrays.stream(tally.messages))
              .collect(
                  Collectors.groupingBy(
                      RepeatedStudy::topic, LinkedHashMap::new, Collectors.toList()));
      for (List<String> alike : byTopic.values()) {
        warnings.add(
            Words.number(alike.size())
                + " of "
                + Words.count(tallies.size(), "replicate")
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
