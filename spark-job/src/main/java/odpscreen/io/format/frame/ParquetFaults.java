package odpscreen.io.format.frame;

import java.util.Arrays;
import java.util.Iterator;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import org.apache.parquet.ParquetRuntimeException;

/** Turns the failures of Parquet's and Spark's readers into errors that name the file. */
final class ParquetFaults {
  private ParquetFaults() {}

  /** Passes rows on, and reports a failure to decode a page as the file's fault. */
  static <T> Iterator<T> reportingDamage(String source, Iterator<T> rows) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        try {
          return rows.hasNext();
        } catch (Exception e) {
          for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof ParquetRuntimeException
                || cause instanceof org.apache.hadoop.fs.ChecksumException
                || firstLine(cause)
                    .matches("(?i).*(uncompress|can not read class|parsing_error).*")) {
              throw damaged(source, cause);
            }
          }
          throw e;
        }
      }

      @Override
      public T next() {
        return rows.next();
      }
    };
  }

  static InputException damaged(String source, Throwable failure) {
    // Spark 3.5's Parquet library fails in this way on a type that is newer than it is.
    if (failure instanceof NullPointerException
        && Arrays.stream(failure.getStackTrace())
            .limit(1)
            .anyMatch(frame -> frame.getMethodName().equals("getLogicalTypeAnnotation"))) {
      return unknownType(source);
    }
    return InputException.find(failure)
        .orElseGet(
            () ->
                new InputException(
                    "%s is not a whole Parquet file (%s). Copy or write it again."
                        .formatted(source, firstLine(failure))));
  }

  static String firstLine(Throwable failure) {
    return Storage.shown(String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
  }

  static InputException unknownType(String source) {
    return new InputException(
        source
            + " has a column of float16, or of another type that Spark doesn't know. Cast it to float32, and write the file again.");
  }
}
