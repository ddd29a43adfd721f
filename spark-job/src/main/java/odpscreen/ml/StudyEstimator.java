package odpscreen.ml;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;

/** An estimator that reads a study from a row a patient. It has a param for each of its options. */
abstract class StudyEstimator<M extends Model<M>> extends Estimator<M> implements MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final LinkedHashMap<String, Param<?>> byName = new LinkedHashMap<>();

  StudyEstimator(String uid) {
    this.uid = uid;
    for (Option<?> option : declared()) {
      add(StageParams.of(this, option));
      Object value = Options.DEFAULTS.plain(option);
      if (value != null) {
        setDefault(getParam(StageParams.nameOf(option)), paramValue(value));
      }
    }
    setDefault(treatmentCol(), "treatment");
    setDefault(labelCol(), "label");
    add(StageParams.features(this));
    add(StageParams.text(this, "idCol", "The patient id; without it, each row is a patient."));
  }

  /** Returns the stage's options. The constructor calls this, so it must not read any field. */
  abstract List<Option<?>> declared();

  final void add(Param<?> param) {
    byName.put(param.name(), param);
  }

  /** Returns all params. MLlib's own version would find only those that have a method each. */
  @Override
  public Param<?>[] params() {
    return byName.values().stream()
        .sorted(Comparator.comparing(Param::name))
        .toArray(Param<?>[]::new);
  }

  /** Returns the params' values, by flag name. */
  Map<String, Object> given() {
    Map<String, Object> given = new LinkedHashMap<>();
    for (Option<?> option : declared()) {
      Param<Object> param = getParam(StageParams.nameOf(option));
      if (isDefined(param)) {
        given.put(option.name(), getOrDefault(param));
      }
    }
    if (isSet(timeCol()) || isSet(eventCol())) {
      given.remove(CohortOptions.OUTCOME.name());
    }
    return given;
  }

  final void setByFlag(String flag, Object value) {
    Option<?> option = Option.named(flag, declared());
    Param<Object> param = getParam(StageParams.nameOf(option));
    Object plain = Options.DEFAULTS.withParsed(option, value).plain(option);
    if (plain == null) {
      clear(param);
    } else {
      set(param, paramValue(plain));
    }
  }

  private static Object paramValue(Object plain) {
    return plain instanceof List<?> items
        ? items.stream().map(String::valueOf).toArray(String[]::new)
        : plain;
  }

  final Param<?> param(String name) {
    return getParam(name);
  }

  @SuppressWarnings("unchecked")
  final Param<String> text(String name) {
    return (Param<String>) param(name);
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public MLWriter write() {
    return SavedStage.writer(this, saved -> {});
  }

  public Param<String> featuresCol() {
    return text("featuresCol");
  }

  public String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  public Param<String> idCol() {
    return text("idCol");
  }

  public String getIdCol() {
    return getOrDefault(idCol());
  }

  public Param<String> treatmentCol() {
    return text("treatmentCol");
  }

  public String getTreatmentCol() {
    return getOrDefault(treatmentCol());
  }

  public Param<String> treated() {
    return text("treated");
  }

  public String getTreated() {
    return getOrDefault(treated());
  }

  public Param<String> control() {
    return text("control");
  }

  public String getControl() {
    return getOrDefault(control());
  }

  public Param<String> labelCol() {
    return text("labelCol");
  }

  public String getLabelCol() {
    return getOrDefault(labelCol());
  }

  public Param<String> positive() {
    return text("positive");
  }

  public String getPositive() {
    return getOrDefault(positive());
  }

  public Param<String> timeCol() {
    return text("timeCol");
  }

  public String getTimeCol() {
    return getOrDefault(timeCol());
  }

  public Param<String> eventCol() {
    return text("eventCol");
  }

  public String getEventCol() {
    return getOrDefault(eventCol());
  }

  public Param<String> eventValue() {
    return text("eventValue");
  }

  public String getEventValue() {
    return getOrDefault(eventValue());
  }

  public StringArrayParam covariateCols() {
    return (StringArrayParam) param("covariateCols");
  }

  public String[] getCovariateCols() {
    return getOrDefault(covariateCols()).clone();
  }

  public StringArrayParam categoricalCols() {
    return (StringArrayParam) param("categoricalCols");
  }

  public String[] getCategoricalCols() {
    return getOrDefault(categoricalCols()).clone();
  }

  public Param<String> propensity() {
    return text("propensity");
  }

  public String getPropensity() {
    return getOrDefault(propensity());
  }

  public DoubleParam maxMissing() {
    return (DoubleParam) param("maxMissing");
  }

  public double getMaxMissing() {
    return (double) getOrDefault(maxMissing());
  }

  public LongParam seed() {
    return (LongParam) param("seed");
  }

  public long getSeed() {
    return (long) getOrDefault(seed());
  }
}
