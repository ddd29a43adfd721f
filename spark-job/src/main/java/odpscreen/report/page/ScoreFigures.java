package odpscreen.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
  /** The calibrated procedure counts z-scores up to this size, on either side of 0. */
  private static final double Z_LIMIT = 8;

  private static final int FINE_BINS = 1 << 15;
  private static final int CURVE_POINTS = 161;
  private static final int SAMPLED_ERRORS = 200;

  private final Findings findings;
  private final BiomarkerTable table;
  private final @Nullable Calibration calibration;

  ScoreFigures(Findings findings) {
    this.findings = findings;
    table = findings.table();
    calibration = findings.calibration();
  }

  /** The score statistic where it was computed, and else the estimate over its standard error. */
  double z(int row) {
    return calibration != null
        ? table.value(Column.Z_SCORE, row)
        : table.value(Column.BETA, row) / table.value(Column.SE, row);
  }

  static Json named(Method method) {
    return new Json().put("key", method).put("title", method.title());
  }

  Json histogram() {
    int bins = table.size() < 1_000 ? 40 : 80;
    Histogram histogram = fill(Histogram.empty(-Z_LIMIT, Z_LIMIT, bins));
    ZMixture mixture = mixture();
    double area = histogram.total() * histogram.width();
    double[] z = new double[CURVE_POINTS];
    Arrays.setAll(z, i -> Z_LIMIT * (2.0 * i / (CURVE_POINTS - 1) - 1));
    return new Json()
        .put("low", histogram.low())
        .put("width", histogram.width())
        .put("counts", histogram.counts())
        .put("nullShare", mixture.nullProportion())
        .put("z", Json.rounded(z))
        .put(
            "mixture", Json.rounded(Arrays.stream(z).map(x -> area * mixture.density(x)).toArray()))
        .put(
            "nulls",
            Json.rounded(Arrays.stream(z).map(x -> area * mixture.nullDensity(x)).toArray()));
  }

  List<Json> priors() {
    List<Json> priors = new ArrayList<>();
    for (Method method : findings.selection().methods()) {
      Prior prior = findings.priors().get(method);
      if (prior != null) {
        priors.add(
            named(method)
                .put("nullShare", prior.nullProportion())
                .put("knots", Json.rounded(prior.knots()))
                .put("masses", Json.rounded(prior.masses())));
      }
    }
    return priors;
  }

  @Nullable Json quantiles() {
    if (calibration == null) {
      return null;
    }
    Extent extent = Extent.of(table.size(), this::z);
    if (extent.isEmpty()) {
      return null;
    }
    QuantileBand band =
        QuantileBand.of(
            fill(Histogram.empty(extent.min(), extent.max(), FINE_BINS)),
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

  private Histogram fill(Histogram histogram) {
    for (int row = 0; row < table.size(); row++) {
      histogram.add(z(row));
    }
    return histogram;
  }

  private ZMixture mixture() {
    if (calibration != null) {
      return ZMixture.of(calibration.mixture());
    }
    return ZMixture.of(
        Objects.requireNonNull(findings.priors().get(findings.selection().method())),
        sampledErrors(Column.SE));
  }

  /** Samples the standard errors evenly over the ranking, and sorts them. */
  double[] sampledErrors(Column errors) {
    int ranked = findings.count(table::hasRank);
    int size = Math.min(SAMPLED_ERRORS, ranked);
    return IntStream.range(0, size)
        .mapToDouble(i -> table.value(errors, table.rowAt((int) ((i + 0.5) * ranked / size))))
        .filter(error -> !Double.isNaN(error))
        .sorted()
        .toArray();
  }
}
