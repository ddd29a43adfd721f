package odpscreen.data.tile;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A biomarker's position in the matrix: the order of its tile, and its row in that tile. */
public final class Address implements Comparable<Address>, Serializable {
  private static final long serialVersionUID = 1L;

  public final long tile;
  public final int row;

  public Address(long tile, int row) {
    this.tile = tile;
    this.row = row;
  }

  @Override
  public int compareTo(Address other) {
    return tile != other.tile ? Long.compare(tile, other.tile) : Integer.compare(row, other.row);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address address && compareTo(address) == 0;
  }

  @Override
  public int hashCode() {
    return 1031 * Long.hashCode(tile) + row;
  }
}
