package odpscreen.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.DetectableEffect;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SetFindings;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.test.Power;
import org.jspecify.annotations.Nullable;

/**
 * The one plain conclusion of a screen, for a reader who knows nothing of its methods. It opens
 * with the findings, or with there being none.
 *
 * @param detectable what the study could have found; null unless it was tested and found nothing
 */
public record Verdict(Kind kind, Tone tone, String text, @Nullable DetectableEffect detectable) {
  /** So many biomarkers are named in a sentence. */
  static final int NAMED = 3;

  /** The level below which the signal test counts as a sign of signal. */
  private static final double SIGNAL_LEVEL = 0.05;

  /**
   * How the chosen method's list and the calibrated procedure's relate, as summary.json says it.
   */
  public enum Kind {
    NOTHING_SELECTED,
    SIGNAL_ONLY,
    CONFIRMED,
    PARTLY_CONFIRMED,
    NONE_CONFIRMED,
    /** The calibrated procedure's selection is the result, so there is no second check. */
    CALIBRATED,
    NOT_CHECKED;

    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }

    static Kind of(Selection selection, FindingCounts counts, double signalP) {
      int confirmed = counts.confirmed().biomarkers();
      if (counts.calibrated().biomarkers() > 0
          && (selection.method() == Method.CALIBRATED
              || (counts.tooFewForAPrior() && confirmed == 0))) {
        return CALIBRATED;
      }
      if (counts.selected() == 0) {
        return signalP <= SIGNAL_LEVEL && counts.checkOnly() == 0 ? SIGNAL_ONLY : NOTHING_SELECTED;
      }
      if (confirmed == 0) {
        return NONE_CONFIRMED;
      }
      return confirmed == counts.selected() ? CONFIRMED : PARTLY_CONFIRMED;
    }
  }

  public static Verdict of(Result result) {
    Findings findings = result.findings();
    Calibration calibration = findings.calibration();
    if (calibration == null) {
      return unchecked(result);
    }
    String level = level(findings.selection().fdr());
    List<Reported> found = result.found();
    List<String> families = otherFamilies(result);
    List<String> sentences = new ArrayList<>();
    DetectableEffect detectable = null;
    if (found.isEmpty()) {
      Outcome outcome = result.cohort().patients().outcome();
      detectable =
          Power.detectable(
              findings.table(),
              findings.selection().fdr(),
              OutcomeFamily.of(outcome.type()).limitingCount(outcome));
      sentences.add(
          "No finding " + (families.isEmpty() ? "" : "among single biomarkers ") + level + ".");
      sentences.addAll(families);
      sentences.add(
          calibration.signalP() <= SIGNAL_LEVEL
              ? "Taken together, the biomarkers do show more than chance would give (p %s), but none stands out alone."
                  .formatted(probability(calibration.signalP()))
              : "That does not show that no biomarker matters.");
      sentences.add(NothingFound.power(result, detectable));
      sentences.add(leads(result));
      sentences.add(NothingFound.next(result));
    } else {
      // Different signals are named before more of the same.
      List<String> names =
          labels(
              result,
              IntStream.concat(
                      result
                          .groups()
                          .firstOfEach(found.stream().mapToInt(Reported::row))
                          .keySet()
                          .stream()
                          .mapToInt(row -> row),
                      found.stream().mapToInt(Reported::row))
                  .distinct());
      String direction = new FindingWords(result).direction(found.get(0));
      sentences.add(
          "%s %s: %s."
              .formatted(Words.count(found.size(), "finding"), level, Words.listed(names, NAMED)));
      sentences.add(
          found.size() == 1
              ? direction
              : "The strongest is " + Words.listed(names.subList(0, 1), 1) + ". " + direction);
      sentences.add(asCandidates(result));
      sentences.add(inGroups(result));
      sentences.addAll(families);
      sentences.add(leads(result));
    }
    boolean unbalanced = DiagnosticCode.BIOMARKERS_UNBALANCED.isAmong(result.run().diagnostics());
    List<String> later =
        found.stream()
            .map(one -> findings.table().name(one.row()))
            .filter(result.population().samples().notBaseline()::contains)
            .toList();
    if (!later.isEmpty()) {
      sentences.add(
          1,
          "%s %s may have been measured after treatment began, and would then predict nothing: read the warning."
              .formatted(unbalanced ? "Also," : "But", Words.listed(later, NAMED)));
    }
    if (unbalanced) {
      sentences.add(
          1,
          "But the arms differ in their biomarkers more than chance allows, so don't rely on this before you have read the warning.");
    }
    sentences.removeIf(String::isEmpty);
    return new Verdict(
        Kind.of(findings.selection(), result.counts(), calibration.signalP()),
        unbalanced || !later.isEmpty()
            ? Tone.CAUTION
            : found.isEmpty() && families.isEmpty() ? Tone.NEUTRAL : Tone.TRUSTED,
        Words.printable(String.join(" ", sentences)),
        detectable);
  }

  /** Words a level, as in "at 5% FDR". */
  static String level(double fdr) {
    return "at " + Words.percent(fdr) + " FDR";
  }

  private static String probability(double p) {
    return p < 0.0001
        ? "< 0.0001"
        : "= " + new BigDecimal(p, new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  private static List<String> labels(Result result, IntStream rows) {
    BiomarkerTable table = result.findings().table();
    KnownAnnotations known = KnownAnnotations.of(table.annotationColumns());
    return rows.mapToObj(row -> known.label(table, row)).toList();
  }

  private static Verdict unchecked(Result result) {
    List<String> leads = labels(result, Arrays.stream(result.findings().leadRows()));
    List<String> sentences = new ArrayList<>();
    sentences.add("Nothing was checked, so there can be no finding.");
    sentences.add(
        "A looser method, the optimal discovery procedure, suggests %s %s%s."
            .formatted(
                leads.isEmpty() ? "no lead" : Words.count(leads.size(), "lead"),
                level(result.findings().selection().fdr()),
                leads.isEmpty() ? "" : ": " + Words.listed(leads, NAMED)));
    sentences.addAll(otherFamilies(result));
    sentences.add("For findings, run again without --no-compare.");
    return new Verdict(
        Kind.NOT_CHECKED,
        leads.isEmpty() ? Tone.NEUTRAL : Tone.CAUTION,
        String.join(" ", sentences),
        null);
  }

  /** Says which findings hold only because few were named in advance. */
  private static String asCandidates(Result result) {
    Findings findings = result.findings();
    List<String> names =
        labels(
            result,
            result.found().stream()
                .mapToInt(Reported::row)
                .filter(row -> !findings.passesCheck(row)));
    if (names.isEmpty()) {
      return "";
    }
    return "%s %s out among the %s named in advance, but would not among all the biomarkers."
        .formatted(
            Words.listed(names, NAMED),
            names.size() == 1 ? "stands" : "stand",
            Words.count(
                findings.candidates().values().stream().filter(q -> !q.isNaN()).count(),
                "candidate"));
  }

  /**
   * The rate of false biomarkers is not that of false groups, so groups have their own q-values.
   */
  private static String inGroups(Result result) {
    FindingCounts.Grouped all = result.counts().calibrated();
    Integer groups = all.groups();
    int distinct =
        result
            .groups()
            .firstOfEach(
                result.found().stream()
                    .mapToInt(Reported::row)
                    .filter(result.findings()::passesCheck))
            .size();
    if (groups == null || distinct == all.biomarkers()) {
      return "";
    }
    return "Findings whose values rise and fall together may be one signal: these form %s%s."
        .formatted(
            Words.count(distinct, "group"),
            groups == distinct
                ? ""
                : ", and "
                    + (groups == 0 ? "none" : Words.number(groups))
                    + (groups < 2 ? " stands" : " stand")
                    + " when each group is tested as one");
  }

  private static String leads(Result result) {
    int leads = result.findings().count(result.findings()::isLead);
    if (leads == 0) {
      return "";
    }
    return "A looser method suggests %s, which may well be chance."
        .formatted(Words.count(leads, result.found().isEmpty() ? "lead" : "further lead"));
  }

  /** A sentence for the clinical variables and one for the gene sets, where they have a finding. */
  private static List<String> otherFamilies(Result result) {
    double fdr = result.findings().selection().fdr();
    SetFindings sets = result.geneSets();
    List<SetFindings.SetTest> tested = sets == null ? List.of() : sets.tested();
    return Stream.of(
            family(
                "clinical test",
                result.variables().stream().filter(test -> test.status() == Status.OK).count(),
                result.variables().stream()
                    .filter(test -> test.q() <= fdr)
                    .map(test -> test.variable().label())
                    .toList()),
            family(
                "gene set",
                tested.size(),
                tested.stream()
                    .filter(set -> set.q() <= fdr)
                    .map(SetFindings.SetTest::name)
                    .toList()))
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private static String family(String noun, long tested, List<String> found) {
    return found.isEmpty()
        ? ""
        : "Of %s, %s: %s."
            .formatted(
                Words.count(tested, noun),
                found.size() == 1 ? "1 is a finding" : Words.number(found.size()) + " are findings",
                Words.listed(found, NAMED));
  }
}
