package odpscreen.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Prior;
import odpscreen.data.tile.Status;
import odpscreen.stats.geneset.SetFindings;
import odpscreen.stats.scan.LeadGroups;
import org.jspecify.annotations.Nullable;

/** The one plain conclusion of a run. It opens with what can be trusted. */
public record Verdict(Kind kind, Counts counts, String text) {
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

  /**
   * So many biomarkers, in so many groups.
   *
   * @param groups 0 where some were too far down the list to be put in one
   */
  public record Grouped(int biomarkers, int groups) {}

  /**
   * What the verdict rests on.
   *
   * @param selected by the chosen method
   * @param calibrated by the calibrated procedure, the confirmed among them
   */
  public record Counts(int fitted, int selected, Grouped confirmed, Grouped calibrated) {
    public int leads() {
      return selected - confirmed.biomarkers;
    }

    public int checkOnly() {
      return calibrated.biomarkers - confirmed.biomarkers;
    }

    boolean tooFewForAPrior() {
      return fitted < Prior.FEWEST_TESTS;
    }
  }

  public static Verdict of(Findings findings, LeadGroups groups) {
    Calibration calibration = findings.calibration();
    BiomarkerTable table = findings.table();
    double fdr = findings.options().get(MethodOptions.FDR);
    IntPredicate selected = row -> table.value(Column.Q_VALUE, row) <= fdr;
    IntPredicate calibrated = row -> table.value(Column.Q_CALIBRATED, row) <= fdr;
    Counts counts =
        new Counts(
            findings.count(row -> table.status(row) == Status.OK),
            findings.count(selected),
            grouped(findings, groups, calibrated.and(selected)),
            grouped(findings, groups, calibrated));
    return calibration == null
        ? unchecked(findings.options(), counts)
        : checked(findings.options(), counts, calibration.signalP());
  }

  /** The same, with what the gene sets add: a pathway may show where no single biomarker does. */
  public Verdict with(@Nullable SetFindings sets, double fdr) {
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

  /** Whether the calibrated procedure selects anything. */
  public boolean hasTrusted() {
    return counts.calibrated.biomarkers > 0;
  }

  static Verdict unchecked(Options options, Counts counts) {
    String few =
        counts.tooFewForAPrior()
            ? ", and no prior can be learnt from " + Words.count(counts.fitted, "biomarker")
            : "";
    return new Verdict(
        Kind.NOT_CHECKED,
        counts,
        "%s. Nothing was checked%s: run without --no-compare for the calibrated check."
            .formatted(selection(counts.selected, options), few));
  }

  static Verdict checked(Options options, Counts counts, double signalP) {
    Kind kind = kind(options, counts, signalP <= SIGNAL_LEVEL);
    String p =
        signalP < 0.0001
            ? "< 0.0001"
            : "= "
                + new BigDecimal(signalP, new MathContext(3)).stripTrailingZeros().toPlainString();
    String sign = "%s sign of signal (p %s)".formatted(signalP <= SIGNAL_LEVEL ? "a" : "no", p);
    Method method = options.get(MethodOptions.METHOD);
    boolean onTheCheck = method == Method.CALIBRATED || counts.tooFewForAPrior();
    String text;
    if (counts.calibrated.biomarkers == 0) {
      text = nothingTrusted(options, counts, kind, sign, signalP <= SIGNAL_LEVEL);
    } else {
      text =
          onTheCheck || counts.confirmed.biomarkers == 0
              ? byTheCheck(options, counts)
              : confirmedFirst(options, counts);
      text += " Among the biomarkers as a whole there is " + sign + ".";
    }
    if (onTheCheck && method != Method.CALIBRATED) {
      text +=
          " No prior can be learnt from %s, so this verdict rests on the calibrated check."
              .formatted(Words.count(counts.fitted, "biomarker"));
    }
    return new Verdict(kind, counts, text);
  }

  private static Kind kind(Options options, Counts counts, boolean signal) {
    int confirmed = counts.confirmed.biomarkers;
    if (counts.calibrated.biomarkers > 0
        && (options.get(MethodOptions.METHOD) == Method.CALIBRATED
            || (counts.tooFewForAPrior() && confirmed == 0))) {
      return Kind.CALIBRATED;
    }
    if (counts.selected == 0) {
      return signal && counts.checkOnly() == 0 ? Kind.SIGNAL_ONLY : Kind.NOTHING_SELECTED;
    }
    if (confirmed == 0) {
      return Kind.NONE_CONFIRMED;
    }
    return confirmed == counts.selected ? Kind.CONFIRMED : Kind.PARTLY_CONFIRMED;
  }

  private static String confirmedFirst(Options options, Counts counts) {
    String groups = inGroups(counts.confirmed);
    String text =
        "%s confirmed%s of %s."
            .formatted(
                Words.number(counts.confirmed.biomarkers),
                groups.isEmpty() ? "" : groups + ",",
                selection(counts.selected, options));
    if (counts.leads() > 0) {
      text +=
          counts.leads() == 1
              ? " Treat the other one as a lead."
              : " Treat the other " + Words.number(counts.leads()) + " as leads.";
    }
    if (counts.checkOnly() > 0) {
      text +=
          " The calibrated check also selects %s that %s does not."
              .formatted(
                  Words.number(counts.checkOnly()), options.get(MethodOptions.METHOD).title());
    }
    return text;
  }

  private static String byTheCheck(Options options, Counts counts) {
    Method method = options.get(MethodOptions.METHOD);
    String text =
        "%s by the calibrated %s%s."
            .formatted(
                selection(counts.calibrated.biomarkers, options),
                method == Method.CALIBRATED ? "procedure" : "check",
                inGroups(counts.calibrated));
    if (method == Method.CALIBRATED) {
      return text;
    }
    int confirmed = counts.confirmed.biomarkers;
    String shared;
    if (counts.calibrated.biomarkers == 1) {
      shared = confirmed == 0 ? "does not select it" : "selects it too";
    } else {
      shared = "selects " + (confirmed == 0 ? "none" : Words.number(confirmed)) + " of them";
    }
    String leads =
        counts.leads() == 1
            ? "; treat its one other as a lead"
            : "; treat its " + Words.number(counts.leads()) + " others as leads";
    return "%s %s %s%s.".formatted(text, method.title(), shared, counts.leads() == 0 ? "" : leads);
  }

  private static String nothingTrusted(
      Options options, Counts counts, Kind kind, String sign, boolean signal) {
    String opening = selection(counts.selected, options);
    boolean one = counts.selected == 1;
    if (counts.tooFewForAPrior() && counts.selected > 0) {
      return "%s by the calibrated check, which finds %s. Treat the %s that %s selects as %s."
          .formatted(
              selection(0, options),
              sign,
              one ? "one" : Words.number(counts.selected),
              options.get(MethodOptions.METHOD).title(),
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

  private static String selection(int selected, Options options) {
    return "%s selected at %s FDR"
        .formatted(
            selected == 0 ? "No biomarker" : Words.count(selected, "biomarker"),
            Words.percent(options.get(MethodOptions.FDR)));
  }

  private static String inGroups(Grouped some) {
    return some.biomarkers > 1 && some.groups > 0
        ? ", in " + Words.count(some.groups, "group")
        : "";
  }

  private static Grouped grouped(Findings findings, LeadGroups groups, IntPredicate rows) {
    int biomarkers = findings.count(rows);
    boolean whole = Arrays.stream(groups.rows()).filter(rows).count() == biomarkers;
    return new Grouped(biomarkers, whole ? groups.countAmong(rows) : 0);
  }
}
