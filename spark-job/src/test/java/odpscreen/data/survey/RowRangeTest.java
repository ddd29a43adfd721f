package odpscreen.data.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RowRangeTest {
  @Test
  void countsOfCallsGiveWhatTheCallsDo() {
    for (int present = 0; present < 8; present++) {
      int[] counts = {3 * (present & 1), 2 * (present & 2), present & 4};
      DoubleStream.Builder calls = DoubleStream.builder().add(Double.NaN);
      for (int copies = 0; copies < counts.length; copies++) {
        for (int k = 0; k < counts[copies]; k++) {
          calls.add(copies);
        }
      }

      assertThat(RowRange.ofCalls(counts)).isEqualTo(RowRange.of(calls.build().toArray()));
    }
  }
}
