package odpscreen.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import odpscreen.io.storage.Storage;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneSetFilesTest {
  @TempDir Path directory;

  private Map<String, List<String>> read(String name, String text) throws IOException {
    Path file = Files.writeString(directory.resolve(name), text);
    return GeneSetFiles.read(Storage.of(new Configuration()), file.toString()).genes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repair, DNA\tsome words\tA\tB\ngrowth\tR-HSA-2\tC\n",
        "repair, DNA\t\tA\tB\t\t\r\n\r\ngrowth\t\tC\t",
        "\uFEFFrepair, DNA\t\tA,1.0\tB,0.25\ngrowth\t\tC,1.0",
        "repair, DNA\tA\ngrowth\tC\nrepair, DNA\tB\n",
        "term,gene_symbol\n\"repair, DNA\",A\n\"repair, DNA\",B\ngrowth,C\ngrowth,NA",
        "\"\",\"set\",\"gene\"\n\"1\",\"repair, DNA\",\"A\"\n\"2\",\"repair, DNA\",\"B\"\n\"3\",\"growth\",\"C\"\n",
        "set;gene\nrepair, DNA;A\nrepair, DNA;B\ngrowth;C\n"
      })
  void everyLayoutGivesTheSameSets(String text) throws IOException {
    assertThat(read("sets.txt", text))
        .containsExactly(
            Map.entry("repair, DNA", List.of("A", "B")), Map.entry("growth", List.of("C")));
  }

  @Test
  void twoPathwaysOfOneNameStayApart() throws IOException {
    assertThat(read("sets.gmt", "Entry\tR-1\tA\nEntry\tR-2\tB\nEmpty\t\n"))
        .containsOnlyKeys("Entry", "Entry (R-2)", "Empty");
  }

  @Test
  void otherFilesAreRefusedWithTheirLine() {
    assertThatThrownBy(() -> read("sets.gmt", "one\t\tA\ntwo x B C\n"))
        .hasMessageContaining("sets.gmt, line 2");
    assertThatThrownBy(() -> read("sets.csv", "one,x,A\ntwo,x,B\n"))
        .hasMessageContaining("sets.csv, line 1");
    assertThatThrownBy(() -> read("sets.gmt", "one\tA\n"))
        .hasMessageContaining("holds no gene set");
  }
}
