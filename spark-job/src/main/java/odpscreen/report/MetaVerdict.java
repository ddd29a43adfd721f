package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.rule.Label;

/** The one plain conclusion of several cohorts combined. */
public record MetaVerdict(Tone tone, String text) {
  /** Below this p-value, the cohorts are said to disagree on an effect's size. */
  public static final double HETEROGENEITY_LEVEL = 0.05;

  public static MetaVerdict of(MetaSummary meta) {
    String together = " in the " + Words.count(meta.cohorts().size(), "cohort") + " together";
    List<MetaRow> found = meta.findings();
    List<String> sentences = new ArrayList<>();
    if (found.isEmpty()) {
      sentences.add("No finding " + Verdict.level(meta.fdr()) + together + ".");
      sentences.add(
          NothingFound.power(
              "the combination",
              meta.detectable(),
              ArmWords.of(meta.design()).wording().traits(),
              meta.variants()));
    } else {
      sentences.add(
          "%s %s%s: %s."
              .formatted(
                  Words.count(found.size(), "finding"),
                  Verdict.level(meta.fdr()),
                  together,
                  names(found)));
      MetaRow first = found.get(0);
      sentences.add(
          "As %s rises, %s."
              .formatted(
                  Words.listed(List.of(label(first)), 1),
                  ArmWords.of(meta.design()).trend(first.z())));
    }
    sentences.add(replication(meta));
    long uneven = found.stream().filter(row -> row.heterogeneityP() < HETEROGENEITY_LEVEL).count();
    if (uneven > 0) {
      sentences.add(
          "The cohorts disagree on the size of the effect for "
              + (found.size() == 1 ? "it" : Words.number(uneven) + " of the findings")
              + ".");
    }
    if (found.isEmpty() && meta.replicated().isEmpty()) {
      sentences.add(
          "Next, you could add another cohort, or screen each for only the few biomarkers that earlier work singled out.");
    }
    sentences.removeIf(String::isEmpty);
    return new MetaVerdict(
        !found.isEmpty() || !meta.replicated().isEmpty() ? Tone.TRUSTED : Tone.NEUTRAL,
        Words.printable(String.join(" ", sentences)));
  }

  /** Says how the first cohort's findings fared in the others. */
  private static String replication(MetaSummary meta) {
    int discovered = meta.discovered().size();
    if (discovered == 0) {
      return "The first cohort had no finding to replicate.";
    }
    List<MetaRow> replicated = meta.replicated();
    long untested =
        meta.discovered().stream().filter(row -> Double.isNaN(row.pReplication())).count();
    String where = meta.cohorts().size() == 2 ? "the second" : "the others";
    if (discovered == 1) {
      return "The first cohort's finding, %s, %s in %s."
          .formatted(
              names(meta.discovered()),
              untested > 0
                  ? "could not be tested"
                  : replicated.isEmpty() ? "did not replicate" : "replicated",
              where);
    }
    return "Of the first cohort's %s, %s replicated in %s%s%s."
        .formatted(
            Words.count(discovered, "finding"),
            replicated.isEmpty() ? "none" : Words.number(replicated.size()),
            where,
            replicated.isEmpty() ? "" : ": " + names(replicated),
            untested == 0 ? "" : "; " + Words.number(untested) + " could not be tested there");
  }

  private static String names(List<MetaRow> rows) {
    return Words.listed(rows.stream().map(MetaVerdict::label).toList(), Verdict.NAMED);
  }

  /** A biomarker's name, with the allele that its effect is for, or else its gene. */
  public static String label(MetaRow row) {
    String allele = row.label().allele(Label.COUNTED);
    return KnownAnnotations.label(row.name(), allele.isEmpty() ? row.gene() : allele);
  }

  /**
   * Says in a word or two whether a biomarker replicated; nothing where the first cohort did not
   * find it.
   */
  public static String replicated(MetaSummary meta, MetaRow row) {
    if (!row.discovered()) {
      return "";
    }
    return Double.isNaN(row.pReplication())
        ? "not tested"
        : meta.isReplicated(row) ? "replicated" : "not replicated";
  }
}
