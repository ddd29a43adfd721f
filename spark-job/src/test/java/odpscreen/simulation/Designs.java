package odpscreen.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.OptionGroup;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.option.SimulationOptions;

/** Designs from words such as "patients=200 one-arm"; a later word overrides an earlier. */
final class Designs {
  private Designs() {}

  static Options options(String words) {
    Map<String, Object> given = new LinkedHashMap<>();
    for (String word :
        ("propensity=" + SimulatedTrials.KNOWN_PROPENSITY + " " + words).strip().split(" +", -1)) {
      String[] parts = word.split("=", -1);
      given.put(parts[0], parts.length == 1 ? true : parts[1]);
    }
    return Options.DEFAULTS.withNamed(
        given,
        OptionGroup.all(
            SimulationOptions.GROUP,
            SimulationOptions.STUDY,
            MethodOptions.GROUP,
            RuleOptions.TRAINING));
  }

  static SimulatedTrials trials(String words) {
    return new SimulatedTrials(options(words));
  }
}
