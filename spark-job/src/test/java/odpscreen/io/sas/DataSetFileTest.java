package odpscreen.io.sas;

import static odpscreen.io.format.Matrices.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import odpscreen.error.InputException;
import odpscreen.io.format.Matrices;
import odpscreen.io.table.RawTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A 32-bit data set that is laid out here byte by byte, with the number {@code x} and the four
 * letters {@code s}.
 */
class DataSetFileTest {
  private static final int PAGE = 1024;
  private static final int ROW = 12;

  private static byte[] file(String release, int encoding, boolean padded, double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(3 * PAGE).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(12, HexFormat.of().parseHex("c2ea8160")).put(37, (byte) 1).put(70, (byte) encoding);
    bytes
        .putInt(196, PAGE)
        .putInt(200, 2 * PAGE)
        .putInt(204, 1)
        .put(216, release.getBytes(StandardCharsets.US_ASCII));
    // Five pointers of 12 bytes end 4 bytes short of a multiple of 8.
    bytes
        .putShort(PAGE + 16, (short) 0x200)
        .putShort(PAGE + 18, (short) (5 + numbers.length))
        .putShort(PAGE + 20, (short) 5);
    int[] signatures = {0xf7f7f7f7, 0xf6f6f6f6, 0xfffffffd, 0xffffffff, 0xfffffffc};
    int[] lengths = {200, 12, 20, 36, 44};
    int[] at = new int[5];
    for (int k = 0; k < 5; k++) {
      at[k] = 2 * PAGE + 200 * k;
      bytes
          .putInt(PAGE + 24 + 12 * k, at[k] - PAGE)
          .putInt(PAGE + 28 + 12 * k, lengths[k])
          .putInt(at[k], signatures[k]);
    }
    bytes
        .putInt(at[0] + 20, ROW)
        .putInt(at[0] + 24, numbers.length)
        .putInt(at[0] + 60, numbers.length)
        .putInt(at[1] + 4, 2);
    bytes.put(at[2] + 12, (byte) 'x').put(at[2] + 13, (byte) 's');
    for (int column = 0; column < 2; column++) {
      bytes
          .putShort(at[3] + 14 + 8 * column, (short) (8 + column))
          .putShort(at[3] + 16 + 8 * column, (short) 1);
      bytes
          .putInt(at[4] + 12 + 12 * column, 8 * column)
          .putInt(at[4] + 16 + 12 * column, 8 - 4 * column)
          .put(at[4] + 22 + 12 * column, (byte) (1 + column));
    }
    bytes.position(PAGE + 84 + (padded ? 4 : 0));
    for (double number : numbers) {
      bytes.putDouble(number).put(new byte[] {'Z', (byte) 0xfc, ' ', ' '});
    }
    return bytes.array();
  }

  private static List<List<String>> cells(byte[] file) {
    return new DataSetFile("a.sas7bdat", file, null)
        .cells().lines().stream().map(RawTable.Line::cells).toList();
  }

  @ParameterizedTest
  @CsvSource({"9.0401M6, true", "9.0000M0, true", "9.0000M0, false"})
  void statTransferMayLeaveThePaddingOut(String release, boolean padded) {
    assertThat(cells(file(release, 62, padded, 0.1, -7)))
        .containsExactly(List.of("x", "s"), List.of("0.1", "Zü"), List.of("-7", "Zü"));
  }

  @Test
  void aTinyNumberKeepsItsValue() {
    double[] numbers = {3e-15, 1e-305, -2e-20, 1 + 2e-15};
    assertThat(
            cells(file("9.0401M6", 62, true, numbers)).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(0)))
                .toArray())
        .containsExactly(numbers);
  }

  @ParameterizedTest
  @CsvSource({"0, Zü", "204, Zü", "29, Zü", "61, Zь", "41, Zⁿ"})
  void textIsInTheEncodingThatTheFileNames(int encoding, String text) {
    assertThat(cells(file("9.0401M6", encoding, true, 1)).get(1).get(1)).isEqualTo(text);
  }

  @Test
  void anUnknownEncodingIsAskedFor() {
    assertThat(refusal(() -> cells(file("9.0401M6", 250, true, 1))))
        .contains("number 250", "--encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "false, 410041, 274, 4141",
    "false, 400541, 23, 4141",
    "false, 814142c043e0f1, 10, 4142",
    "false, 5100, 273, 4040",
    "true, 1000414243 3000, 6, 4142",
    "true, 8000 0241, 5, 4141",
    "true, 8000 110141, 36, 4141"
  })
  void aCompressedRowHasTheLengthThatItsCommandsGive(
      boolean binary, String packed, int length, String start) {
    byte[] bytes = HexFormat.of().parseHex(packed.replace(" ", ""));
    assertThat(HexFormat.of().formatHex(RowCompression.unpack(bytes, length, binary)))
        .startsWith(start);
    assertThatThrownBy(() -> RowCompression.unpack(bytes, length + 1, binary))
        .isInstanceOf(Damage.class);
    assertThatThrownBy(() -> RowCompression.unpack(bytes, length - 1, binary))
        .isInstanceOf(Damage.class);
  }

  @Test
  void anyDamageIsReadOrRefusedInWords(@TempDir Path folder) {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] damaged = file("9.0401M6", 62, true, 1, 2);
      for (int i = 0; i < 12; i++) {
        damaged[(i % 2 == 0 ? PAGE + random.nextInt(90) : 2 * PAGE + random.nextInt(900))] ^=
            (byte) (random.nextInt(8) == 0 ? random.nextInt(256) : 0);
      }
      try {
        Matrices.openInMemory(Matrices.spec(null, Matrices.write(folder, "a.sas7bdat", damaged)));
      } catch (InputException refusal) {
        refused++;
        assertThat(refusal.getMessage()).contains("a.sas7bdat").doesNotContain("null");
      }
    }
    assertThat(refused).isGreaterThan(50);
  }
}
