package odpscreen.io.format.frame;

import static odpscreen.io.format.ReadMatrix.fault;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.ReadMatrix;
import odpscreen.io.match.KnownIds;
import odpscreen.io.table.RawTable;
import odpscreen.testing.TestSpark;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
  private static final SparkSession SPARK = TestSpark.session();
  private static final List<String> PATIENTS = List.of("007", "7", "A.b", "a.b", "x`y");
  private static final int[] COLUMNS = {4, 0, 3, 2};
  private static final double[][] VALUES = random(40, PATIENTS.size());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"columns", "array", "vector", "ids", "map", "long"})
  void readsBackEachLayoutFromADatasetAndFromParquet(String layout) {
    Dataset<Row> table = table(layout);
    assertWholeStudy(
        Frames.matrix(
            Matrices.spark(), table.repartition(3), InputSpec.of(Options.DEFAULTS), KnownIds.NONE));
    assertWholeStudy(ReadMatrix.open(new ParquetFormat(), write(table, "a b[1]%")));
  }

  @Test
  void keepsTheOrderOfFilesAndOfTheirRowsAndTakesFoldersAsAnnotations() {
    Dataset<Row> table = table("array");
    write(
        table.where("biomarker >= 'b20'").orderBy(col("biomarker").desc()).coalesce(1), "t/chr=01");
    write(table.where("biomarker < 'b20'").coalesce(1), "t/chr=02");
    MatrixSource matrix = ReadMatrix.open(new ParquetFormat(), folder.resolve("t"));
    ReadMatrix read = ReadMatrix.of(matrix);
    assertThat(matrix.annotationColumns()).containsExactly("chr");
    assertThat(read.names())
        .isEqualTo(IntStream.range(0, 40).mapToObj(i -> name(i < 20 ? 39 - i : i - 20)).toList());
    assertThat(read.labels().get(0)).containsExactly("b39", "01");
  }

  @Test
  void readsASinglePatient() {
    ReadMatrix read = read(SPARK.sql("select * from values ('g', 1.5) as t(biomarker, P1)"));
    assertThat(read.patients()).containsExactly("P1");
    read.assertValues(new double[] {1.5});
  }

  @Test
  void ordersADatasetsRepeatedNamesAlikeWhateverThePartitioning() {
    Dataset<Row> table = table("columns").withColumn("biomarker", col("biomarker").substr(1, 2));
    ReadMatrix read = read(table.repartition(7));
    assertThat(read.names()).hasSize(40).isSorted();
    read.assertValues(read(table.orderBy(col("007").desc())).values());
  }

  @Test
  void readsHundredsOfColumnsOfEveryTypeFromSeveralRowGroups() {
    int patients = 300;
    List<String> types =
        List.of("double", "float", "bigint", "int", "smallint", "tinyint", "boolean");
    StructType schema = new StructType().add("gene", "string").add("position", "bigint");
    for (int i = 0; i < patients; i++) {
      schema = schema.add("P" + i, types.get(i % types.size()));
    }
    double[][] values = new double[250][patients];
    List<Row> rows = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(8);
    for (int row = 0; row < values.length; row++) {
      List<Object> cells = new ArrayList<>(List.of("g" + row, 10L * row));
      for (int i = 0; i < patients; i++) {
        int v = random.nextInt(-100, 100);
        Object cell =
            List.<Object>of(v / 7.0, v / 7f, (long) v, v, (short) v, (byte) v, v > 0)
                .get(i % types.size());
        cells.add(v % 10 == 0 ? null : cell);
        values[row][i] =
            v % 10 == 0
                ? Double.NaN
                : cell instanceof Number number ? number.doubleValue() : v > 0 ? 1 : 0;
      }
      rows.add(RowFactory.create(cells.toArray()));
    }
    Path path = folder.resolve("wide");
    SPARK
        .createDataFrame(rows, schema)
        .coalesce(1)
        .write()
        .option("parquet.block.size", 1000)
        .parquet(path.toString());

    ReadMatrix read = ReadMatrix.of(new ParquetFormat(), path);
    read.assertValues(values);
    assertThat(read.labels().get(249)).containsExactly("g249", "2490");

    // A float as an annotation sends the same file through Spark SQL.
    Path other =
        write(
            SPARK
                .createDataFrame(rows.subList(0, 3), schema)
                .withColumn("position", col("position").cast("float"))
                .coalesce(1),
            "other");
    ReadMatrix.of(new ParquetFormat(), other).assertValues(Arrays.copyOf(values, 3));
  }

  @Test
  void turnsRoundATableWhoseRowsAreKnownPatients() {
    Dataset<Row> table = sql("(2.5, 'q', 60, 1), (0.5, 'p', 50, null) as t(g1, who, age, g2)");
    InputSpec spec = InputSpec.of(Options.DEFAULTS.with(CohortOptions.COVARIATES, List.of("age")));
    ReadMatrix read =
        ReadMatrix.of(
            Frames.matrix(Matrices.spark(), table, spec, new KnownIds(List.of("p", "q"))));
    assertThat(read.patients()).containsExactly("p", "q");
    assertThat(read.names()).containsExactly("g1", "g2");
    read.assertValues(new double[] {0.5, 2.5}, new double[] {Double.NaN, 1});
  }

  @Test
  void longLayoutAllowsARepeatThatAgreesAndNoOther() {
    String columns = " as t(Biomarker, patient, value)";
    read(sql("('g', 'p', 1), ('g', 'p', 1), ('g', 'p', null), ('h', 'q', 2)" + columns))
        .assertValues(new double[] {1, Double.NaN}, new double[] {Double.NaN, 2});
    assertThat(fault(() -> read(sql("('g', 'p', 2), ('g', 'p', 1)" + columns))))
        .contains("biomarker \"g\", patient \"p\": there are two values, 1.0 and 2.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ('g', 1, double('-inf')) as t(biomarker, p, q)            | biomarker "g", patient "q": the value is -Infinity
          ('g', array(1, 2)) as t(biomarker, v)                     | --patient-ids
          ('g', array(1, 2), array('p')) as t(biomarker, v, ids)    | row "g": it has 2 values for 1 id
          ('g', array(1, 2), array('p', 'p')) as t(id, v, patients) | it has patient "p" twice
          ('g', null, 1) as t(biomarker, patient, value)            | a value with no patient id
          ('g', 'p', 'high') as t(biomarker, patient, value)        | column "value": "high" is not a number
          ('g', 'p', 1) as t(gene, who, level)                      | no known layout
          """)
  void saysWhatIsWrongWithATable(String values, String message) {
    assertThat(fault(() -> read(sql(values)))).contains(message);
  }

  @Test
  void refusesAnArrayOfTheWrongLength() {
    assertThat(
            fault(() -> read(named(sql("('g', array(1, 2)) as t(biomarker, values)"), PATIENTS))))
        .contains("row \"g\": it has 2 values, not 5");
  }

  @Test
  void refusesFilesWhoseArraysHoldOtherPatients() {
    write(table("array"), "t/a");
    write(named(table("array"), List.of("7", "007", "A.b", "a.b", "x`y")), "t/b");
    assertThat(fault(() -> ReadMatrix.of(new ParquetFormat(), folder.resolve("t"))))
        .contains("t/b/part", "differs from");
  }

  @Test
  void refusesACutOffFile() throws IOException {
    try (Stream<Path> parts = Files.list(write(table("array").coalesce(1), "t"))) {
      byte[] whole =
          Files.readAllBytes(
              parts.filter(part -> part.toString().endsWith(".parquet")).findFirst().orElseThrow());
      Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length / 2));
      assertThat(fault(() -> ReadMatrix.of(new ParquetFormat(), cut)))
          .contains("cut.parquet is not a whole Parquet file");
    }
  }

  @Test
  void givesADatasetsPlainColumnsAsText() {
    RawTable table =
        FrameCells.of(
            sql(
                "('p', 1.0d, 0.1f, true, null, date'2020-01-02', array(1)) as t(id, a, b, c, d, e, f)"));
    assertThat(table.lines().stream().map(RawTable.Line::cells))
        .containsExactly(
            List.of("id", "a", "b", "c", "d", "e"),
            List.of("p", "1", "0.1", "true", "", "2020-01-02"));
  }

  private static void assertWholeStudy(MatrixSource matrix) {
    assertThat(matrix.patients()).isEqualTo(PATIENTS);
    ReadMatrix read = ReadMatrix.of(matrix, COLUMNS);
    assertThat(read.names())
        .isEqualTo(IntStream.range(0, VALUES.length).mapToObj(FramesTest::name).toList());
    read.assertValues(
        Arrays.stream(VALUES)
            .map(row -> Arrays.stream(COLUMNS).mapToDouble(i -> row[i]).toArray())
            .toArray(double[][]::new));
  }

  private static Dataset<Row> table(String layout) {
    StructType named = new StructType().add("biomarker", "string");
    return switch (layout) {
      case "columns" ->
          frame(
              PATIENTS.stream()
                  .reduce(named, (schema, id) -> schema.add(id, "double"), (a, b) -> a),
              row ->
                  Stream.of(
                          Stream.concat(Stream.of(name(row)), cells(row).stream())
                              .toArray(Object[]::new))
                      .toArray());
      case "array" ->
          named(
              frame(
                  named.add("values", "array<double>"),
                  row -> new Object[] {name(row), cells(row).toArray(Double[]::new)}),
              PATIENTS);
      case "vector" ->
          frame(
              named.add(
                  "features",
                  SQLDataTypes.VectorType(),
                  true,
                  new AttributeGroup(
                          "features",
                          PATIENTS.stream()
                              .map(NumericAttribute.defaultAttr()::withName)
                              .toArray(Attribute[]::new))
                      .toMetadata()),
              row ->
                  new Object[] {
                    name(row),
                    row % 2 == 0
                        ? Vectors.dense(VALUES[row])
                        : Vectors.dense(VALUES[row]).toSparse()
                  });
      case "ids" ->
          frame(
              named.add("patients", "array<string>").add("values", "array<double>"),
              row ->
                  new Object[] {
                    name(row),
                    turned(PATIENTS, row).toArray(String[]::new),
                    turned(cells(row), row).toArray(Double[]::new)
                  });
      case "map" ->
          table("ids").selectExpr("biomarker", "map_from_arrays(patients, `values`) as v");
      default ->
          table("map")
              .selectExpr("biomarker", "explode(v) as (patient, value)")
              .where("value is not null");
    };
  }

  private static Dataset<Row> frame(StructType schema, IntFunction<Object[]> row) {
    return SPARK.createDataFrame(
        IntStream.range(0, VALUES.length).mapToObj(row).map(RowFactory::create).toList(), schema);
  }

  private static Dataset<Row> named(Dataset<Row> table, List<String> patients) {
    return table.withMetadata(
        "values",
        new MetadataBuilder().putStringArray("patients", patients.toArray(String[]::new)).build());
  }

  private static <T> List<T> turned(List<T> list, int row) {
    List<T> turned = new ArrayList<>(list);
    Collections.rotate(turned, row / 3);
    return turned;
  }

  private static List<Double> cells(int row) {
    return Arrays.stream(VALUES[row])
        .mapToObj(value -> Double.isNaN(value) ? null : value)
        .toList();
  }

  private static String name(int row) {
    return String.format(Locale.ROOT, "b%02d", row);
  }

  private static double[][] random(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(6);
    double[][] values = new double[rows][];
    Arrays.setAll(
        values,
        row -> random.doubles(columns).map(u -> u < 0.1 ? Double.NaN : u < 0.4 ? 0 : u).toArray());
    return values;
  }

  private Path write(Dataset<Row> table, String name) {
    SPARK.conf().set("spark.sql.caseSensitive", true);
    try {
      table.write().parquet(folder.resolve(name).toString());
    } finally {
      SPARK.conf().unset("spark.sql.caseSensitive");
    }
    return folder.resolve(name);
  }

  private static Dataset<Row> sql(String values) {
    return SPARK.sql("select * from values " + values);
  }

  private static ReadMatrix read(Dataset<Row> table) {
    return ReadMatrix.of(
        Frames.matrix(Matrices.spark(), table, InputSpec.of(Options.DEFAULTS), KnownIds.NONE));
  }
}
