package odpscreen.ml;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.ScreenResult;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the biomarkers that an {@link OdpSelector} selected, in their order in the input vector.
 */
public final class OdpSelectorModel extends Model<OdpSelectorModel> implements MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final int numFeatures;
  private final int[] selected;
  private final transient @Nullable ScreenResult result;
  private final Param<String> featuresCol;
  private final Param<String> outputCol;

  OdpSelectorModel(String uid, int numFeatures, int[] selected, @Nullable ScreenResult result) {
    this.uid = uid;
    this.numFeatures = numFeatures;
    this.selected = selected;
    this.result = result;
    featuresCol = StageParams.features(this);
    outputCol = outputParam(this);
  }

  static Param<String> outputParam(Params stage) {
    return StageParams.text(
        stage, "outputCol", "The vector of the selected biomarkers.", "selectedFeatures");
  }

  /**
   * Returns the selected biomarkers' indices in the input vector, in rising order. There may be
   * none.
   */
  public int[] selectedFeatures() {
    return selected.clone();
  }

  /** Returns the length of the input vector. */
  public int numFeatures() {
    return numFeatures;
  }

  /** Returns the whole screen, with its verdict and warnings. A model that was loaded has none. */
  public Optional<ScreenResult> result() {
    return Optional.ofNullable(result);
  }

  @Override
  public Dataset<Row> transform(Dataset<?> patients) {
    StructField output = transformSchema(patients.schema()).apply(getOutputCol());
    Column kept =
        functions
            .udf(new Slicer(numFeatures, selected), SQLDataTypes.VectorType())
            .apply(Schemas.column(getFeaturesCol()));
    return patients.select(functions.col("*"), kept.as(output.name(), output.metadata()));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    AttributeGroup input = AttributeGroup.fromStructField(Schemas.vector(schema, getFeaturesCol()));
    Schemas.requireSize(input.size(), numFeatures);
    AttributeGroup output =
        input.attributes().isDefined()
            ? new AttributeGroup(
                getOutputCol(),
                Arrays.stream(selected).mapToObj(input::getAttr).toArray(Attribute[]::new))
            : new AttributeGroup(getOutputCol(), selected.length);
    StructField field =
        new StructField(getOutputCol(), SQLDataTypes.VectorType(), true, output.toMetadata());
    return Schemas.withOutput(schema, "outputCol", field);
  }

  @Override
  public OdpSelectorModel copy(ParamMap extra) {
    return copyValues(new OdpSelectorModel(uid, numFeatures, selected, result), extra)
        .setParent(parent());
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public MLWriter write() {
    return SavedStage.writer(
        this,
        saved ->
            Arrays.stream(selected)
                .forEach(saved.put("numFeatures", numFeatures).putArray("selectedFeatures")::add));
  }

  /** Returns the reader that a saved Pipeline uses to load this stage. */
  public static MLReader<OdpSelectorModel> read() {
    return SavedStage.reader(OdpSelectorModel.class, OdpSelectorModel::restored);
  }

  private static OdpSelectorModel restored(String uid, JsonNode saved) {
    JsonNode indices = saved.required("selectedFeatures");
    return new OdpSelectorModel(
        uid,
        saved.required("numFeatures").asInt(),
        IntStream.range(0, indices.size()).map(i -> indices.get(i).asInt()).toArray(),
        null);
  }

  /** Loads what {@link #save} wrote, with this version or an earlier one. */
  public static OdpSelectorModel load(String path) {
    return read().load(path);
  }

  public Param<String> featuresCol() {
    return featuresCol;
  }

  public String getFeaturesCol() {
    return getOrDefault(featuresCol);
  }

  /** Names the input column, a vector of biomarkers in which NaN is missing. */
  public OdpSelectorModel setFeaturesCol(String value) {
    set(featuresCol, value);
    return this;
  }

  public Param<String> outputCol() {
    return outputCol;
  }

  public String getOutputCol() {
    return getOrDefault(outputCol);
  }

  /** Names the output column, a vector of the selected biomarkers. */
  public OdpSelectorModel setOutputCol(String value) {
    set(outputCol, value);
    return this;
  }
}
