package odpscreen.io.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrappingTest {
  private static final List<String> IDS = List.of("P-1", "P-2", "P-10", "P-11", "P-12");

  private static Set<String> wrapped(String... patterns) {
    return Stream.of(patterns)
        .flatMap(pattern -> IDS.stream().map(id -> pattern.replace("?", id)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "star/?.Aligned.out.bam",
        "/data/?/?_sorted.bam",
        "C:\\raw\\?.d",
        "LFQ intensity ?",
        "?Aligned.out.bam",
        "out/?/accepted_hits.bam",
        "? MaxLFQ"
      })
  void takesOffWhatAllSamplesShare(String pattern) {
    Set<String> samples = wrapped(pattern);
    samples.add("Score");
    IdMatch match = IdMatch.unwrapping(samples, Set.copyOf(IDS));
    IDS.forEach(id -> assertThat(match.partner(pattern.replace("?", id))).contains(id));
    assertThat(match.partner("Score")).isEmpty();
    assertThat(match.describe()).contains("wrapping");
  }

  @Test
  void allowsForRsDotsInsideTheWrapping() {
    assertThat(
            IdMatch.unwrapping(Set.of("star.P.1.bam", "star.P.2.bam"), Set.of("P-1", "P-2"))
                .partner("star.P.2.bam"))
        .contains("P-2");
  }

  @ParameterizedTest
  @CsvSource({"?_pre,?_post", "pre/?.bam,post/?.bam", "Intensity ?,iBAQ ?"})
  void neverChoosesBetweenTwoSamplesOfAPatient(String one, String other) {
    IdMatch match = IdMatch.unwrapping(wrapped(one, other), Set.copyOf(IDS));
    assertThat(match.size()).isZero();
    assertThat(match.refusal().orElseThrow()).contains("Keep only the samples");
  }

  @Test
  void neverCutsInsideAnId() {
    assertThat(
            IdMatch.unwrapping(Set.of("S101", "S102", "S103"), Set.of("1", "2", "3", "101", "102"))
                .size())
        .isZero();
  }
}
