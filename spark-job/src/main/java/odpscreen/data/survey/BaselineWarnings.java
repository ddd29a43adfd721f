package odpscreen.data.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;

/** Words the evidence that some biomarkers were not measured before treatment. */
record BaselineWarnings(BaselineEvidence evidence, long rows, Warnings warnings) {
  private static final int SHOWN = 6;
  private static final int MOST_IN_A_FLAG = 30;

  /**
   * Warns, and returns the names of all the rows in doubt.
   *
   * @param named the rows whose names speak against them
   * @param areColumns whether the biomarkers are columns of a table with a row a patient
   */
  Set<String> warn(Set<String> named, boolean areColumns) {
    ofCopies();
    Map<String, List<String>> reasons = new LinkedHashMap<>();
    if (BaselineEvidence.areFew(evidence.followers.count(), rows)) {
      evidence
          .followers
          .notes()
          .forEach(
              (row, role) ->
                  reasons
                      .computeIfAbsent(row, none -> new ArrayList<>())
                      .add("follows " + role + " far more closely than the others do"));
    }
    List<String> differing = evidence.differing(rows);
    boolean anyDiffer = !differing.isEmpty() && areStray(differing);
    if (anyDiffer) {
      differing.forEach(
          row ->
              reasons
                  .computeIfAbsent(row, none -> new ArrayList<>())
                  .add("differs between the arms"));
    }
    named.forEach(
        row ->
            reasons
                .computeIfAbsent(row, none -> new ArrayList<>())
                .add("is named like an outcome or a later visit"));
    reasons.keySet().removeAll(evidence.copies.names());
    if (!reasons.isEmpty()) {
      ofOthers(
          reasons,
          anyDiffer,
          (areColumns ? InputOptions.CLINICAL_COLUMNS : InputOptions.EXCLUDE_BIOMARKERS).flag());
    }
    Set<String> all = new HashSet<>(reasons.keySet());
    all.addAll(evidence.copies.names());
    return all;
  }

  /**
   * Whether the fault lies with the rows that differ between the arms, and not with patients who
   * were never randomised.
   */
  private boolean areStray(List<String> differing) {
    return BaselineEvidence.areFew(differing.size(), rows)
        && !DiagnosticCode.ONE_ARM_GROUP.isAmong(warnings.all());
  }

  private void ofOthers(Map<String, List<String>> reasons, boolean anyDiffer, String flag) {
    String shown =
        reasons.entrySet().stream()
            .limit(SHOWN)
            .map(row -> Words.quote(row.getKey()) + " " + String.join(", and ", row.getValue()))
            .collect(Collectors.joining("; "));
    warnings.add(
        DiagnosticCode.NOT_BASELINE,
        reasons.keySet(),
        "%s may have been measured after treatment began: %s%s. A biomarker must be measured at baseline: a later value is itself a result of the treatment, so it can pass for a finding or validate a rule, and can't help to choose a treatment.%s Leave out those that are not from baseline, with %s."
            .formatted(
                Words.count(reasons.size(), "biomarker"),
                shown,
                reasons.size() > SHOWN
                    ? "; and " + Words.number(reasons.size() - SHOWN) + " more"
                    : "",
                anyDiffer
                    ? " A baseline value differs between the arms only if they were not randomised, or were so within groups that --strata should name."
                    : "",
                reasons.size() > MOST_IN_A_FLAG
                    ? InputOptions.EXCLUDE_BIOMARKERS.flag() + ", in which * stands for any text"
                    : Shell.flag(flag, String.join(",", reasons.keySet()))));
  }

  private void ofCopies() {
    Map<String, String> copies = evidence.copies.notes();
    if (!copies.isEmpty()) {
      String shown =
          copies.entrySet().stream()
              .limit(SHOWN)
              .map(
                  copy ->
                      "the row " + Words.quote(copy.getKey()) + " seems to be " + copy.getValue())
              .collect(Collectors.joining(", and "));
      warnings.add(
          DiagnosticCode.CLINICAL_ROW,
          copies.keySet(),
          "Among the biomarkers, %s%s, under another name: it follows that far more closely than a measurement does. It can pass for a finding, or validate a rule. Unless it was measured at baseline, before treatment, pass %s."
              .formatted(
                  shown,
                  copies.size() > SHOWN
                      ? " (and " + Words.number(copies.size() - SHOWN) + " more)"
                      : "",
                  Shell.flag(
                      InputOptions.EXCLUDE_BIOMARKERS.flag(), String.join(",", copies.keySet()))));
    }
  }

  /**
   * Warns where so many biomarkers differ between the arms that the arms themselves are in doubt.
   */
  void ofUnbalancedArms() {
    List<String> differing = evidence.differing(rows);
    if (!differing.isEmpty() && !areStray(differing)) {
      warnings.add(
          DiagnosticCode.BIOMARKERS_UNBALANCED,
          differing,
          "The arms differ in %d or more biomarkers, most of all in %s, as randomised arms would not. The arms may be separate batches or cohorts, or samples were taken after treatment began, and not at baseline. If each batch or study has both arms, name it in --strata; if treatment was not randomised, use --propensity lasso. Nothing can mend arms that are separate batches."
              .formatted(
                  differing.size(), Words.some(differing.stream().limit(SHOWN).toList(), SHOWN)));
    }
  }
}
