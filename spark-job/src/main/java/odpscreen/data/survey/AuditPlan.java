package odpscreen.data.survey;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a survey that looks at the samples must know of their patients.
 *
 * @param clinical the columns that no biomarker should copy or follow closely
 * @param arms null unless treatment was randomised
 * @param sex null where none is recorded
 * @param annotations the names of the labels that follow each biomarker's own
 * @param genotypes whether the values count an allele, be they dosages
 */
public record AuditPlan(
    List<ClinicalValues> clinical,
    @Nullable RandomisedArms arms,
    @Nullable RecordedSex sex,
    List<String> annotations,
    boolean genotypes)
    implements Serializable {
  /** For samples of which nothing is known. */
  public static final AuditPlan NO_PATIENTS =
      new AuditPlan(List.of(), null, null, List.of(), false);

  public AuditPlan {
    // A view of another list could not be sent to the executors.
    annotations = List.copyOf(annotations);
  }
}
