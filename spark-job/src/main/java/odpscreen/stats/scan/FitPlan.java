package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.Set;
import odpscreen.base.option.Options;
import odpscreen.data.result.Column;
import odpscreen.stats.model.Contrast;

/**
 * What the first pass is to compute.
 *
 * @param wanted the columns beyond those of each biomarker's own fit
 */
public record FitPlan(Contrast model, Options options, Set<Column> wanted)
    implements Serializable {}
