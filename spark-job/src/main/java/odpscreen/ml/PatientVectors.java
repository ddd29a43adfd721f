package odpscreen.ml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.frame.Frames;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;

/** Hands a Dataset with a row a patient and a features vector to the Java API. */
final class PatientVectors {
  private static final String ID = "odp_patient";
  private static final String FEATURES = "odp_features";

  /**
   * A study as the Java API takes it: options by flag name, and biomarkers in the vector's order.
   */
  record Study(SparkSession spark, Map<String, Object> options, List<String> biomarkers) {}

  private final StudyEstimator<?> stage;

  PatientVectors(StudyEstimator<?> stage) {
    this.stage = stage;
  }

  /**
   * Lists the clinical columns that the params name. A value with commas may be one name or
   * several, so the schema decides which.
   */
  private List<String> clinicalColumns(StructType schema) {
    List<String> named =
        Options.DEFAULTS.withNamed(stage.given(), stage.declared()).clinicalColumns();
    List<String> present = List.of(schema.fieldNames());
    Set<String> columns = new LinkedHashSet<>(named);
    for (String whole : named) {
      List<String> parts = Stream.of(whole.split(",", -1)).map(String::strip).toList();
      if (parts.size() > 1 && named.containsAll(parts)) {
        columns.removeIf(
            name ->
                !present.contains(name)
                    && (present.contains(whole) ? parts.contains(name) : name.equals(whole)));
      }
    }
    return List.copyOf(columns);
  }

  void check(StructType schema) {
    clinicalColumns(schema).forEach(name -> Schemas.field(schema, name));
    if (stage.isSet(stage.idCol())) {
      Schemas.field(schema, stage.getIdCol());
    }
  }

  <M> M read(Dataset<?> patients, Function<Study, M> fit) {
    Dataset<Row> rows = identified(patients);
    // The screen reads its input several times, and earlier stages may be costly.
    boolean cache = rows.storageLevel().equals(StorageLevel.NONE());
    if (cache) {
      rows.persist(StorageLevel.MEMORY_AND_DISK());
    }
    try {
      List<String> names = names(patients.schema().apply(stage.getFeaturesCol()), rows);
      Metadata named =
          new AttributeGroup(
                  FEATURES,
                  names.stream()
                      .map(NumericAttribute.defaultAttr()::withName)
                      .toArray(Attribute[]::new))
              .toMetadata();
      Map<String, Object> options = stage.given();
      options.put(
          InputOptions.BIOMARKERS.name(),
          rows.select(rows.col(ID), rows.col(FEATURES).as(FEATURES, named)));
      options.put(InputOptions.INPUT_FORMAT.name(), Frames.PATIENTS_AS_ROWS);
      options.put(InputOptions.CLINICAL.name(), rows.drop(FEATURES));
      options.put(InputOptions.ID.name(), ID);
      return fit.apply(new Study(patients.sparkSession(), options, names));
    } finally {
      if (cache) {
        rows.unpersist();
      }
    }
  }

  /** Returns the names of the vector's elements, or else their indices as text. */
  private static List<String> names(StructField features, Dataset<Row> rows) {
    List<String> own = Schemas.names(features);
    if (!own.isEmpty()) {
      return own;
    }
    List<Row> first = rows.select(FEATURES).where(rows.col(FEATURES).isNotNull()).takeAsList(1);
    if (first.isEmpty()) {
      throw new InputException("Column " + Words.quote(features.name()) + " holds no vectors.");
    }
    return Schemas.indexNames(first.get(0).<Vector>getAs(0).size());
  }

  /**
   * Selects the columns in use, and an id. An id that is made here is a hash of the row's content,
   * so that neither partitioning nor a lost executor can part a patient's outcome from their
   * biomarkers.
   */
  private Dataset<Row> identified(Dataset<?> patients) {
    List<Column> columns =
        new ArrayList<>(clinicalColumns(patients.schema()).stream().map(Schemas::column).toList());
    Column features = Schemas.column(stage.getFeaturesCol());
    Column id;
    if (stage.isSet(stage.idCol())) {
      id = Schemas.column(stage.getIdCol()).cast("string");
    } else {
      Column content =
          functions.xxhash64(
              Stream.concat(columns.stream(), Stream.of(features)).toArray(Column[]::new));
      Column copyNumber = functions.row_number().over(Window.partitionBy(content).orderBy(content));
      id = functions.format_string("p%016x_%d", content, copyNumber);
    }
    columns.add(0, id.as(ID));
    columns.add(features.as(FEATURES));
    return patients.select(columns.toArray(Column[]::new));
  }
}
