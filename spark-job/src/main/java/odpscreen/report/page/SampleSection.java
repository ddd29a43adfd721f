package odpscreen.report.page;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.text.Words;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.survey.SampleCheck;

/**
 * The section of a page that says what looking at the samples showed. It names no sample, as pages
 * hold no ids.
 */
final class SampleSection {
  private SampleSection() {}

  /** {@code file} is the one that names the samples. */
  static Html of(SampleAudit audit, List<Diagnostic> diagnostics, String file) {
    long flagged = audit.samples().stream().filter(sample -> sample.flag() != null).count();
    String count =
        flagged == 0
            ? "None of the "
                + Words.number(audit.samples().size())
                + " analysed samples stands out."
            : "%s of the %s analysed samples %s out, and %s analysed all the same; %s names %s."
                .formatted(
                    Words.number(flagged),
                    Words.number(audit.samples().size()),
                    flagged == 1 ? "stands" : "stand",
                    flagged == 1 ? "was" : "were",
                    file,
                    flagged == 1 ? "it" : "them");
    return Html.of(
        Html.element("h2", "Are the samples sound?"),
        Html.element("p.lead", "One bad sample or one misplaced row can make a finding. " + count),
        Html.table(
            "Checks of the samples",
            List.of(Html.element("th", "Looked for"), Html.element("th", "Result")),
            Arrays.stream(SampleCheck.values())
                .map(
                    check -> {
                      String outcome = audit.outcome(check, diagnostics);
                      return Html.element(
                          "tr",
                          Html.element("td", check.title()),
                          Html.element(
                              "td",
                              Boolean.TRUE.equals(audit.found(check, diagnostics))
                                  ? Html.element("strong", outcome)
                                  : outcome));
                    })
                .toList()));
  }
}
