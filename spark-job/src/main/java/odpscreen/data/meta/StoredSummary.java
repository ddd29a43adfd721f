package odpscreen.data.meta;

import java.util.List;
import odpscreen.base.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What a finished screen's summary says.
 *
 * @param events null for an outcome that has none
 * @param limitingCount the count that limits a model, such as the events
 * @param power what it could have found, in a sentence; empty where it has a finding, as are the
 *     {@code nextSteps}
 */
public record StoredSummary(
    CohortDesign design,
    int patients,
    @Nullable Integer events,
    int limitingCount,
    double fdr,
    String verdict,
    String power,
    String nextSteps,
    List<Diagnostic> diagnostics) {}
