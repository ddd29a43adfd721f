package odpscreen.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;

/** For the Python package, which must keep these columns apart when it packs a wide frame. */
public final class NamedColumns {
  private NamedColumns() {}

  /** The columns that options, by name in snake case, say are neither biomarkers nor patients. */
  public static List<String> of(Map<String, ?> given) {
    Options options = Options.DEFAULTS;
    for (Option<?> option : Options.ofScreen()) {
      if (!option.equals(InputOptions.PATIENT_IDS)) {
        options = options.withParsed(option, given.get(option.recordName()));
      }
    }
    List<String> columns = new ArrayList<>(options.clinicalColumns());
    columns.addAll(options.get(InputOptions.CLINICAL_COLUMNS));
    columns.addAll(options.get(InputOptions.ANNOTATION_COLUMNS));
    if (options.isChanged(InputOptions.ID)) {
      columns.add(options.get(InputOptions.ID));
    }
    return columns;
  }
}
