package odpscreen.data.survey;

import odpscreen.base.choice.Choice;
import odpscreen.base.diagnostic.DiagnosticCode;

/** The things that are looked for in a study's samples, each with the warning that reports it. */
public enum SampleCheck implements Choice {
  FAILED(
      DiagnosticCode.FAILED_SAMPLES,
      "A failed sample: blank, constant, or far from all the others"),
  SAME_SAMPLE(DiagnosticCode.SAME_SAMPLE, "Two ids that are one sample"),
  OTHER_SCALE(
      DiagnosticCode.SAMPLES_ON_OTHER_SCALE,
      "Samples on another scale, such as values that were not logged"),
  CLINICAL_ROW(DiagnosticCode.CLINICAL_ROW, "The outcome or the arm, left among the biomarkers"),
  CONTROL_PROBES(DiagnosticCode.CONTROL_PROBES, "Control probes among the biomarkers"),
  TIME_UNITS(
      DiagnosticCode.TIME_UNITS_DIFFER, "Follow-up in days at one site, and in months at another");

  private final DiagnosticCode code;
  private final String title;

  SampleCheck(DiagnosticCode code, String title) {
    this.code = code;
    this.title = title;
  }

  DiagnosticCode code() {
    return code;
  }

  public String title() {
    return title;
  }
}
