package odpscreen.data.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

class TileBuilderTest {
  private static final String[] NAME = {"b"};
  private static final double[] EDGES = {
    Double.NaN,
    -0.0,
    0,
    1,
    2,
    3,
    4,
    -1,
    0.1 + 0.2,
    1e-9,
    1e-10,
    32766,
    32767,
    32768,
    -32766,
    -32767,
    -32768,
    3276.7,
    -3.2767,
    2147483646,
    2147483647,
    -2147483646,
    -2147483647,
    -2147483648.0,
    -21474.83647,
    1e15,
    1e300,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    0.1f
  };

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 1001, 20_000})
  void givesBackTheIdenticalDoublesWhateverTheyAre(int patients) {
    SplittableRandom random = new SplittableRandom(patients);
    TileBuilder builder = new TileBuilder(patients);
    for (int round = 0; round < 3; round++) {
      double[][] rows = new double[Math.min(2000, 200_000 / patients)][];
      for (int row = 0; row < rows.length; row++) {
        rows[row] = anyRow(random, patients);
        builder.add(new String[] {"b" + row, "é"}, rows[row]);
      }
      Tile tile = builder.build(round);
      assertThat(tile.size()).isEqualTo(rows.length);
      assertThat(tile.labels().get(rows.length - 1, 0)).isEqualTo("b" + (rows.length - 1));
      double[] read = new double[patients];
      int[] some = random.ints(5, 0, patients).toArray();
      double[] ofSome = new double[some.length];
      for (int row = 0; row < rows.length; row++) {
        tile.copy(row, read);
        assertThat(Arrays.mismatch(read, rows[row]))
            .as("first difference, row %d", row)
            .isEqualTo(-1);
        new PatientSubset(tile, some).copy(row, ofSome);
        assertThat(Arrays.mismatch(ofSome, Arrays.stream(some).mapToDouble(i -> read[i]).toArray()))
            .isEqualTo(-1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.25",
    "0.937, 2",
    "-0.0, 2",
    "30000, 2",
    "7.24559, 4",
    "16777216e3, 4",
    "0.918157217057044, 8"
  })
  void takesTheFewestBytesAValue(double value, double bytes) {
    double[] values = new double[40_000];
    Arrays.fill(values, value);
    values[0] = Double.NaN;
    TileBuilder builder = new TileBuilder(values.length);
    builder.add(NAME, values);
    assertThat((double) SerializationUtils.serialize(builder.build(0)).length / values.length)
        .isCloseTo(bytes, within(0.02));
  }

  @Test
  void selectsPackedCallsInAnyOrder() {
    // Copies: 2, missing, 1, 0, then 1, 2.
    byte[] record = {(byte) 0b11_10_01_00, 0b00_10};
    TileBuilder builder = new TileBuilder(5);
    builder.addCalls(NAME, record, new int[] {5, 3, 1, 4, 2});
    double[] read = new double[5];
    builder.build(0).copy(0, read);
    assertThat(read).containsExactly(2, 0, Double.NaN, 1, 1);
  }

  @Test
  void countsCallsWithoutUnpackingThem() {
    Random random = new Random(1);
    for (int patients = 1; patients <= 70; patients++) {
      double[] calls =
          random.ints(patients, 0, 4).mapToDouble(call -> call == 3 ? Double.NaN : call).toArray();
      TileBuilder builder = new TileBuilder(patients);
      builder.add(NAME, calls);
      builder.add(NAME, random.doubles(patients).toArray());
      Tile tile = builder.build(0);
      int[] plain = new int[3];
      Arrays.stream(calls).filter(call -> call >= 0).forEach(call -> plain[(int) call]++);
      assertThat(tile.countCalls(0)).isEqualTo(plain);
      assertThat(tile.countCalls(1)).isNull();
    }
  }

  @Test
  void survivesKryo() {
    TileBuilder builder = new TileBuilder(2);
    builder.add(NAME, new double[] {0.5, Double.NaN});
    SerializerInstance kryo = new KryoSerializer(new SparkConf()).newInstance();
    ClassTag<Tile> tag = ClassTag$.MODULE$.apply(Tile.class);
    Tile tile = kryo.deserialize(kryo.serialize(builder.build(9), tag), tag);
    double[] read = new double[2];
    tile.copy(0, read);
    assertThat(read).containsExactly(0.5, Double.NaN);
    assertThat(tile.order()).isEqualTo(9);
  }

  private static double[] anyRow(SplittableRandom random, int patients) {
    int kind = random.nextInt(5);
    int digits = random.nextInt(12);
    long bound = 1L << random.nextInt(1, 36);
    double[] row = new double[patients];
    Arrays.setAll(
        row,
        i ->
            switch (kind) {
              case 0 -> random.nextInt(3);
              case 1 -> Double.parseDouble(random.nextLong(-bound, bound) + "e-" + digits);
              case 2 -> Double.parseDouble(random.nextInt(100) + "e-" + random.nextInt(digits + 1));
              case 3 -> (double) (float) random.nextGaussian();
              default -> random.nextGaussian();
            });
    for (int edges = random.nextInt(3); edges > 0; edges--) {
      row[random.nextInt(patients)] = EDGES[random.nextInt(EDGES.length)];
    }
    return row;
  }
}
