package odpscreen.data.result;

/**
 * What the calibrated procedure saw of a family of tests as a whole.
 *
 * @param redrawn the z-scores of each redraw of treatment, in 320 bins of width 0.05 on [-8, 8]
 * @param mixture fitted to the observed z-scores: N(0, 1), and N(knot, 1) for each knot
 * @param overdispersionP the proportion of draws whose z-scores are as dispersed as the observed
 * @param nullProportion π₀, the factor on the q-values
 * @param signalP the p-value of "nothing is predictive"
 */
public record Calibration(
    int[][] redrawn,
    Prior mixture,
    double overdispersionP,
    double nullProportion,
    double signalP) {}
