package odpscreen.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import odpscreen.base.choice.Method;
import odpscreen.base.text.Words;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SetFindings;
import odpscreen.data.tile.Status;
import org.jspecify.annotations.Nullable;

/**
 * The one plain conclusion of a run. It opens with what can be trusted.
 *
 * @param namedInAdvanceFound whether a candidate or a clinical variable is selected in its own
 *     family
 */
public record Verdict(Kind kind, FindingCounts counts, String text, boolean namedInAdvanceFound) {
  private static final int NAMED = 3;

  Verdict(Kind kind, FindingCounts counts, String text) {
    this(kind, counts, text, false);
  }

  /** The level below which the signal test counts as a sign of signal. */
  private static final double SIGNAL_LEVEL = 0.05;

  /** The cases that the text tells apart. */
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
  }

  public static Verdict of(Result result) {
    Calibration calibration = result.findings().calibration();
    Selection selection = result.findings().selection();
    Verdict ofBiomarkers =
        calibration == null
            ? unchecked(selection, result.counts())
            : checked(selection, result.counts(), calibration.signalP());
    FindingWords words = new FindingWords(result);
    Findings findings = result.findings();
    List<Integer> candidates =
        words.candidates().stream()
            .map(Reported::row)
            .filter(row -> !Double.isNaN(findings.qCandidate(row)))
            .toList();
    return ofBiomarkers
        .with(result.geneSets(), selection.fdr())
        .withFamily(
            "clinical test",
            result.variables().stream().filter(test -> test.status() == Status.OK).count(),
            words.selectedVariables().stream().map(test -> test.variable().label()).toList(),
            selection)
        .withFamily(
            "candidate",
            candidates.size(),
            candidates.stream()
                .filter(row -> findings.qCandidate(row) <= selection.fdr())
                .map(findings.table()::name)
                .toList(),
            selection);
  }

  /** Adds a family that was named in advance. What it finds comes first, and else it comes last. */
  private Verdict withFamily(String noun, long tested, List<String> found, Selection selection) {
    if (tested == 0) {
      return this;
    }
    String level = " at " + Words.percent(selection.fdr()) + " FDR";
    String family = Words.count(tested, noun);
    if (found.isEmpty()) {
      return new Verdict(
          kind,
          counts,
          "%s Of %s, none is selected%s.".formatted(text, family, level),
          namedInAdvanceFound);
    }
    String names =
        Words.printable(String.join(", ", found.subList(0, Math.min(NAMED, found.size()))))
            + (found.size() > NAMED ? " and more" : "");
    String rest =
        namedInAdvanceFound
            ? text
            : "In the whole screen: " + Character.toLowerCase(text.charAt(0)) + text.substring(1);
    return new Verdict(
        kind,
        counts,
        "%s of %s selected%s: %s. %s"
            .formatted(Words.number(found.size()), family, level, names, rest),
        true);
  }

  /**
   * Adds the gene sets that are selected, since a pathway may show where no single biomarker does.
   */
  Verdict with(@Nullable SetFindings sets, double fdr) {
    if (sets == null || sets.selected(fdr) == 0) {
      return this;
    }
    int selected = sets.selected(fdr);
    return new Verdict(
        kind,
        counts,
        "%s Of %s, %s %s selected."
            .formatted(
                text,
                Words.count(sets.tested().size(), "gene set"),
                Words.number(selected),
                selected == 1 ? "is" : "are"));
  }

  /** Only what the calibrated procedure selects is trusted. */
  public Tone tone() {
    return namedInAdvanceFound || counts.calibrated().biomarkers() > 0
        ? Tone.TRUSTED
        : counts.selected() > 0 ? Tone.CAUTION : Tone.NEUTRAL;
  }

  static Verdict unchecked(Selection selection, FindingCounts counts) {
    String few =
        counts.tooFewForAPrior()
            ? ", and no prior can be learnt from " + Words.count(counts.fitted(), "biomarker")
            : "";
    return new Verdict(
        Kind.NOT_CHECKED,
        counts,
        "%s. Nothing was checked%s: run without --no-compare for the calibrated check."
            .formatted(selectedAt(counts.selected(), selection), few));
  }

  static Verdict checked(Selection selection, FindingCounts counts, double signalP) {
    Kind kind = kind(selection, counts, signalP <= SIGNAL_LEVEL);
    String p =
        signalP < 0.0001
            ? "< 0.0001"
            : "= "
                + new BigDecimal(signalP, new MathContext(3)).stripTrailingZeros().toPlainString();
    String sign = "%s sign of signal (p %s)".formatted(signalP <= SIGNAL_LEVEL ? "a" : "no", p);
    Method method = selection.method();
    boolean onTheCheck = method == Method.CALIBRATED || counts.tooFewForAPrior();
    String text;
    if (counts.calibrated().biomarkers() == 0) {
      text = nothingTrusted(selection, counts, kind, sign, signalP <= SIGNAL_LEVEL);
    } else {
      text =
          onTheCheck || counts.confirmed().biomarkers() == 0
              ? byTheCheck(selection, counts)
                  + inGroups(counts.calibrated(), "calibrated selection")
              : confirmedFirst(selection, counts)
                  + inGroups(counts.confirmed(), "confirmed biomarkers");
      text += " Among the biomarkers as a whole there is " + sign + ".";
    }
    if (onTheCheck && method != Method.CALIBRATED) {
      text +=
          " No prior can be learnt from %s, so this verdict rests on the calibrated check."
              .formatted(Words.count(counts.fitted(), "biomarker"));
    }
    return new Verdict(kind, counts, text);
  }

  private static Kind kind(Selection selection, FindingCounts counts, boolean signal) {
    int confirmed = counts.confirmed().biomarkers();
    if (counts.calibrated().biomarkers() > 0
        && (selection.method() == Method.CALIBRATED
            || (counts.tooFewForAPrior() && confirmed == 0))) {
      return Kind.CALIBRATED;
    }
    if (counts.selected() == 0) {
      return signal && counts.checkOnly() == 0 ? Kind.SIGNAL_ONLY : Kind.NOTHING_SELECTED;
    }
    if (confirmed == 0) {
      return Kind.NONE_CONFIRMED;
    }
    return confirmed == counts.selected() ? Kind.CONFIRMED : Kind.PARTLY_CONFIRMED;
  }

  private static String confirmedFirst(Selection selection, FindingCounts counts) {
    String text =
        "%s confirmed of %s."
            .formatted(
                Words.number(counts.confirmed().biomarkers()),
                selectedAt(counts.selected(), selection));
    if (counts.leads() > 0) {
      text +=
          counts.leads() == 1
              ? " Treat the other one as a lead."
              : " Treat the other " + Words.number(counts.leads()) + " as leads.";
    }
    if (counts.checkOnly() > 0) {
      text +=
          " The calibrated check also selects %s that %s does not."
              .formatted(Words.number(counts.checkOnly()), selection.method().title());
    }
    return text;
  }

  private static String byTheCheck(Selection selection, FindingCounts counts) {
    Method method = selection.method();
    String text =
        "%s by the calibrated %s."
            .formatted(
                selectedAt(counts.calibrated().biomarkers(), selection),
                method == Method.CALIBRATED ? "procedure" : "check");
    if (method == Method.CALIBRATED) {
      return text;
    }
    int confirmed = counts.confirmed().biomarkers();
    String overlap;
    if (counts.calibrated().biomarkers() == 1) {
      overlap = confirmed == 0 ? "does not select it" : "selects it too";
    } else {
      overlap = "selects " + (confirmed == 0 ? "none" : Words.number(confirmed)) + " of them";
    }
    String leads =
        counts.leads() == 1
            ? "; treat its one other as a lead"
            : "; treat its " + Words.number(counts.leads()) + " others as leads";
    return "%s %s %s%s.".formatted(text, method.title(), overlap, counts.leads() == 0 ? "" : leads);
  }

  private static String nothingTrusted(
      Selection selection, FindingCounts counts, Kind kind, String sign, boolean signal) {
    String opening = selectedAt(counts.selected(), selection);
    boolean one = counts.selected() == 1;
    if (counts.tooFewForAPrior() && counts.selected() > 0) {
      return "%s by the calibrated check, which finds %s. Treat the %s that %s selects as %s."
          .formatted(
              selectedAt(0, selection),
              sign,
              one ? "one" : Words.number(counts.selected()),
              selection.method().title(),
              one ? "a lead" : "leads");
    }
    return switch (kind) {
      case SIGNAL_ONLY ->
          "%s. There is %s among the biomarkers as a whole, but no single one stands out."
              .formatted(opening, sign);
      case NOTHING_SELECTED ->
          "%s, and %s. That does not show that none is predictive: the study may be too small."
              .formatted(opening, sign);
      default ->
          "%s, but the calibrated check %s%s finds %s: treat %s."
              .formatted(
                  opening,
                  one ? "does not confirm it" : "confirms none",
                  signal ? ", though it" : " and",
                  sign,
                  one ? "it as a lead" : "them as leads");
    };
  }

  private static String selectedAt(int selected, Selection selection) {
    return "%s selected at %s FDR"
        .formatted(
            selected == 0 ? "No biomarker" : Words.count(selected, "biomarker"),
            Words.percent(selection.fdr()));
  }

  /**
   * The rate of false biomarkers is not that of false groups, so groups have their own q-values.
   */
  private static String inGroups(FindingCounts.Grouped some, String which) {
    Integer groups = some.groups();
    if (some.biomarkers() < 2 || groups == null) {
      return "";
    }
    return " With correlated ones counted once, %s of the %s %s at that FDR."
        .formatted(
            groups == 0 ? "no group" : Words.count(groups, "group"),
            which,
            groups < 2 ? "holds" : "hold");
  }
}
