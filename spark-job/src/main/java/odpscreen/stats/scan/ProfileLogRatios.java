package odpscreen.stats.scan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import odpscreen.base.numeric.SlopeCurve;
import odpscreen.base.numeric.SmoothCurve;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.model.ProfileLines;

/**
 * The second pass. It gives each biomarker's log likelihood ratio, κ·(ℓ(η(a)) − ℓ(η(0))), along the
 * line η(a) = η̂ + (a − β̂)·d. That comes from ℓ's derivatives, in lanes; where those don't give it
 * well enough, as for a heavy-tailed biomarker, from ℓ itself. Not thread-safe.
 */
public final class ProfileLogRatios {
  /**
   * The error allowed in ℓ(η(a)) and in ℓ(η(0)), so that log R, their difference, holds to 1e-6.
   */
  private static final double TOLERANCE = 3e-7;

  private final double kappa;
  private final boolean scaled;
  private final Batch batch;
  private final ProfileLines lines;
  private final Standardiser standardiser;
  private final SlopeCurve fromDerivatives;
  private final SmoothCurve fromValues;

  /** For each lane, the nodes of its next try; 0 once it has had its last. */
  private final int[] nodes;

  private final double[] at;
  private final double[][] derivatives;

  public ProfileLogRatios(
      Contrast contrast, Preprocessing preprocessing, double[] knots, Kernel kernel) {
    kappa = contrast.weights().kappa();
    scaled = !contrast.form().perUnit();
    batch = new Batch(kernel, contrast.size());
    lines = new ProfileLines(InteractionModel.of(contrast), batch);
    standardiser = new Standardiser(preprocessing, contrast.patients());
    fromDerivatives = new SlopeCurve(knots, TOLERANCE);
    fromValues = new SmoothCurve(knots, TOLERANCE);
    nodes = new int[batch.width()];
    at = new double[batch.width()];
    derivatives = new double[batch.width()][2 * SlopeCurve.MAX_NODES];
  }

  /** Returns a curve for each of some rows, whose status must be {@code OK}. */
  public List<Curve> evaluate(ScannedTile tile, int[] rows) {
    Curve[] curves = new Curve[rows.length];
    for (int first = 0; first < rows.length; first += batch.width()) {
      batch.clear();
      for (int k = first; k < rows.length && !batch.isFull(); k++) {
        standardiser.standardise(tile.values(), rows[k], batch.next());
        lines.read(
            batch.size(), tile.lines(), rows[k] * lines.length(), scaled ? 1 : standardiser.sd());
        batch.add(standardiser.maxAbs());
      }
      lines.layOut();
      fitBatch(curves, first);
    }
    return Arrays.asList(curves);
  }

  private void fitBatch(Curve[] curves, int first) {
    Arrays.fill(nodes, 0);
    for (int lane = 0; lane < batch.size(); lane++) {
      if (lines.reaches(lane, fromDerivatives.reach())) {
        tryNext(lane, fromDerivatives.nodesFor(lines.likelyStrip(lane)));
      }
    }
    for (int most = mostNodes(); most > 0; most = mostNodes()) {
      for (int node = 0; node < most; node++) {
        evaluateNode(node);
      }
      for (int lane = 0; lane < batch.size(); lane++) {
        if (nodes[lane] > 0) {
          Curve curve =
              fromDerivatives.fit(derivatives[lane], nodes[lane], lines.analyticStrip(lane));
          if (curve == null) {
            tryNext(lane, nodes[lane] + 1 + nodes[lane] / 3);
          } else {
            curves[first + lane] = curve;
            nodes[lane] = 0;
          }
        }
      }
    }
    for (int lane = 0; lane < batch.size(); lane++) {
      if (curves[first + lane] == null) {
        DoubleUnaryOperator alongLine = lines.line(lane).logLikelihood();
        double factor = kappa / lines.dispersion(lane);
        curves[first + lane] =
            fromValues.fit(a -> factor * alongLine.applyAsDouble(a), lines.analyticStrip(lane));
      }
    }
  }

  private void tryNext(int lane, int count) {
    nodes[lane] = count <= SlopeCurve.MAX_NODES ? count : 0;
  }

  private int mostNodes() {
    int most = 0;
    for (int count : nodes) {
      most = Math.max(most, count);
    }
    return most;
  }

  private void evaluateNode(int node) {
    for (int lane = 0; lane < at.length; lane++) {
      at[lane] = node < nodes[lane] ? fromDerivatives.nodes(nodes[lane])[node] : 0;
    }
    lines.evaluate(at);
    for (int lane = 0; lane < batch.size(); lane++) {
      double factor = kappa / lines.dispersion(lane);
      derivatives[lane][2 * node] = factor * lines.slope(lane);
      derivatives[lane][2 * node + 1] = factor * lines.curvature(lane);
    }
  }
}
