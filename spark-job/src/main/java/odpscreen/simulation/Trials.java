package odpscreen.simulation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.engine.Matrix;
import org.jspecify.annotations.Nullable;

/** The replicates of a repeated study. Each is made whole, in the memory of one task. */
public interface Trials extends Serializable {
  /**
   * One trial, as it would come from its files.
   *
   * @param options the options with which to analyse it
   * @param predictive the biomarkers that truly are predictive in it
   */
  record Replicate(
      Options options,
      Patients patients,
      List<String> covariateNames,
      PropensityColumns given,
      Matrix matrix,
      BitSet predictive) {}

  /** Other patients of a replicate, with each one's true mean outcome in either arm. */
  record Fresh(Matrix matrix, double[] meanIfTreated, double[] meanIfControl) {
    /**
     * The gain of a choice of arms is the true mean outcome under it, less that in the better
     * single arm.
     */
    double gain(IntPredicate treat) {
      return mean(treat) - Math.max(mean(i -> true), mean(i -> false));
    }

    private double mean(IntPredicate treat) {
      return IntStream.range(0, meanIfTreated.length)
          .mapToDouble(i -> (treat.test(i) ? meanIfTreated : meanIfControl)[i])
          .average()
          .orElseThrow();
    }
  }

  Options options();

  /** Makes the replicate with this number, counted from 1. */
  Replicate make(int number);

  /** Makes fresh patients for a replicate, or returns null where the truth is unknown. */
  @Nullable Fresh fresh(int number);

  /** The memory that a task needs for one replicate. */
  long bytes();

  /** Describes the study in words, as labels with their values. */
  Map<String, String> describe();

  /** What a reader of the results must know. */
  List<String> cautions();
}
