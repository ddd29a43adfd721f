package odpscreen.stats.meta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.data.meta.Directions;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;
import odpscreen.testing.NumberTable;
import org.junit.jupiter.api.Test;

class MetaAnalysisTest {
  private static final Map<String, double[]> METAFOR =
      NumberTable.read(MetaAnalysisTest.class, "metafor.tsv");
  private static final int BIOMARKERS = METAFOR.get("z").length;

  /** One cohort of metafor.R, with its interactions and its own effects multiplied by signs. */
  private static List<StoredRow> cohort(
      int number, int sign, int prognosticSign, Map<String, String> alleles) {
    return IntStream.range(0, BIOMARKERS)
        .mapToObj(
            k -> {
              ToDoubleFunction<String> value = name -> METAFOR.get(name + number)[k];
              return Cohorts.row(
                  new Label("b" + k, alleles),
                  new double[] {
                    sign * value.applyAsDouble("z"),
                    sign * value.applyAsDouble("linear"),
                    prognosticSign * value.applyAsDouble("prognostic")
                  },
                  value.applyAsDouble("information"),
                  new UsualEstimate(
                      sign * value.applyAsDouble("effect"), value.applyAsDouble("se"), false),
                  number == 1 && METAFOR.get("found")[k] == 1);
            })
        .toList();
  }

  private static List<StoredRow> cohort(int number) {
    return cohort(number, 1, 1, Map.of());
  }

  private static Map<String, String> counting(String counted, String other) {
    return Map.of(Label.COUNTED, counted, Label.OTHER, other);
  }

  private static void assertIsMetafors(MetaAnalysis analysis) {
    Map<String, ToDoubleFunction<MetaRow>> columns =
        Map.of(
            "effect",
            row -> row.estimate().effect(),
            "se",
            row -> row.estimate().se(),
            "heterogeneity_p",
            MetaRow::heterogeneityP,
            "i2",
            MetaRow::i2,
            "z",
            MetaRow::z,
            "linear",
            MetaRow::zLinear,
            "prognostic",
            MetaRow::zPrognostic,
            "p_replication",
            MetaRow::pReplication,
            "q_replication",
            MetaRow::qReplication);
    assertThat(analysis.rows()).hasSize(BIOMARKERS);
    for (MetaRow row : analysis.rows()) {
      int k = Integer.parseInt(row.name().substring(1));
      assertThat(row.cohorts()).isEqualTo(Double.isNaN(METAFOR.get("z2")[k]) ? 3 : 4);
      columns.forEach(
          (name, value) -> {
            double expected = METAFOR.get(name)[k];
            assertThat(value.applyAsDouble(row))
                .as("%s of %s", name, row.name())
                .isCloseTo(
                    expected,
                    within(Double.isNaN(expected) ? 1 : 1e-12 + 1e-7 * Math.abs(expected)));
          });
    }
  }

  @Test
  void itAgreesWithMetafor() {
    assertIsMetafors(Cohorts.combined(List.of(cohort(1), cohort(2), cohort(3), cohort(4))));
  }

  @Test
  void theOrderOfRowsAndOfTheReplicatingCohortsChangesNothing() {
    List<StoredRow> shuffled = new ArrayList<>(cohort(3));
    Collections.shuffle(shuffled, new Random(1));

    assertIsMetafors(Cohorts.combined(List.of(cohort(1), cohort(4), shuffled, cohort(2))));
  }

  @Test
  void theOtherAlleleArmOrDirectionOfTheOutcomeIsTurnedRound() {
    Map<String, String> first = counting("A", "G");

    assertIsMetafors(
        Cohorts.combined(
            List.of(
                cohort(1, 1, 1, first),
                cohort(2, -1, -1, counting("G", "A")),
                cohort(3, -1, 1, first),
                cohort(4, -1, -1, first)),
            List.of(
                Directions.SAME,
                Directions.SAME,
                new Directions(-1, 1, true),
                new Directions(1, -1, true))));
  }

  @Test
  void aVariantWithOtherAllelesOrARepeatedNameIsNotCombined() {
    MetaAnalysis alleles =
        Cohorts.combined(
            List.of(cohort(1, 1, 1, counting("A", "G")), cohort(4, 1, 1, counting("A", "C"))));
    List<StoredRow> repeating = new ArrayList<>(cohort(4));
    repeating.add(cohort(3).get(5));
    MetaAnalysis names = Cohorts.combined(List.of(cohort(1), repeating));

    assertThat(alleles.rows()).hasSize(2 * BIOMARKERS).allMatch(row -> row.cohorts() == 1);
    assertThat(alleles.matching().otherAlleles()).hasSize(BIOMARKERS);
    assertThat(names.matching().repeated()).containsExactly("b5");
    assertThat(names.rows().get(BIOMARKERS - 1))
        .matches(row -> row.name().equals("b5") && Double.isNaN(row.z()));
  }

  @Test
  void cohortsOnDifferentScalesGetAScoreAndNoEffect() {
    assertThat(
            Cohorts.combined(
                    List.of(cohort(1), cohort(4)),
                    List.of(Directions.SAME, new Directions(1, 1, false)))
                .rows())
        .allMatch(
            row ->
                Double.isFinite(row.z())
                    && Double.isNaN(row.estimate().effect())
                    && Double.isNaN(row.i2()));
  }
}
