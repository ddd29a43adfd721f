package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Column;
import odpscreen.data.result.TileStatistics;
import odpscreen.testing.TestSpark;
import odpscreen.testing.Trial;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.regression.GeneralizedLinearRegression;
import org.apache.spark.ml.regression.GeneralizedLinearRegressionModel;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MllibOracleTest {
  @ParameterizedTest
  @CsvSource({"BINARY,binomial", "CONTINUOUS,gaussian"})
  void theWeightedFitIsMllibs(OutcomeType type, String family) {
    Trial trial = Trial.simulated(type, 150, 3, 9);
    Options settings =
        Options.DEFAULTS.with(MethodOptions.PAPER, true).with(MethodOptions.NO_SCALE, true);
    Weights weights = trial.contrast(settings).weights();
    double[] y = trial.patients().outcome().y();
    double centre = type == OutcomeType.BINARY ? 0 : Vectors.dot(y, weights.weight(), 150) / 150;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      double m = weights.multiplier()[i];
      rows.add(
          RowFactory.create(
              y[i] - centre,
              weights.weight()[i],
              org.apache.spark.ml.linalg.Vectors.dense(
                  m * trial.biomarkers()[0][i], m, m * trial.patients().covariates()[0][i])));
    }
    StructType schema =
        new StructType()
            .add("label", "double")
            .add("weight", "double")
            .add("features", SQLDataTypes.VectorType());
    GeneralizedLinearRegressionModel oracle =
        new GeneralizedLinearRegression()
            .setFamily(family)
            .setFitIntercept(false)
            .setWeightCol("weight")
            .setTol(1e-10)
            .fit(TestSpark.session().createDataFrame(rows, schema));

    TileStatistics fits = trial.fitted(settings).statistics();
    assertThat(fits.column(Column.BETA)[0]).isCloseTo(oracle.coefficients().apply(0), within(1e-8));
    assertThat(fits.column(Column.SE)[0])
        .isCloseTo(oracle.summary().coefficientStandardErrors()[0], within(1e-6));
  }
}
