package odpscreen.io.format;

/** Some rows of a table with a row a measurement. They never leave the task that reads them. */
public interface LongRows {
  /** Parts a biomarker's name from each of its annotations, which together tell it from others. */
  String BETWEEN_LABELS = "\0";

  interface Sink {
    /** An empty {@code biomarker} only says that the patient was measured. */
    void accept(String biomarker, String patient, double value);
  }

  void forEach(Sink sink);
}
