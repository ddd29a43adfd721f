package odpscreen.stats.scan;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.Column;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.stats.model.AddedVariableFit;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.test.ArmBalance;
import odpscreen.stats.test.ArmDifference;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.stats.test.InteractionScorer.Score;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.stats.test.Redraws;
import org.jspecify.annotations.Nullable;

/**
 * The first pass: fits one model for each biomarker. It reuses its buffers, so each task has its
 * own.
 */
public final class BlockFitter {
  private record Calibrated(InteractionScorer scorer, Redraws redraws, ArmBalance balance) {}

  private final double kappa;
  private final boolean scaled;
  private final InteractionModel design;
  private final int lineLength;
  private final Standardiser standardiser;
  private final @Nullable ArmDifference arms;
  private final @Nullable Calibrated calibrated;
  private final List<Double> imbalances = new ArrayList<>();
  private final double[] x;

  public BlockFitter(FitPlan plan) {
    Contrast model = plan.model();
    Options options = plan.options();
    kappa = model.weights().kappa();
    scaled = !options.get(MethodOptions.NO_SCALE);
    design = new InteractionModel(model);
    lineLength = plan.wanted().contains(Column.Q_ODP_P) ? design.lineLength() : 0;
    standardiser = new Standardiser(Preprocessing.of(options), model.patients());
    arms = plan.wanted().contains(Column.Z_S) ? new ArmDifference(model) : null;
    calibrated = plan.wanted().contains(Column.Z_SCORE) ? calibrated(model, options) : null;
    x = new double[model.patients().size()];
  }

  private static Calibrated calibrated(Contrast model, Options options) {
    InteractionScorer scorer = new InteractionScorer(model);
    return new Calibrated(
        scorer,
        new Redraws(scorer, options.get(MethodOptions.REDRAWS), options.get(MethodOptions.SEED)),
        new ArmBalance(model));
  }

  public ScannedTile fit(Tile tile) {
    TileStatistics fits = new TileStatistics(tile);
    double[] lines = new double[tile.size() * lineLength];
    for (int row = 0; row < tile.size(); row++) {
      Status status = standardiser.standardise(tile, row, x);
      fits.column(Column.MEAN)[row] = standardiser.mean();
      fits.column(Column.SD)[row] = standardiser.sd();
      fits.column(Column.MISSING)[row] = standardiser.missing();
      if (status == Status.OK) {
        // Whatever becomes of the fit: a biomarker that predicts perfectly has none.
        if (calibrated != null) {
          recordCheck(calibrated, fits, row);
        }
        status = design.fit(x, standardiser.maxAbs());
      }
      if (status == Status.OK) {
        recordEstimate(fits, row);
        if (lineLength > 0) {
          design.recordLine(lines, row * lineLength);
        }
        if (arms != null) {
          fits.column(Column.Z_S)[row] =
              arms.fit(x, standardiser.maxAbs()) == Status.OK ? arms.z() : Double.NaN;
        }
      }
      fits.conclude(row, status);
    }
    return new ScannedTile(tile, fits, lines);
  }

  /** Of all biomarkers so far. */
  public RedrawCounts redrawCounts() {
    return calibrated == null ? new RedrawCounts(0) : calibrated.redraws().counts();
  }

  /** The p-values so far that are small enough to show that the arms differ. */
  public double[] imbalances() {
    return imbalances.stream().mapToDouble(p -> p).toArray();
  }

  private void recordEstimate(TileStatistics fits, int row) {
    AddedVariableFit fit = design.biomarkerFit();
    double perUnit = scaled ? 1 : 1 / standardiser.sd();
    fits.column(Column.BETA)[row] = perUnit * fit.estimate();
    fits.column(Column.SE)[row] = perUnit * Math.sqrt(fit.dispersion() / fit.information() / kappa);
    fits.column(Column.SE_ROBUST)[row] = perUnit * Math.sqrt(fit.robustVariance());
  }

  private void recordCheck(Calibrated check, TileStatistics fits, int row) {
    Score score = check.scorer().score(x, standardiser.maxAbs());
    fits.column(Column.Z_SCORE)[row] = score.z();
    fits.column(Column.Z_PROGNOSTIC)[row] = score.zPrognostic();
    check.redraws().add(score);
    double imbalance = check.balance().p(x);
    if (imbalance <= ArmBalance.LEVEL) {
      imbalances.add(imbalance);
    }
  }
}
