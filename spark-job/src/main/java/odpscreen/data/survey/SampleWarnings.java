package odpscreen.data.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;

/** Words what a {@link SampleAuditor} finds. Each message ends in its cure. */
record SampleWarnings(List<String> names, Warnings warnings) {
  private static final int SHOWN = 5;
  private static final int MOST_IN_A_FLAG = 20;

  void failed(int[] blank, int[] constant, int[] far) {
    List<String> failed =
        Stream.of(blank, constant, far).flatMap(some -> named(some).stream()).toList();
    if (!failed.isEmpty()) {
      String faults =
          Stream.of(
                  fault(blank, "most values are missing"),
                  fault(constant, "all values are the same"),
                  fault(far, "the values lie far from all the other samples'"))
              .filter(fault -> !fault.isEmpty())
              .collect(Collectors.joining("; "));
      warnings.add(
          DiagnosticCode.FAILED_SAMPLES,
          failed,
          "%s may have failed: %s. Such a sample is analysed like the rest, and can make a finding or hide one. Check the laboratory's records; %s"
              .formatted(Words.count(failed.size(), "sample"), faults, leavingOut(failed)));
    }
  }

  private String fault(int[] samples, String what) {
    return samples.length == 0 ? "" : "in " + Words.some(named(samples), SHOWN) + " " + what;
  }

  /** {@code factor} is how many times as large the odd samples' values are, or their ranges. */
  void otherScale(int[] odd, int[] usual, double factor, boolean ofRanges) {
    double size = Math.max(factor, 1 / factor);
    warnings.add(
        DiagnosticCode.SAMPLES_ON_OTHER_SCALE,
        named(odd),
        "%s to be on another scale: the %s of %s are about %s times %s than those of the others, such as %s. That happens where some values are logs and some are not, or where units differ, and it moves every biomarker at once. Bring all samples to one scale in the file; if that can't be done, or the assay failed, %s"
            .formatted(
                Words.count(odd.length, "sample") + (odd.length == 1 ? " seems" : " seem"),
                ofRanges ? "ranges of log-cpm" : "values",
                Words.some(named(odd), SHOWN),
                size < 10
                    ? String.format(Locale.ROOT, "%.1f", size)
                    : Words.number(Math.round(size)),
                factor > 1 ? "larger" : "smaller",
                Words.quote(names.get(usual[0])),
                leavingOut(named(odd))));
  }

  void same(List<List<Integer>> groups) {
    if (!groups.isEmpty()) {
      String shown =
          groups.stream()
              .limit(SHOWN)
              .map(
                  group ->
                      group.stream()
                          .map(names::get)
                          .map(Words::quote)
                          .collect(Collectors.joining(" and ")))
              .collect(Collectors.joining("; "));
      warnings.add(
          DiagnosticCode.SAME_SAMPLE,
          groups.stream().flatMap(List::stream).map(names::get).toList(),
          "Some ids seem to be one sample, as their values are nearly the same: %s%s. Either a patient is counted twice, or one has another's values. Find out whose each sample is, and keep only that id; if nobody can say, keep none. To keep the first of each, %s"
              .formatted(
                  shown,
                  groups.size() > SHOWN
                      ? "; and " + Words.number(groups.size() - SHOWN) + " more such groups"
                      : "",
                  cure(
                      "leave out the others",
                      groups.stream()
                          .flatMap(group -> group.stream().skip(1))
                          .map(names::get)
                          .toList())));
    }
  }

  void otherSex(int[] samples, String column, String evidence, int compared) {
    List<String> named = named(samples);
    warnings.add(
        DiagnosticCode.SEX_MISMATCH,
        named,
        "By %s, %s of another sex than column %s says: %s. %s Correct the table, or find out whose each sample is; if nobody can say, %s"
            .formatted(
                evidence,
                Words.count(samples.length, "sample") + (samples.length == 1 ? " is" : " are"),
                Words.printable(column),
                Words.some(named, SHOWN),
                4 * samples.length > compared
                    ? "With so many, the column may be coded the wrong way round, or the two files' ids may be out of step, which would make every result wrong."
                    : "Samples may have been swapped, and then carry another patient's arm and outcome; swaps within one sex don't show.",
                leavingOut(named)));
  }

  private static String leavingOut(List<String> samples) {
    return cure(samples.size() == 1 ? "leave it out" : "leave them out", samples);
  }

  private static String cure(String action, List<String> samples) {
    String flag = InputOptions.EXCLUDE_SAMPLES.flag();
    return samples.size() <= MOST_IN_A_FLAG
        ? action + " with " + Shell.flag(flag, String.join(",", samples)) + "."
        : action + " with " + flag + ". All are listed in summary.json, and by inspect --json.";
  }

  private List<String> named(int[] samples) {
    return Arrays.stream(samples).mapToObj(names::get).toList();
  }
}
