package odpscreen.stats.scan;

import java.util.ArrayList;
import java.util.List;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.result.Column;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.BiomarkerFits;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.model.ProfileLines;
import odpscreen.stats.model.UsualModel;
import odpscreen.stats.test.ArmBalance;
import odpscreen.stats.test.ArmDifference;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.stats.test.Redraws;
import org.jspecify.annotations.Nullable;

/** A scanner that takes a {@link Batch} of biomarkers through each test in turn. */
final class BatchScanner implements Scanner {
  /** One test of the batch. It writes each lane's numbers and status to that lane's row. */
  private interface Test {
    void apply(ScannedTile into);
  }

  private final ScanPlan plan;
  private final boolean centredWithinStrata;
  private final Standardiser standardiser;
  private final Batch batch;
  private final List<Test> tests = new ArrayList<>();
  private final int lineLength;
  private final @Nullable Redraws redraws;

  /** Each lane's row of the tile. */
  private final int[] rows;

  /** The unit of each lane's effect, in standard deviations. */
  private final double[] units;

  BatchScanner(ScanPlan plan, Preprocessing preprocessing, Kernel kernel) {
    this.plan = plan;
    Contrast contrast = plan.contrast();
    centredWithinStrata = preprocessing.centresWithinStrata(contrast.patients());
    standardiser = new Standardiser(preprocessing, contrast.patients());
    batch = new Batch(kernel, contrast.size());
    rows = new int[batch.width()];
    units = new double[batch.width()];
    BiomarkerFits fits = InteractionModel.of(contrast).fits(batch);
    lineLength = wants(TestKind.PROFILE_LIKELIHOOD) ? ProfileLines.length(fits) : 0;
    tests.add(wald(fits, contrast.weights().kappa()));
    if (wants(TestKind.SCORE)) {
      InteractionScorer scorer = new InteractionScorer(contrast, batch);
      redraws = new Redraws(scorer, plan.redraws(), plan.seed());
      tests.add(score(scorer, redraws));
    } else {
      redraws = null;
    }
    if (wants(TestKind.USUAL_ESTIMATE)) {
      tests.add(usual(new UsualModel(contrast, batch)));
    }
    if (wants(TestKind.ARM_BALANCE)) {
      tests.add(balance(new ArmBalance(contrast)));
    }
    if (wants(TestKind.ARM_DIFFERENCE)) {
      tests.add(difference(new ArmDifference(contrast, batch)));
    }
  }

  private boolean wants(TestKind test) {
    return plan.tests().contains(test);
  }

  @Override
  public ScannedTile scan(Tile tile) {
    TileStatistics statistics = new TileStatistics(tile, plan.tests());
    ScannedTile scanned = new ScannedTile(tile, statistics, new double[tile.size() * lineLength]);
    for (int row = 0; row < tile.size(); row++) {
      load(tile, row, statistics);
      if (batch.isFull() || (row == tile.size() - 1 && batch.size() > 0)) {
        for (Test test : tests) {
          test.apply(scanned);
        }
        batch.clear();
      }
    }
    return scanned;
  }

  /** Gives a row a lane, or else the reason why not as its status in every test. */
  private void load(Tile tile, int row, TileStatistics statistics) {
    Status usable = standardiser.standardise(tile, row, batch.next());
    statistics.column(Column.MEAN)[row] = standardiser.mean();
    statistics.column(Column.SD)[row] = standardiser.sd();
    statistics.column(Column.MISSING)[row] = standardiser.missing();
    if (centredWithinStrata) {
      statistics.column(Column.BETWEEN_STRATA)[row] =
          standardiser.betweenStrata(plan.contrast().size());
    }
    if (usable != Status.OK) {
      plan.tests().forEach(test -> statistics.setStatus(test, row, usable));
      return;
    }
    if (wants(TestKind.USUAL_ESTIMATE)) {
      statistics.column(Column.EFFECT_UNIT)[row] = standardiser.isCounted() ? 1 : 0;
    }
    rows[batch.size()] = row;
    units[batch.size()] = standardiser.effectUnit();
    batch.add(standardiser.maxAbs());
  }

  @Override
  public RedrawCounts finish() {
    return redraws == null ? new RedrawCounts(0) : redraws.counts();
  }

  /** It stores the line of the profile likelihood too, if that is wanted. */
  private Test wald(BiomarkerFits fits, double kappa) {
    ModelForm form = plan.contrast().form();
    return into -> {
      fits.fit(true, false);
      TileStatistics statistics = into.statistics();
      for (int lane = 0; lane < batch.size(); lane++) {
        BiomarkerFits.Fit fit = fits.of(lane);
        int row = rows[lane];
        statistics.setStatus(TestKind.WALD, row, fit.status());
        if (lineLength > 0) {
          statistics.setStatus(TestKind.PROFILE_LIKELIHOOD, row, fit.status());
          ProfileLines.store(fit, form.asPublished(), into.lines(), row * lineLength);
        }
        if (fit.status() == Status.OK) {
          double scale = form.perUnit() ? 1 / statistics.column(Column.SD)[row] : 1;
          statistics.column(Column.BETA)[row] = scale * fit.estimate();
          statistics.column(Column.SE)[row] = scale * Math.sqrt(fit.variance() / kappa);
          statistics.column(Column.SE_ROBUST)[row] = scale * Math.sqrt(fit.robustVariance());
        }
      }
    };
  }

  /** A biomarker whose refit fails still counts as tested, with a z of 0. */
  private Test score(InteractionScorer scorer, Redraws queue) {
    return into -> {
      scorer.scoreBatch();
      queue.addBatch();
      TileStatistics statistics = into.statistics();
      for (int lane = 0; lane < batch.size(); lane++) {
        InteractionScorer.Score score = scorer.of(lane);
        int row = rows[lane];
        statistics.setStatus(TestKind.SCORE, row, score.status());
        statistics.column(Column.Z_SCORE)[row] = score.z();
        statistics.column(Column.Z_PROGNOSTIC)[row] = score.zPrognostic();
        statistics.column(Column.Z_LINEAR)[row] = score.zLinear();
        statistics.column(Column.INFORMATION)[row] =
            score.information() / (units[lane] * units[lane]);
      }
    };
  }

  private Test usual(UsualModel usual) {
    return into -> {
      usual.fit(false);
      TileStatistics statistics = into.statistics();
      for (int lane = 0; lane < batch.size(); lane++) {
        statistics.setStatus(TestKind.USUAL_ESTIMATE, rows[lane], usual.status(lane));
        if (usual.status(lane) == Status.OK) {
          statistics.column(Column.EFFECT)[rows[lane]] = units[lane] * usual.effect(lane);
          statistics.column(Column.EFFECT_SE)[rows[lane]] = units[lane] * usual.standardError(lane);
        }
      }
    };
  }

  private Test balance(ArmBalance balance) {
    return into -> {
      for (int lane = 0; lane < batch.size(); lane++) {
        into.statistics().setStatus(TestKind.ARM_BALANCE, rows[lane], Status.OK);
        into.statistics().column(Column.P_IMBALANCE)[rows[lane]] = balance.p(batch.values(lane));
      }
    };
  }

  private Test difference(ArmDifference arms) {
    return into -> {
      arms.fit();
      for (int lane = 0; lane < batch.size(); lane++) {
        Status status = arms.status(lane);
        into.statistics().setStatus(TestKind.ARM_DIFFERENCE, rows[lane], status);
        into.statistics().column(Column.Z_S)[rows[lane]] =
            status == Status.OK ? arms.z(lane) : Double.NaN;
      }
    };
  }
}
