package odpscreen.io.format.genotype;

import java.util.Arrays;
import java.util.List;
import odpscreen.error.InputException;
import odpscreen.io.format.delimited.SamePatients;
import odpscreen.io.storage.Limits;

/** The samples of one file, as it names them. */
record Samples(String source, List<String> ids) {
  Samples {
    Limits.checkPatients(source, ids.size());
    if (ids.isEmpty()) {
      throw new InputException(source + " lists no samples. Export it again with its genotypes.");
    }
  }

  /** Where this file has some of another's samples. */
  int[] placesOf(Samples other, int[] columns) {
    if (ids.equals(other.ids)) {
      return columns;
    }
    int[] places = SamePatients.places(other.source, other.ids, source, ids);
    return Arrays.stream(columns).map(column -> places[column]).toArray();
  }

  /** For each sample of this file, its place among those wanted, or -1. */
  int[] slotsOf(int[] places) {
    int[] slots = new int[ids.size()];
    Arrays.fill(slots, -1);

    for (int slot = 0; slot < places.length; slot++) {
      slots[places[slot]] = slot;
    }
    return slots;
  }
}
