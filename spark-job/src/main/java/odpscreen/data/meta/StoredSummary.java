package odpscreen.data.meta;

import java.util.List;
import odpscreen.base.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What a finished screen's summary says.
 *
 * @param events null for an outcome that has none
 */
public record StoredSummary(
    CohortDesign design,
    int patients,
    @Nullable Integer events,
    double fdr,
    String verdict,
    List<Diagnostic> diagnostics) {}
