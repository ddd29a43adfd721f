package odpscreen.stats.propensity;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;

/** The study of {@code reference.R}, and what R made of it. */
final class ObservationalStudy {
  static final int PATIENTS = 120;
  static final int BIOMARKERS = 400;

  final double[][] x = new double[BIOMARKERS][];
  final Patients patients;
  final Folds folds = new Folds(IntStream.range(0, PATIENTS).map(i -> i % 5).toArray());
  private long state = 2024;

  ObservationalStudy() {
    for (int k = 0; k < BIOMARKERS; k++) {
      x[k] = draw();
      for (int i = 0; k > 0 && i < PATIENTS; i++) {
        x[k][i] += 0.6 * x[k - 1][i];
      }
    }
    double[] age = Arrays.stream(draw()).map(u -> 40 + 40 * u).toArray();
    double[] site = Arrays.stream(draw()).map(u -> u < 0.3 ? 1 : 0).toArray();
    double[] coin = draw();
    boolean[] treated = new boolean[PATIENTS];
    for (int i = 0; i < PATIENTS; i++) {
      treated[i] =
          coin[i]
              < 1
                  / (1
                      + Math.exp(
                          -(3 * (x[4][i] - x[49][i] + x[199][i] - x[299][i])
                              + 0.04 * (age[i] - 60)
                              + site[i])));
    }
    patients = patients(treated, age, site);
  }

  static Patients patients(boolean[] treated, double[]... covariates) {
    return new Patients(
        treated,
        new Outcome(OutcomeType.BINARY, new double[treated.length], new double[0]),
        covariates);
  }

  /** Biomarkers named by their place, from 1, in tiles of this size. */
  static List<Tile> tiles(double[][] x, int size) {
    List<Tile> tiles = new ArrayList<>();
    TileBuilder builder = new TileBuilder(x[0].length);
    for (int k = 0; k < x.length; k++) {
      builder.add(new String[] {Integer.toString(k + 1)}, x[k]);
      if (builder.size() == size || k == x.length - 1) {
        tiles.add(builder.build(k));
      }
    }
    return tiles;
  }

  static double[] fromR(String name) {
    try (InputStream in =
        Objects.requireNonNull(ObservationalStudy.class.getResourceAsStream("reference.tsv"))) {
      String line =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(text -> text.startsWith(name + "\t"))
              .findFirst()
              .orElseThrow();
      return Arrays.stream(line.split("\t", -1)).skip(1).mapToDouble(Double::parseDouble).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double[] draw() {
    double[] values = new double[PATIENTS];
    for (int i = 0; i < PATIENTS; i++) {
      state = state * 48271 % Integer.MAX_VALUE;
      values[i] = (double) state / Integer.MAX_VALUE;
    }
    return values;
  }
}
