package odpscreen.io.sas;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import odpscreen.io.format.Matrices;
import odpscreen.io.table.InputTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are haven's: see make.R beside them. */
class SasReaderTest {
  @TempDir Path folder;

  private static byte[] bytes(String name) throws IOException {
    try (InputStream stream = SasReaderTest.class.getResourceAsStream(name)) {
      return stream.readAllBytes();
    }
  }

  private InputTable open(byte[] bytes) {
    return Objects.requireNonNull(
        Matrices.open(Matrices.spec(null, write(folder, "data", bytes))).clinical());
  }

  @ParameterizedTest
  @CsvSource({
    "v5.xpt, SITE",
    "v8.xpt, site_of_randomisation",
    "trial.sas7bdat, site_of_randomisation"
  })
  void readsTextNumbersAndDates(String name, String site) throws IOException {
    InputTable table = open(bytes(name));
    assertThat(table.columns()).containsExactly("USUBJID", site, "AVAL", "CNSR", "ADT", "ADTM");
    assertThat(table.cells(1)).containsExactly("Zürich", "", "Oslo");
    assertThat(table.cells(2)).containsExactly("0.1", "-1234.5678", "0");
    assertThat(table.cells(3)).containsExactly("0", "", "1");
    assertThat(table.cells(4)).containsExactly("2017-05-22", "", "1959-12-31");
    assertThat(table.cells(5)).containsExactly("2017-05-22T14:30:05", "", "2020-02-29T00:00");
    assertThat(table.place(2, 0)).endsWith("row 3, column \"USUBJID\"");
  }

  @Test
  void paddingIsNoRow() throws IOException {
    assertThat(open(bytes("narrow.xpt")).cells(0)).containsExactly("1", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"v5.xpt", "v8.xpt", "trial.sas7bdat"})
  void aCutOffFileIsRefused(String name) throws IOException {
    byte[] whole = bytes(name);
    for (int length : new int[] {100, 640, whole.length - 80, whole.length - 3}) {
      assertThat(refusal(() -> open(Arrays.copyOf(whole, length)))).contains("Copy it again");
    }
  }
}
