package odpscreen.simulation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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
   * @param options those with which to analyse it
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
  record Fresh(Matrix matrix, double[] meanIfTreated, double[] meanIfControl) {}

  Options options();

  /** {@code number} counts from 1. */
  Replicate make(int number);

  /** Null where there are none to be had. */
  @Nullable Fresh fresh(int number);

  /** The memory that a task needs for one. */
  long bytes();

  /** In words, a label and a value each. */
  Map<String, String> describe();

  /** What a reader of the results must know. */
  List<String> cautions();
}
