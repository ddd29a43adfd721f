package odpscreen.app.pipeline;

import java.util.List;
import odpscreen.engine.Matrix;

/**
 * The biomarkers of patients who are to be scored.
 *
 * @param ids in the tiles' order
 * @param countsSingle whether a haploid call was read as 0 or 1, and not as 0 or 2
 * @param omitsZeros whether a biomarker with no row is 0, as a gene is in a list of mutations
 */
public record NewMatrix(
    Matrix values, List<String> ids, boolean countsSingle, boolean omitsZeros) {}
