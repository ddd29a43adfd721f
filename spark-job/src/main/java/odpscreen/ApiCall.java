package odpscreen;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.ScreenRequest;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.progress.Progress;
import odpscreen.error.InputException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One call of the API: it reads the options, holds {@code --out}, and unwraps Spark's faults. */
record ApiCall(SparkSession spark, ScreenRequest request, ScreenListener listener) {
  /** Reads a study's options, which a program gave by the names of their flags. */
  static ScreenRequest request(
      Map<String, ?> given, List<Option<?>> own, List<String> commandLine) {
    return new ScreenRequest(
        ScreenRequest.inputs(given, withOutput(own), Options.DEFAULTS), List.copyOf(commandLine));
  }

  static List<Option<?>> withOutput(List<Option<?>> own) {
    return Stream.concat(own.stream(), OutputOptions.GROUP.options().stream()).toList();
  }

  /**
   * Runs a pipeline, and writes its result if the options name a directory.
   *
   * @param names the files that the call may replace
   * @param finish makes what the caller gets of the result and its location, which may be null
   */
  <R, T> T run(
      List<String> names,
      Function<Progress, R> pipeline,
      BiConsumer<ResultFiles, R> write,
      BiFunction<R, @Nullable String, T> finish) {
    Options options = request.options();
    try (ResultFiles files =
        options.find(OutputOptions.OUT) == null ? null : new ResultFiles(spark, options, names)) {
      if (files == null) {
        return finish.apply(pipeline.apply(progressOf(listener)), null);
      }
      files.directory().protect(inputPaths(options));
      R result = pipeline.apply(progressOf(listener));
      listener.stage("writing");
      write.accept(files, result);
      return finish.apply(result, files.directory().location());
    } catch (Exception failure) {
      // Spark's own exception is a checked one that no signature declares.
      Optional<InputException> fault = InputException.find(failure);
      if (fault.isPresent()) {
        throw fault.get();
      }
      throw failure;
    }
  }

  private static List<String> inputPaths(Options options) {
    return Stream.concat(
            Stream.of(options.find(InputOptions.BIOMARKERS), options.find(InputOptions.ANNOTATION)),
            options.get(InputOptions.CLINICAL).stream())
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
