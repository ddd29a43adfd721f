package odpscreen.report.table;

import static odpscreen.data.table.Table.Type.FLAG;
import static odpscreen.data.table.Table.Type.INTEGER;
import static odpscreen.data.table.Table.Type.NUMBER;
import static odpscreen.data.table.Table.Type.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Result;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.StudyResult;
import odpscreen.data.rule.SequentialScores;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.table.SmallTable;
import odpscreen.data.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables of every command, for its files and its DataFrames. */
public final class ResultTables {
  private ResultTables() {}

  public static Table biomarkers(Result result) {
    return new BiomarkerRows(result.findings(), result.groups());
  }

  /** Lists the null's mass and then each knot's, for each method. */
  public static Table prior(Result result) {
    SmallTable table = new SmallTable().with(TEXT, "method").with(NUMBER, "effect", "mass");
    for (Method method : Method.values()) {
      Prior prior = result.findings().priors().get(method);
      if (prior != null) {
        table.add(method.spelling(), 0.0, prior.nullProportion());
        for (int knot = 0; knot < prior.knots().length; knot++) {
          table.add(
              method.spelling(),
              prior.knots()[knot],
              (1 - prior.nullProportion()) * prior.masses()[knot]);
        }
      }
    }
    return table;
  }

  /** Lists the sets best first and the skipped ones last. It is null where none were given. */
  public static @Nullable Table geneSets(Result result) {
    SetFindings sets = result.geneSets();
    if (sets == null) {
      return null;
    }
    SmallTable table =
        new SmallTable()
            .with(TEXT, "gene_set")
            .with(INTEGER, "members")
            .with(FLAG, "selected")
            .with(NUMBER, "z_score", "z_prognostic", "priority", "p_calibrated", "q_calibrated");
    double fdr = result.options().get(MethodOptions.FDR);
    for (SetFindings.SetTest set : sets.sets()) {
      table.add(
          set.name(),
          set.members().length,
          set.q() <= fdr,
          set.z(),
          set.zPrognostic(),
          set.priority(),
          set.p(),
          set.q());
    }
    return table;
  }

  /** Lists the analysed patients, and then those who were left out. */
  public static Table patients(Result result) {
    SmallTable table =
        new SmallTable()
            .with(TEXT, "patient")
            .with(FLAG, "included")
            .with(TEXT, "reason")
            .with(FLAG, "treated")
            .with(NUMBER, "propensity", "weight", "prognostic_score")
            .with(TEXT, "sample")
            .with(NUMBER, "sample_missing", "sample_distance", "sample_scale")
            .with(TEXT, "sample_flag", "same_as");
    Cohort cohort = result.cohort();
    Weights weights = result.population().weights();
    PrognosticScore score = result.population().score();
    for (int i = 0; i < cohort.analysed().size(); i++) {
      boolean treated = cohort.patients().treated()[i];
      String id = cohort.analysed().get(i).id();
      SampleAudit.Sample sample = result.population().samples().samples().get(i);
      SampleAudit.Flag flag = sample.flag();
      table.add(
          id,
          true,
          null,
          treated,
          weights.propensity()[i],
          weights.weight()[i],
          score == null ? Double.NaN : score.values()[i],
          sample.name(),
          sample.missing(),
          sample.distance(),
          sample.scale(),
          flag == null ? null : flag.spelling(),
          sample.sameAs());
    }
    cohort.excluded().forEach(patient -> table.add(patient.id(), false, patient.reason()));
    return table;
  }

  /** Lists each patient whom a rule scored. */
  public static Table scores(RuleRun result) {
    SequentialScores sequence = result.sequence();
    SmallTable table = new SmallTable().with(TEXT, "patient");
    if (sequence != null) {
      table.with(INTEGER, "block").with(NUMBER, "validation_score");
    }
    table.with(NUMBER, "score").with(TEXT, "advice");
    for (int i = 0; i < result.ids().size(); i++) {
      String id = result.ids().get(i);
      double score = result.scores()[i];
      if (sequence == null) {
        table.add(id, score, result.advice(i));
      } else {
        table.add(
            id, sequence.blocks()[i], sequence.validationScores()[i], score, result.advice(i));
      }
    }
    return table;
  }

  /** Lists each method of a repeated study at each level. Only one method has a signal test. */
  public static Table study(StudyResult result) {
    SmallTable table = new SmallTable().with(TEXT, "method").with(NUMBER, "fdr");
    Stream.of("true_positives", "false_positives", "realised_fdr", "power", "any_discovery")
        .forEach(name -> table.with(NUMBER, name, name + "_se"));
    table
        .with(NUMBER, "signal_found", "signal_found_se")
        .with(INTEGER, "replicates")
        .with(NUMBER, "signal_at_level", "signal_at_level_se");
    StudyResult.Estimate none = new StudyResult.Estimate(Double.NaN, Double.NaN);
    for (StudyResult.Line line : result.rows()) {
      boolean calibrated = line.key().equals(Method.CALIBRATED.spelling());
      List<Object> cells = new ArrayList<>(List.of(line.key(), line.fdr()));
      Consumer<StudyResult.Estimate> add = one -> Collections.addAll(cells, one.mean(), one.se());
      List.of(line.truePositives(), line.falsePositives(), line.realisedFdr()).forEach(add);
      List.of(line.power(), line.anyDiscovery()).forEach(add);
      add.accept(calibrated ? result.signalFound() : none);
      cells.add(result.replicates());
      add.accept(calibrated ? line.signalAtLevel() : none);
      table.add(cells.toArray());
    }
    return table;
  }

  /** Lists each measure of how the treatment rule did in a repeated study. */
  public static Table studyRule(StudyResult result) {
    SmallTable table =
        new SmallTable()
            .with(TEXT, "measure")
            .with(NUMBER, "mean", "se")
            .with(INTEGER, "replicates");
    for (StudyResult.Measure one : result.rule()) {
      table.add(one.key(), one.estimate().mean(), one.estimate().se(), one.replicates());
    }
    return table;
  }
}
