package odpscreen.data.meta;

import java.util.List;
import odpscreen.data.result.RunRecord;

/**
 * A finished {@code meta}, as plain data.
 *
 * @param rows every biomarker of any cohort, best first
 */
public record MetaRun(RunRecord run, MetaSummary summary, List<MetaRow> rows) {}
