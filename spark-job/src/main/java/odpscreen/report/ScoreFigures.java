package odpscreen.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.json.Json;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Prior;
import odpscreen.report.plot.Extent;
import odpscreen.report.plot.Histogram;
import odpscreen.report.plot.QuantileBand;
import odpscreen.report.plot.ZMixture;
import org.jspecify.annotations.Nullable;

/** The figures of all biomarkers together: their z-scores, and the priors fitted to them. */
final class ScoreFigures {
  /** The calibrated procedure counts z-scores from minus this to this. */
  private static final double Z_LIMIT = 8;

  private static final int FINE_BINS = 1 << 15;
  private static final int CURVE_POINTS = 161;
  private static final int SAMPLED_ERRORS = 200;

  private ScoreFigures() {}

  /** The score statistic where it was computed, else the estimate over its standard error. */
  static IntToDoubleFunction zScores(Findings findings) {
    BiomarkerTable table = findings.table();
    boolean scored = findings.calibration() != null;
    return row ->
        scored
            ? table.value(Column.Z_SCORE, row)
            : table.value(Column.BETA, row) / table.value(Column.SE, row);
  }

  static Json histogram(Findings findings) {
    int size = findings.table().size();
    int bins = size < 1_000 ? 40 : 80;
    Histogram histogram = fill(Histogram.empty(-Z_LIMIT, Z_LIMIT, bins), findings);
    ZMixture mixture = mixture(findings);
    double area = histogram.total() * histogram.width();
    double[] z = new double[CURVE_POINTS];
    Arrays.setAll(z, i -> Z_LIMIT * (2.0 * i / (CURVE_POINTS - 1) - 1));
    return new Json()
        .put("low", histogram.low())
        .put("width", histogram.width())
        .put("counts", histogram.counts())
        .put("nullShare", mixture.nullShare())
        .put("z", Json.rounded(z))
        .put(
            "mixture", Json.rounded(Arrays.stream(z).map(x -> area * mixture.density(x)).toArray()))
        .put(
            "nulls",
            Json.rounded(Arrays.stream(z).map(x -> area * mixture.nullDensity(x)).toArray()));
  }

  static List<Json> priors(Findings findings) {
    List<Json> priors = new ArrayList<>();
    for (Method method : findings.selection().methods()) {
      Prior prior = findings.priors().get(method);
      if (prior != null) {
        priors.add(
            new Json()
                .put("key", method.spelling())
                .put("title", method.title())
                .put("nullShare", prior.nullShare())
                .put("knots", Json.rounded(prior.knots()))
                .put("masses", Json.rounded(prior.masses())));
      }
    }
    return priors;
  }

  static @Nullable Json quantiles(Findings findings) {
    Calibration calibration = findings.calibration();
    if (calibration == null) {
      return null;
    }
    Extent extent = Extent.of(findings.table().size(), zScores(findings));
    if (extent.isEmpty()) {
      return null;
    }
    QuantileBand band =
        QuantileBand.of(
            fill(Histogram.empty(extent.min(), extent.max(), FINE_BINS), findings),
            Arrays.stream(calibration.redrawn())
                .map(counts -> new Histogram(-Z_LIMIT, Z_LIMIT, counts))
                .toList());
    return new Json()
        .put("redraws", calibration.redrawn().length)
        .put("expected", Json.rounded(band.expected()))
        .put("observed", Json.rounded(band.observed()))
        .put("low", Json.rounded(band.low()))
        .put("high", Json.rounded(band.high()));
  }

  private static Histogram fill(Histogram histogram, Findings findings) {
    IntToDoubleFunction z = zScores(findings);
    for (int row = 0; row < findings.table().size(); row++) {
      histogram.add(z.applyAsDouble(row));
    }
    return histogram;
  }

  private static ZMixture mixture(Findings findings) {
    Calibration calibration = findings.calibration();
    if (calibration != null) {
      return ZMixture.of(calibration.mixture());
    }
    return ZMixture.of(
        Objects.requireNonNull(findings.priors().get(findings.selection().method())),
        sampledErrors(findings));
  }

  /** The standard errors of fitted biomarkers spread evenly over the ranking, sorted. */
  static double[] sampledErrors(Findings findings) {
    BiomarkerTable table = findings.table();
    int ranked = findings.count(table::hasRank);
    int size = Math.min(SAMPLED_ERRORS, ranked);
    return IntStream.range(0, size)
        .mapToDouble(i -> table.value(Column.SE, table.rowAt((int) ((i + 0.5) * ranked / size))))
        .filter(error -> !Double.isNaN(error))
        .sorted()
        .toArray();
  }
}
