package odpscreen.data.meta;

import java.util.List;
import odpscreen.base.diagnostic.Diagnostic;

/** What a trained rule's summary says. */
public record StoredRule(boolean validated, boolean beatsBetterArm, List<Diagnostic> diagnostics) {}
