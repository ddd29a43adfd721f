package odpscreen.io.format.frame;

import java.util.Iterator;
import java.util.NoSuchElementException;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.io.format.layout.CellFaults;
import org.jspecify.annotations.Nullable;

/** Packs a partition's biomarkers into tiles, each of rows that are neighbours in the input. */
final class TilePacker implements Iterator<Tile> {
  private final String source;
  private final String[] patients;
  private final Iterator<NumberRow> rows;
  private final TileBuilder builder;
  private @Nullable NumberRow ahead;

  TilePacker(String source, String[] patients, Iterator<NumberRow> rows) {
    this.source = source;
    this.patients = patients;
    this.rows = rows;
    this.builder = new TileBuilder(patients.length);
    this.ahead = rows.hasNext() ? rows.next() : null;
  }

  @Override
  public boolean hasNext() {
    return ahead != null;
  }

  @Override
  public Tile next() {
    if (ahead == null) {
      throw new NoSuchElementException();
    }
    long first = ahead.order();
    while (ahead != null && ahead.order() == first + builder.size() && !builder.isFull()) {
      int infinite = ahead.firstInfinite();
      if (infinite >= 0) {
        throw CellFaults.infinite(
            source, ahead.name(), patients[infinite], ahead.values()[infinite]);
      }
      builder.add(ahead.labels(), ahead.values());
      ahead = rows.hasNext() ? rows.next() : null;
    }
    return builder.build(first);
  }
}
