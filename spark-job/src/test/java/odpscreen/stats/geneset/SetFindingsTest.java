package odpscreen.stats.geneset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.app.pipeline.GeneSetScreen;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.GeneSetOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.SetFindings.SetTest;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.open.GeneSets;
import odpscreen.testing.TestSpark;
import odpscreen.testing.Trial;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SetFindingsTest {
  private static final Trial TRIAL = trial();
  private static final Options OPTIONS =
      Options.DEFAULTS
          .with(MethodOptions.TRANSFORM, Transform.LOG2)
          .with(MethodOptions.NO_COMPARE, true);

  private static Trial trial() {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, 151, 90, 2);
    IntStream.range(3, 8)
        .forEach(k -> Vectors.add(trial.biomarkers()[k], 1, trial.biomarkers()[0]));
    Arrays.fill(trial.biomarkers()[20], 3);
    return trial;
  }

  private static List<String> names(int from, int to) {
    return IntStream.range(from, to).mapToObj(k -> "b" + k).toList();
  }

  private static GeneSets sets() {
    Map<String, List<String>> genes = new LinkedHashMap<>();
    genes.put("small", names(18, 23));
    genes.put("noise", names(15, 80));
    genes.put("signal", Stream.concat(names(3, 9).stream(), Stream.of("b3", "absent")).toList());
    return new GeneSets("sets.gmt", genes);
  }

  private static SetFindings screen(GeneSets sets, Options options, Matrix matrix) {
    Analysis analysis = Trial.analysis(options, new Warnings());
    return new GeneSetScreen(sets).run(analysis, analysis.scan(matrix, TRIAL.contrast()));
  }

  private static double[] meanOfStandardised(int[] rows) {
    double[] mean = new double[151];
    for (int row : rows) {
      Vectors.add(
          mean,
          1.0 / rows.length,
          StatUtils.normalize(Arrays.stream(TRIAL.biomarkers()[row]).map(Math::log1p).toArray()));
    }
    return mean;
  }

  @Test
  void aSetIsTestedAsTheMeanOfItsStandardisedMembers() {
    SetFindings found = screen(sets(), OPTIONS, TRIAL.matrix(OPTIONS));

    assertThat(found.sets()).extracting(SetTest::name).containsExactly("signal", "noise", "small");
    assertThat(found.sets()).extracting(set -> set.members().length).containsExactly(6, 64, 4);
    assertThat(List.of(found.genes(), found.matched())).containsExactly(72, 71);
    assertThat(found.sets().get(2).q()).isNaN();
    double[][] means = {
      meanOfStandardised(found.sets().get(0).members()),
      meanOfStandardised(found.sets().get(1).members())
    };
    BiomarkerTable expected = TRIAL.with(means).analyse(Options.DEFAULTS, new Warnings()).table();
    for (int set = 0; set < 2; set++) {
      assertThat(found.sets().get(set).scores()).containsExactly(means[set], within(1e-12));
      assertThat(found.sets().get(set).z())
          .isCloseTo(expected.value(Column.Z_SCORE, set), within(1e-6));
      assertThat(found.sets().get(set).q())
          .isCloseTo(expected.value(Column.Q_CALIBRATED, set), within(1e-6));
    }
    assertThat(found.sets().get(0).q()).isLessThan(0.05);
  }

  @Test
  void scoresAreTheSameBitsOnAnyPartitions() {
    Matrix matrix = TRIAL.matrix(OPTIONS);
    List<Tile> tiles = new ArrayList<>(TRIAL.tiles(7));
    Collections.shuffle(tiles, new Random(1));
    try (SparkEngine engine = new SparkEngine(TestSpark.session())) {
      assertThat(screen(sets(), OPTIONS, matrix.withTiles(engine.distribute(tiles, 3))))
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(screen(sets(), OPTIONS, matrix));
    }
  }

  /** Probe k measures genes G(k) and H(k), but the first has a versioned Ensembl id. */
  private static Matrix annotated() {
    TileBuilder builder = new TileBuilder(151);
    for (int k = 0; k < 12; k++) {
      builder.add(
          new String[] {
            "probe" + k, "chr1", k == 0 ? "ENSG00000000003.13" : "G" + k + " /// H" + k
          },
          TRIAL.biomarkers()[k]);
    }
    return new Matrix(
        InMemory.ONE_THREAD.distribute(List.of(builder.build(0)), 1),
        IntStream.range(0, 151).toArray(),
        List.of("chromosome", "Gene Symbol"),
        Preprocessing.of(OPTIONS));
  }

  @Test
  void probesAreMatchedByTheAnnotationThatNamesTheirGenes() {
    GeneSets sets =
        new GeneSets(
            "sets.gmt", Map.of("set", List.of("ENSG00000000003", "G1", "H1", "H2", "G4", "H11")));

    SetFindings found = screen(sets, OPTIONS, annotated());

    assertThat(found.column()).isEqualTo("Gene Symbol");
    assertThat(found.sets().get(0).members()).containsExactly(0, 1, 2, 4, 11);
    assertThatThrownBy(
            () -> screen(sets, OPTIONS.with(GeneSetOptions.GENE_COLUMN, "symbol"), annotated()))
        .hasMessageContaining("\"Gene Symbol\"");
  }

  @Test
  void namesOfAnotherKindStopTheRunWithExamplesOfBoth() {
    GeneSets entrez = new GeneSets("sets.gmt", Map.of("set", List.of("7157", "673")));
    assertThatThrownBy(() -> screen(entrez, OPTIONS, annotated()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "0 of the 2 names in sets.gmt", "\"7157\"", "\"probe0\"", "--annotation");
  }
}
