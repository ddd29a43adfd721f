package odpscreen.ml;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import odpscreen.RuleResult;
import odpscreen.TreatmentRule;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Adds each patient's score, and the arm that the rule advises. If the vectors name their values
 * both here and in training, biomarkers are found by name, and otherwise by index.
 */
public final class OdpRuleModel extends Model<OdpRuleModel> implements MLWritable {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(OdpRuleModel.class);

  private final String uid;
  private final TreatmentRule rule;
  private final List<String> trainedOn;
  private final transient @Nullable RuleResult result;
  private final Param<String> featuresCol;
  private final Param<String> scoreCol;
  private final Param<String> adviceCol;
  private final DoubleParam maxMissingWeight;

  OdpRuleModel(
      String uid, TreatmentRule rule, List<String> trainedOn, @Nullable RuleResult result) {
    this.uid = uid;
    this.rule = rule;
    this.trainedOn = List.copyOf(trainedOn);
    this.result = result;
    featuresCol = StageParams.features(this);
    scoreCol = scoreParam(this);
    adviceCol = adviceParam(this);
    maxMissingWeight = maxMissingWeightParam(this);
  }

  static Param<String> scoreParam(Params stage) {
    return StageParams.text(stage, "scoreCol", "Each patient's score.", "score");
  }

  static Param<String> adviceParam(Params stage) {
    return StageParams.text(stage, "adviceCol", "The advised arm, or null.", "advice");
  }

  static DoubleParam maxMissingWeightParam(Params stage) {
    DoubleParam param = (DoubleParam) StageParams.of(stage, RuleOptions.MAX_MISSING_WEIGHT);
    stage.setDefault(param, Options.DEFAULTS.get(RuleOptions.MAX_MISSING_WEIGHT));
    return param;
  }

  /**
   * Adds the score and advice columns to a schema. The stage may be this model or its estimator.
   */
  static StructType withOutputs(Params stage, StructType schema) {
    Schemas.vector(schema, (String) stage.getOrDefault(stage.getParam("featuresCol")));
    StructType scored = Schemas.withOutput(schema, stage, "scoreCol", DataTypes.DoubleType);
    return Schemas.withOutput(scored, stage, "adviceCol", DataTypes.StringType);
  }

  public TreatmentRule rule() {
    return rule;
  }

  /** Returns the training and its validation. A model that was loaded has none. */
  public Optional<RuleResult> result() {
    return Optional.ofNullable(result);
  }

  @Override
  public Dataset<Row> transform(Dataset<?> patients) {
    transformSchema(patients.schema());
    List<String> names = names(patients.schema());
    TreatmentRule.Scorer scorer = rule.scorer(names, getMaxMissingWeight());
    scorer.warnings().forEach(LOG::warn);
    VectorRule applied = new VectorRule(scorer, names.size());
    UDF1<@Nullable Vector, @Nullable Double> score = applied::score;
    UDF1<@Nullable Vector, @Nullable String> advice = applied::advice;
    Column features = Schemas.column(getFeaturesCol());
    return patients.select(
        functions.col("*"),
        functions.udf(score, DataTypes.DoubleType).apply(features).as(getScoreCol()),
        functions.udf(advice, DataTypes.StringType).apply(features).as(getAdviceCol()));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    rule.scorer(names(schema), getMaxMissingWeight());
    return withOutputs(this, schema);
  }

  private List<String> names(StructType schema) {
    StructField features = Schemas.vector(schema, getFeaturesCol());
    List<String> own = Schemas.names(features);
    if (!own.isEmpty() && !trainedOn.equals(Schemas.indexNames(trainedOn.size()))) {
      return own;
    }
    Schemas.requireSize(AttributeGroup.fromStructField(features).size(), trainedOn.size());
    return trainedOn;
  }

  @Override
  public OdpRuleModel copy(ParamMap extra) {
    return copyValues(new OdpRuleModel(uid, rule, trainedOn, result), extra).setParent(parent());
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public MLWriter write() {
    return SavedStage.writer(
        this,
        saved -> {
          saved.put("rule", rule.toJson());
          trainedOn.forEach(saved.putArray("features")::add);
        });
  }

  /** Returns the reader that a saved Pipeline uses to load this stage. */
  public static MLReader<OdpRuleModel> read() {
    return SavedStage.reader(OdpRuleModel.class, OdpRuleModel::restored);
  }

  private static OdpRuleModel restored(String uid, JsonNode saved) {
    List<String> names = new ArrayList<>();
    saved.required("features").forEach(name -> names.add(name.asText()));
    return new OdpRuleModel(
        uid, TreatmentRule.fromJson(saved.required("rule").asText()), names, null);
  }

  /** Loads what {@link #save} wrote, with this version or an earlier one. */
  public static OdpRuleModel load(String path) {
    return read().load(path);
  }

  public Param<String> featuresCol() {
    return featuresCol;
  }

  public String getFeaturesCol() {
    return getOrDefault(featuresCol);
  }

  public OdpRuleModel setFeaturesCol(String value) {
    set(featuresCol, value);
    return this;
  }

  public Param<String> scoreCol() {
    return scoreCol;
  }

  public String getScoreCol() {
    return getOrDefault(scoreCol);
  }

  public OdpRuleModel setScoreCol(String value) {
    set(scoreCol, value);
    return this;
  }

  public Param<String> adviceCol() {
    return adviceCol;
  }

  public String getAdviceCol() {
    return getOrDefault(adviceCol);
  }

  public OdpRuleModel setAdviceCol(String value) {
    set(adviceCol, value);
    return this;
  }

  public DoubleParam maxMissingWeight() {
    return maxMissingWeight;
  }

  public double getMaxMissingWeight() {
    return (double) getOrDefault(maxMissingWeight);
  }

  public OdpRuleModel setMaxMissingWeight(double value) {
    set(maxMissingWeight, value);
    return this;
  }
}
