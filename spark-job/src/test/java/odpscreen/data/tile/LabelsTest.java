package odpscreen.data.tile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void readsTheSameFromABufferAsFromTheHeap() {
    List<String[]> rows =
        List.of(new String[] {"é", ""}, new String[] {"", "rs1"}, new String[] {"b", "c"});
    Labels labels = Labels.of(rows);
    ByteBuffer buffer = ByteBuffer.allocateDirect(3 + labels.bytes()).position(3);
    labels.writeTo(buffer);
    assertThat(buffer.remaining()).isZero();
    for (int row = 0; row < rows.size(); row++) {
      for (int field = 0; field < 2; field++) {
        assertThat(Labels.get(buffer, 3, row, field))
            .isEqualTo(labels.get(row, field))
            .isEqualTo(rows.get(row)[field]);
      }
    }
  }
}
