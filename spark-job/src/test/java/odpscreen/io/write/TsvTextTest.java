package odpscreen.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TsvTextTest {
  @Test
  void ordinaryNamesStayAsTheyAre() {
    for (String name : List.of("TP53", "1007_s_at", "HLA-A", "007", "α 1", "a=b")) {
      assertThat(TsvText.name(name)).isEqualTo(name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2", "@SUM(A1)", " =1", "\t=1", "'=1", "-"})
  void whatCouldBeAFormulaGetsAnApostrophe(String name) {
    assertThat(TsvText.name(name)).isEqualTo("\"'" + name + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\tb", "a\nb", "a\rb", "5'UTR", "#1", "NA", "", "a;=1", "a "})
  void whatCouldSplitACellIsQuoted(String name) {
    assertThat(TsvText.name(name)).isEqualTo('"' + name + '"');
  }

  @Test
  void quotesAreDoubled() {
    assertThat(TsvText.name("a\"b")).isEqualTo("\"a\"\"b\"");
  }

  @Test
  void annotationsKeepTheirNumbersAndStrands() {
    assertThat(Stream.of("-", "+", "-1.5e3", "-1+1").map(TsvText::annotation))
        .containsExactly("-", "+", "-1.5e3", "\"'-1+1\"");
  }
}
