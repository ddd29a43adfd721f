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
  CLINICAL_ROW(
      DiagnosticCode.CLINICAL_ROW,
      "The outcome or the arm, left among the biomarkers",
      "no arm or outcome"),
  CONTROL_PROBES(DiagnosticCode.CONTROL_PROBES, "Control probes among the biomarkers"),
  TIME_UNITS(
      DiagnosticCode.TIME_UNITS_DIFFER,
      "Follow-up in days at one site, and in months at another",
      "no survival outcome"),
  NOT_BASELINE(DiagnosticCode.NOT_BASELINE, "A biomarker that was measured after treatment began"),
  ONE_ARM(DiagnosticCode.ONE_ARM_GROUP, "A group of patients who all had one arm", "no two arms"),
  SEX(
      DiagnosticCode.SEX_MISMATCH,
      "A sample of another sex than its patient",
      "no recorded sex, or no values that show two sexes"),
  FILLED_IN(DiagnosticCode.FILLED_IN_VALUE, "One filled-in value that stands for many patients");

  private final DiagnosticCode code;
  private final String title;

  private final String obstacle;

  SampleCheck(DiagnosticCode code, String title) {
    this(code, title, "too few biomarkers or samples");
  }

  SampleCheck(DiagnosticCode code, String title, String obstacle) {
    this.obstacle = obstacle;
    this.code = code;
    this.title = title;
  }

  DiagnosticCode code() {
    return code;
  }

  /** What keeps it from being made, where it is not. */
  String obstacle() {
    return obstacle;
  }

  public String title() {
    return title;
  }
}
