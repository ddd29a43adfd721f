package odpscreen.app.pipeline;

import java.util.List;
import odpscreen.base.option.Options;
import odpscreen.io.format.InputSpec;

/**
 * One screen, as asked for.
 *
 * @param arguments the command line, where there was one
 */
public record ScreenRequest(InputSpec inputs, List<String> arguments) {
  public Options options() {
    return inputs.options();
  }
}
