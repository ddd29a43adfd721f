package odpscreen.io.format.frame;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import org.apache.spark.unsafe.types.UTF8String;

/** Finds a patient's place in the tiles from their id, without decoding it. */
final class Slots implements Serializable {
  private static final long serialVersionUID = 1L;

  private final HashMap<UTF8String, Integer> places = new HashMap<>();

  Slots(List<String> patients, int[] wanted) {
    for (int i = 0; i < wanted.length; i++) {
      places.put(UTF8String.fromString(patients.get(wanted[i])), i);
    }
  }

  int size() {
    return places.size();
  }

  /** -1 for a patient who is not analysed. */
  int of(UTF8String id) {
    Integer place = places.get(id);
    return place == null ? -1 : place;
  }
}
