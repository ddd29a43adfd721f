package odpscreen;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.progress.Progress;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.write.ResultDirectory;
import org.jspecify.annotations.Nullable;

/** What surrounds any call of the API: its hold on {@code --out}, and the faults that it throws. */
final class ApiCall {
  /** The call's own work; the directory is null where no files are wanted. */
  interface Work<T> {
    T run(@Nullable ResultDirectory directory);
  }

  private ApiCall() {}

  /** {@code claim} takes {@code --out} and {@code --overwrite}. */
  static <T> T run(
      InputSpec spec, BiFunction<String, Boolean, ResultDirectory> claim, Work<T> work) {
    String out = spec.find(OutputOptions.OUT);
    try (ResultDirectory directory =
        out == null ? null : claim.apply(out, spec.get(OutputOptions.OVERWRITE))) {
      if (directory != null) {
        directory.protect(paths(spec));
      }
      return work.run(directory);
    } catch (Exception failure) {
      // Spark's own exception is a checked one that no signature declares.
      Optional<InputException> fault = InputException.find(failure);
      if (fault.isPresent()) {
        throw fault.get();
      }
      throw failure;
    }
  }

  private static List<String> paths(InputSpec spec) {
    return Stream.concat(
            Stream.of(spec.find(InputOptions.BIOMARKERS), spec.find(InputOptions.ANNOTATION)),
            spec.get(InputOptions.CLINICAL).stream())
        .filter(Objects::nonNull)
        .toList();
  }

  static Progress progressOf(ScreenListener listener) {
    return new Progress() {
      @Override
      public void start(String stage) {
        listener.stage(stage);
      }

      @Override
      public void advance(long done, long total) {
        listener.progress(done, total);
      }
    };
  }
}
