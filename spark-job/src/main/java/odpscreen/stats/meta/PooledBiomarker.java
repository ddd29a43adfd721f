package odpscreen.stats.meta;

import odpscreen.base.numeric.Normal;
import odpscreen.data.meta.Directions;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;
import odpscreen.stats.test.Power;
import org.jspecify.annotations.Nullable;

/**
 * What the cohorts read so far say of one biomarker, for the allele that the first of them counts.
 */
final class PooledBiomarker {
  final Label label;
  final String gene;
  ScorePool scores = new ScorePool();
  EffectPool effects = new EffectPool();

  /** Another variant of this name, with other alleles. */
  @Nullable PooledBiomarker namesake;

  /** Whether some cohort has several rows that could be it, so that none can be matched. */
  boolean repeated;

  boolean findingInAny;
  boolean discovered;
  double informationPerSd;
  boolean counted;
  private int lastCohort = -1;
  private double discoveredSign;
  private @Nullable ScorePool others;

  PooledBiomarker(StoredRow first) {
    label = first.label();
    gene = first.gene();
  }

  /** Adds a cohort's row. The cohorts must come in order. */
  void add(int cohort, StoredRow row, Directions directions) {
    findingInAny |= row.finding();
    discovered |= cohort == 0 && row.finding();
    if (cohort == lastCohort) {
      repeated = true;
      scores = new ScorePool();
      effects = new EffectPool();
      others = null;
      informationPerSd = 0;
    }
    lastCohort = cohort;
    if (repeated || Double.isNaN(row.z())) {
      return;
    }
    int prognosticSign = alleleSign(row) * directions.outcome();
    int sign = prognosticSign * directions.arms();
    scores.add(row, sign, prognosticSign);
    effects.add(turned(row, directions), directions.sameScale());
    counted = row.estimate().perUnit();
    informationPerSd += Power.informationPerSd(row.z(), row.information(), counted, row.sd());
    if (others != null) {
      others.add(row, sign, prognosticSign);
    } else if (cohort == 0 && row.finding()) {
      discoveredSign = Math.signum(row.z());
      others = new ScorePool();
    }
  }

  /** A row's estimate for this biomarker's allele, and the first cohort's arms and outcome. */
  UsualEstimate turned(StoredRow row, Directions directions) {
    UsualEstimate own = row.estimate();
    return new UsualEstimate(
        alleleSign(row) * directions.outcome() * directions.arms() * own.effect(),
        own.se(),
        own.perUnit());
  }

  int alleleSign(StoredRow row) {
    return label.countingOf(row.label()) == Label.Counting.REVERSED ? -1 : 1;
  }

  /** The other cohorts' one-sided p-value, in the direction of the first one's finding. */
  double pReplication() {
    return others == null || others.cohorts() == 0
        ? Double.NaN
        : Normal.upperTail(discoveredSign * others.z());
  }
}
