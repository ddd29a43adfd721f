package odpscreen.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import odpscreen.OdpRule;
import odpscreen.RuleResult;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.RuleOptions;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Trains and validates a treatment rule on a features vector, from a row a patient. Its parameters
 * mean what the flags of {@code rule} do.
 *
 * <pre>{@code
 * OdpRuleModel model = new OdpRuleEstimator().setTreatmentCol("arm").setBetter("higher").fit(patients);
 * }</pre>
 */
public final class OdpRuleEstimator extends StudyEstimator<OdpRuleModel> {
  private static final long serialVersionUID = 1L;
  private static final String RULE_SIZE = "ruleSize";
  private static final Logger LOG = LoggerFactory.getLogger(OdpRuleEstimator.class);

  public OdpRuleEstimator() {
    this(Identifiable.randomUID("odpRule"));
  }

  /** Makes a stage with a given id, as MLlib needs for copying. */
  public OdpRuleEstimator(String uid) {
    super(uid);
    setDefault(getParam(RULE_SIZE), RuleOptions.MARGINAL_SIZE);
    add(OdpRuleModel.scoreParam(this));
    add(OdpRuleModel.adviceParam(this));
    add(OdpRuleModel.maxMissingWeightParam(this));
  }

  @Override
  List<Option<?>> declared() {
    List<Option<?>> options = new ArrayList<>(RuleOptions.ofRule());
    options.removeAll(InputOptions.GROUP.options());
    return options;
  }

  /** The size's default is the marginal learner's alone, and the rule fills it in itself. */
  @Override
  Map<String, Object> given() {
    Map<String, Object> given = super.given();
    if (!isSet(param(RULE_SIZE))) {
      given.remove(RuleOptions.RULE_SIZE.name());
    }
    return given;
  }

  /**
   * Trains the rule on everybody, after validating it in sequence.
   *
   * @throws odpscreen.error.InputException for a fault in the data or the parameters
   */
  @Override
  public OdpRuleModel fit(Dataset<?> patients) {
    transformSchema(patients.schema());
    OdpRuleModel model =
        copyValues(new PatientVectors(this).read(patients, this::train), new ParamMap());
    // A rule that can't score one patient at a time is refused now, not when it is deployed.
    model.transformSchema(patients.schema());
    return model.setParent(this);
  }

  private OdpRuleModel train(PatientVectors.Study study) {
    RuleResult result = OdpRule.train(study.spark(), study.options());
    result.warnings().forEach(LOG::warn);
    LOG.info(result.verdict());
    return new OdpRuleModel(uid(), result.rule(), study.biomarkers(), result);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    new PatientVectors(this).check(schema);
    return OdpRuleModel.withOutputs(this, schema);
  }

  @Override
  public OdpRuleEstimator copy(ParamMap extra) {
    return copyValues(new OdpRuleEstimator(uid()), extra);
  }

  /** Returns the reader that a saved Pipeline uses to load this stage. */
  public static MLReader<OdpRuleEstimator> read() {
    return SavedStage.reader(OdpRuleEstimator.class, (uid, saved) -> new OdpRuleEstimator(uid));
  }

  /** Loads what {@link #save} wrote, with this version or an earlier one. */
  public static OdpRuleEstimator load(String path) {
    return read().load(path);
  }

  /** Sets the param for any of the flags of {@code rule} that are not about files. */
  public OdpRuleEstimator setOption(String flag, Object value) {
    setByFlag(flag, value);
    return this;
  }

  public OdpRuleEstimator setFeaturesCol(String value) {
    return with("featuresCol", value);
  }

  public OdpRuleEstimator setScoreCol(String value) {
    return with("scoreCol", value);
  }

  public OdpRuleEstimator setAdviceCol(String value) {
    return with("adviceCol", value);
  }

  public OdpRuleEstimator setIdCol(String value) {
    return with("idCol", value);
  }

  public OdpRuleEstimator setTreatmentCol(String value) {
    return with("treatmentCol", value);
  }

  public OdpRuleEstimator setTreated(String value) {
    return with("treated", value);
  }

  public OdpRuleEstimator setControl(String value) {
    return with("control", value);
  }

  public OdpRuleEstimator setLabelCol(String value) {
    return with("labelCol", value);
  }

  public OdpRuleEstimator setPositive(String value) {
    return with("positive", value);
  }

  public OdpRuleEstimator setTimeCol(String value) {
    return with("timeCol", value);
  }

  public OdpRuleEstimator setEventCol(String value) {
    return with("eventCol", value);
  }

  public OdpRuleEstimator setEventValue(String value) {
    return with("eventValue", value);
  }

  public OdpRuleEstimator setCovariateCols(String... value) {
    return with("covariateCols", value.clone());
  }

  public OdpRuleEstimator setCategoricalCols(String... value) {
    return with("categoricalCols", value.clone());
  }

  public OdpRuleEstimator setPropensity(String value) {
    return with("propensity", value);
  }

  public OdpRuleEstimator setBetter(String value) {
    return with("better", value);
  }

  public OdpRuleEstimator setRuleSize(int value) {
    return with(RULE_SIZE, value);
  }

  public OdpRuleEstimator setLearner(String value) {
    return with("learner", value);
  }

  public OdpRuleEstimator setSeed(long value) {
    return with("seed", value);
  }

  private OdpRuleEstimator with(String param, Object value) {
    set(getParam(param), value);
    return this;
  }
}
