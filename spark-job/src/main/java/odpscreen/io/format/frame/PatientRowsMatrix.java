package odpscreen.io.format.frame;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.Transposer;
import odpscreen.io.storage.Limits;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.unsafe.types.UTF8String;

/** A table with a row a patient, as MLlib has it, turned round on the executors. */
record PatientRowsMatrix(String format, String source, Layout layout, List<String> patients)
    implements MatrixSource {

  static PatientRowsMatrix open(String format, Frame frame, Layout layout) {
    JavaRDD<String> ids = ids(layout);
    List<String> patients = ids.take(Limits.PATIENTS + 1).stream().sorted().toList();
    if (patients.size() > Limits.PATIENTS) {
      Limits.checkPatients(frame.source(), ids.count());
    }
    for (int i = 1; i < patients.size(); i++) {
      if (patients.get(i).equals(patients.get(i - 1))) {
        throw new InputException(
            "%s has two rows for patient %s. Keep one."
                .formatted(frame.source(), Words.quote(patients.get(i))));
      }
    }
    return new PatientRowsMatrix(format, frame.source(), layout, patients);
  }

  static JavaRDD<String> ids(Layout layout) {
    return layout.rows(new int[0], false).map(row -> row.labels()[0]);
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
    Labels names = Labels.of(layout.entries().stream().map(name -> new String[] {name}).toList());
    Slots slots = new Slots(patients, columns);
    String from = source;
    JavaRDD<Transposer.PatientRow> rows =
        layout
            .rows(IntStream.range(0, names.rows()).toArray(), false)
            .flatMap(
                row -> {
                  int place = slots.of(UTF8String.fromString(row.labels()[0]));
                  if (place < 0) {
                    return Collections.emptyIterator();
                  }
                  double[] values = row.values();
                  for (int i = 0; i < values.length; i++) {
                    if (Double.isInfinite(values[i])) {
                      throw BiomarkerRowsMatrix.infinite(
                          from, names.get(i, 0), row.labels()[0], values[i]);
                    }
                  }
                  return List.of(new Transposer.PatientRow(place, values)).iterator();
                });
    return Transposer.tiles(rows, columns.length, names);
  }
}
