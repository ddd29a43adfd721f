package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.Set;
import odpscreen.data.result.Column;
import odpscreen.stats.model.Model;

/**
 * What the first pass is to compute.
 *
 * @param wanted the columns beyond those of each biomarker's own fit
 */
public record FitPlan(Model model, Set<Column> wanted) implements Serializable {}
