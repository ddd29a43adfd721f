package odpscreen.ml;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.OdpScreen;
import odpscreen.ScreenResult;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.OptionGroup;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Selects the predictive biomarkers of a features vector, from a row a patient. Its parameters mean
 * what the command line's flags do.
 *
 * <pre>{@code
 * OdpSelectorModel model = new OdpSelector().setTreatmentCol("arm").setTreated("drug").fit(patients);
 * }</pre>
 */
public final class OdpSelector extends StudyEstimator<OdpSelectorModel> {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(OdpSelector.class);

  public OdpSelector() {
    this(Identifiable.randomUID("odpSelector"));
  }

  /** Makes a stage with a given id, as MLlib needs for copying. */
  public OdpSelector(String uid) {
    super(uid);
    add(OdpSelectorModel.outputParam(this));
  }

  @Override
  List<Option<?>> declared() {
    return OptionGroup.all(CohortOptions.GROUP, MethodOptions.GROUP);
  }

  /**
   * Screens the study.
   *
   * @throws odpscreen.error.InputException for a fault in the data or the parameters
   */
  @Override
  public OdpSelectorModel fit(Dataset<?> patients) {
    transformSchema(patients.schema());
    return new PatientVectors(this)
        .read(patients, this::select)
        .setFeaturesCol(getFeaturesCol())
        .setOutputCol(getOutputCol())
        .setParent(this);
  }

  private OdpSelectorModel select(PatientVectors.Study study) {
    ScreenResult result = OdpScreen.run(study.spark(), study.options());
    result.summary().warnings().forEach(LOG::warn);
    LOG.info(result.summary().verdict());
    Set<String> selected = new HashSet<>(result.summary().selected());
    List<String> names = study.biomarkers();
    int[] indices =
        IntStream.range(0, names.size()).filter(i -> selected.contains(names.get(i))).toArray();
    return new OdpSelectorModel(uid(), names.size(), indices, result);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    new PatientVectors(this).check(schema);
    Schemas.vector(schema, getFeaturesCol());
    return Schemas.withOutput(
        schema, "outputCol", new AttributeGroup(getOutputCol()).toStructField());
  }

  @Override
  public OdpSelector copy(ParamMap extra) {
    return copyValues(new OdpSelector(uid()), extra);
  }

  /** Returns the reader that a saved Pipeline uses to load this stage. */
  public static MLReader<OdpSelector> read() {
    return SavedStage.reader(OdpSelector.class, (uid, saved) -> new OdpSelector(uid));
  }

  /** Loads what {@link #save} wrote, with this version or an earlier one. */
  public static OdpSelector load(String path) {
    return read().load(path);
  }

  /** Sets the param for any of the flags that say what the columns mean or choose the method. */
  public OdpSelector setOption(String flag, Object value) {
    setByFlag(flag, value);
    return this;
  }

  public OdpSelector setFeaturesCol(String value) {
    return with(featuresCol(), value);
  }

  public Param<String> outputCol() {
    return text("outputCol");
  }

  public String getOutputCol() {
    return getOrDefault(outputCol());
  }

  public OdpSelector setOutputCol(String value) {
    return with(outputCol(), value);
  }

  public OdpSelector setIdCol(String value) {
    return with(idCol(), value);
  }

  public OdpSelector setTreatmentCol(String value) {
    return with(treatmentCol(), value);
  }

  public OdpSelector setTreated(String value) {
    return with(treated(), value);
  }

  public OdpSelector setControl(String value) {
    return with(control(), value);
  }

  public OdpSelector setLabelCol(String value) {
    return with(labelCol(), value);
  }

  public OdpSelector setPositive(String value) {
    return with(positive(), value);
  }

  public OdpSelector setTimeCol(String value) {
    return with(timeCol(), value);
  }

  public OdpSelector setEventCol(String value) {
    return with(eventCol(), value);
  }

  public OdpSelector setEventValue(String value) {
    return with(eventValue(), value);
  }

  public OdpSelector setCovariateCols(String... value) {
    return with(covariateCols(), value.clone());
  }

  public OdpSelector setCategoricalCols(String... value) {
    return with(categoricalCols(), value.clone());
  }

  public OdpSelector setPropensity(String value) {
    return with(propensity(), value);
  }

  public OdpSelector setLoss(String value) {
    return with(loss(), value);
  }

  public OdpSelector setMainEffects(boolean value) {
    return with(mainEffects(), value);
  }

  public OdpSelector setMaxMissing(double value) {
    return with(maxMissing(), value);
  }

  public OdpSelector setMethod(String value) {
    return with(method(), value);
  }

  public OdpSelector setFdr(double value) {
    return with(fdr(), value);
  }

  public OdpSelector setKnots(int value) {
    return with(knots(), value);
  }

  public OdpSelector setFlips(int value) {
    return with(flips(), value);
  }

  public OdpSelector setSeed(long value) {
    return with(seed(), value);
  }

  public Param<String> loss() {
    return text("loss");
  }

  public String getLoss() {
    return getOrDefault(loss());
  }

  public BooleanParam mainEffects() {
    return (BooleanParam) param("mainEffects");
  }

  public boolean getMainEffects() {
    return (boolean) getOrDefault(mainEffects());
  }

  public Param<String> method() {
    return text("method");
  }

  public String getMethod() {
    return getOrDefault(method());
  }

  public DoubleParam fdr() {
    return (DoubleParam) param("fdr");
  }

  public double getFdr() {
    return (double) getOrDefault(fdr());
  }

  public IntParam knots() {
    return (IntParam) param("knots");
  }

  public int getKnots() {
    return (int) getOrDefault(knots());
  }

  public IntParam flips() {
    return (IntParam) param("flips");
  }

  public int getFlips() {
    return (int) getOrDefault(flips());
  }

  private <T> OdpSelector with(Param<T> param, T value) {
    set(param, value);
    return this;
  }
}
