package odpscreen.simulation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Learner;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.engine.Matrix;
import odpscreen.stats.joint.JointModel;
import odpscreen.stats.joint.PrognosticScores;
import odpscreen.stats.model.LatentOutcome;
import odpscreen.stats.model.OutcomeFamily;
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
      PrognosticColumns prognostic,
      PropensityColumns given,
      Matrix matrix,
      BitSet predictive) {}

  /** Other patients of a replicate, with the law of each one's outcome in either arm. */
  record Fresh(
      Matrix matrix,
      OutcomeFamily family,
      Outcome observed,
      List<LatentOutcome> ifTreated,
      List<LatentOutcome> ifControl) {
    /** Each patient's true benefit from treatment, in some mean of their outcome. */
    double[] benefits(ToDoubleFunction<LatentOutcome> mean) {
      return IntStream.range(0, ifTreated.size())
          .mapToDouble(
              i -> mean.applyAsDouble(ifTreated.get(i)) - mean.applyAsDouble(ifControl.get(i)))
          .toArray();
    }
  }

  Options options();

  /** Makes the replicate with this number, counted from 1. */
  Replicate make(int number);

  /**
   * Makes one of a replicate's cohorts of fresh patients, counted from 1, or returns null where the
   * truth is unknown.
   */
  @Nullable Fresh fresh(int number, int cohort);

  /** The memory that a task needs for one replicate. */
  long bytes();

  /** What the joint model's shortlists add to {@link #bytes}, where the options ask for it. */
  static long jointBytes(Options options, int patients, int biomarkers) {
    long score =
        options.get(MethodOptions.PROGNOSTIC_SCORE).isLearnt()
            ? JointModel.PROGNOSTIC.bytes(patients, biomarkers)
            : 0;
    long rule =
        options.get(RuleOptions.LEARNER) == Learner.JOINT
            ? JointModel.PREDICTIVE.bytes(patients, biomarkers)
            : 0;
    // No run has more training sets than the score has folds.
    return PrognosticScores.FOLDS * Math.max(score, rule);
  }

  /** Names a kind of outcome, with its measure where that has a horizon. */
  static String outcome(OutcomeType type, Options options) {
    return type.hasHorizon()
        ? "survival, by its %s at %s"
            .formatted(
                type.spelling().replace('-', ' '), Words.exact(options.get(CohortOptions.HORIZON)))
        : type.spelling();
  }

  /** Describes the study in words, as labels with their values. */
  Map<String, String> describe();

  /** What a reader of the results must know. */
  List<String> cautions();
}
