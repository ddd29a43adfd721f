package odpscreen.stats.model;

import java.util.List;
import java.util.stream.IntStream;
import odpscreen.data.patient.Response;

/**
 * The model with no biomarker, against which a family codes an outcome.
 *
 * @param seesArms true for the {@link BaseModel}; false for one of the strata, Z and W alone, in
 *     which the arms are pooled
 */
public record NullModel(Contrast contrast, boolean seesArms) {
  /** The indices of the patients who share a curve: each arm's, or everybody's. */
  List<int[]> groups() {
    return seesArms
        ? contrast.patients().arms()
        : List.of(IntStream.range(0, contrast.size()).toArray());
  }

  /** Fits the model to the outcome under a provisional coding. */
  BaseModel fit(Response response) {
    Contrast coded = contrast.withResponse(response);
    return seesArms ? BaseModel.of(coded) : BaseModel.blind(coded);
  }
}
