package odpscreen.io.format.layout;

/** Some rows of a table with a row a measurement. They never leave the task that reads them. */
public interface LongRows {
  /** Joins a biomarker's name and annotations into the key that tells it from others. */
  String BETWEEN_LABELS = "\0";

  /** Receives the measurements. */
  interface Sink {
    /** An empty {@code biomarker} key only says that the patient was measured. */
    void accept(String biomarker, String patient, double value);

    /** Counts a row's value in a column that a {@link MeasurementFilter} looks at. */
    default void tally(String column, String value) {}
  }

  void forEach(Sink sink);

  /** The name and annotations in a biomarker's key. */
  static String[] labels(String key) {
    return key.split(BETWEEN_LABELS, -1);
  }
}
