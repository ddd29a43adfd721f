package odpscreen.stats.scan;

import java.util.EnumMap;
import java.util.Map;
import odpscreen.data.result.Column;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.stats.model.AddedVariableFit;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.model.UsualModel;
import odpscreen.stats.test.ArmBalance;
import odpscreen.stats.test.ArmDifference;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.stats.test.Redraws;
import org.jspecify.annotations.Nullable;

/** A scanner that takes one biomarker at a time through each test in turn, reusing its buffers. */
final class SerialScanner implements Scanner {
  /** One test, of one standardised biomarker. It writes its numbers, and returns its status. */
  private interface Test {
    Status apply(ScannedTile into, int row);
  }

  private final ScanPlan plan;
  private final double kappa;
  private final boolean centredWithinStrata;
  private final Standardiser standardiser;
  private final InteractionModel model;
  private final @Nullable Redraws redraws;

  /** In the order of their kinds, which puts the profile likelihood straight after its fit. */
  private final Map<TestKind, Test> tests = new EnumMap<>(TestKind.class);

  /** The current biomarker, standardised. */
  private final double[] x;

  SerialScanner(ScanPlan plan, Preprocessing preprocessing) {
    this.plan = plan;
    Contrast contrast = plan.contrast();
    kappa = contrast.weights().kappa();
    centredWithinStrata = preprocessing.centresWithinStrata(contrast.patients());
    standardiser = new Standardiser(preprocessing, contrast.patients());
    model = new InteractionModel(contrast);
    x = new double[contrast.size()];
    tests.put(TestKind.WALD, this::wald);
    if (plan.tests().contains(TestKind.PROFILE_LIKELIHOOD)) {
      tests.put(TestKind.PROFILE_LIKELIHOOD, this::profileLine);
    }
    if (plan.tests().contains(TestKind.SCORE)) {
      InteractionScorer scorer = new InteractionScorer(contrast);
      redraws = new Redraws(scorer, plan.redraws(), plan.seed());
      tests.put(TestKind.SCORE, score(scorer, redraws));
    } else {
      redraws = null;
    }
    if (plan.tests().contains(TestKind.USUAL_ESTIMATE)) {
      tests.put(TestKind.USUAL_ESTIMATE, usual(new UsualModel(contrast)));
    }
    if (plan.tests().contains(TestKind.ARM_BALANCE)) {
      tests.put(TestKind.ARM_BALANCE, balance(new ArmBalance(contrast)));
    }
    if (plan.tests().contains(TestKind.ARM_DIFFERENCE)) {
      tests.put(TestKind.ARM_DIFFERENCE, difference(new ArmDifference(contrast)));
    }
  }

  @Override
  public ScannedTile scan(Tile tile) {
    TileStatistics statistics = new TileStatistics(tile, plan.tests());
    int lineLength = tests.containsKey(TestKind.PROFILE_LIKELIHOOD) ? model.lineLength() : 0;
    ScannedTile scanned = new ScannedTile(tile, statistics, new double[tile.size() * lineLength]);
    for (int row = 0; row < tile.size(); row++) {
      Status usable = standardiser.standardise(tile, row, x);
      statistics.column(Column.MEAN)[row] = standardiser.mean();
      statistics.column(Column.SD)[row] = standardiser.sd();
      statistics.column(Column.MISSING)[row] = standardiser.missing();
      if (centredWithinStrata) {
        statistics.column(Column.BETWEEN_STRATA)[row] = standardiser.betweenStrata(x.length);
      }
      for (Map.Entry<TestKind, Test> test : tests.entrySet()) {
        statistics.setStatus(
            test.getKey(), row, usable == Status.OK ? test.getValue().apply(scanned, row) : usable);
      }
    }
    return scanned;
  }

  @Override
  public RedrawCounts finish() {
    return redraws == null ? new RedrawCounts(0) : redraws.counts();
  }

  private Status wald(ScannedTile into, int row) {
    Status status = model.fit(x, standardiser.maxAbs());
    if (status == Status.OK) {
      AddedVariableFit fit = model.biomarkerFit();
      double scale = plan.contrast().form().perUnit() ? 1 / standardiser.sd() : 1;
      TileStatistics statistics = into.statistics();
      statistics.column(Column.BETA)[row] = scale * fit.estimate();
      statistics.column(Column.SE)[row] =
          scale * Math.sqrt(fit.dispersion() / fit.information() / kappa);
      statistics.column(Column.SE_ROBUST)[row] = scale * Math.sqrt(fit.robustVariance());
    }
    return status;
  }

  private Status profileLine(ScannedTile into, int row) {
    Status status = into.statistics().status(TestKind.WALD, row);
    if (status == Status.OK) {
      model.recordLine(into.lines(), row * model.lineLength());
    }
    return status;
  }

  /** A biomarker whose refit fails still counts as tested, with a z of 0. */
  private Test score(InteractionScorer scorer, Redraws queue) {
    return (into, row) -> {
      InteractionScorer.Score score = scorer.score(x, standardiser.maxAbs());
      into.statistics().column(Column.Z_SCORE)[row] = score.z();
      into.statistics().column(Column.Z_PROGNOSTIC)[row] = score.zPrognostic();
      into.statistics().column(Column.Z_LINEAR)[row] = score.zLinear();
      double unit = standardiser.effectUnit();
      into.statistics().column(Column.INFORMATION)[row] = score.information() / (unit * unit);
      queue.add(score);
      return score.status();
    };
  }

  private Test usual(UsualModel usual) {
    return (into, row) -> {
      Status status = usual.fit(x, standardiser.maxAbs(), false);
      TileStatistics statistics = into.statistics();
      statistics.column(Column.EFFECT_UNIT)[row] = standardiser.isCounted() ? 1 : 0;
      if (status == Status.OK) {
        statistics.column(Column.EFFECT)[row] = standardiser.effectUnit() * usual.effect();
        statistics.column(Column.EFFECT_SE)[row] =
            standardiser.effectUnit() * usual.standardError();
      }
      return status;
    };
  }

  private Test balance(ArmBalance balance) {
    return (into, row) -> {
      into.statistics().column(Column.P_IMBALANCE)[row] = balance.p(x);
      return Status.OK;
    };
  }

  private Test difference(ArmDifference arms) {
    return (into, row) -> {
      Status status = arms.fit(x, standardiser.maxAbs());
      into.statistics().column(Column.Z_S)[row] = status == Status.OK ? arms.z() : Double.NaN;
      return status;
    };
  }
}
