package odpscreen.io.clinical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.PatientLink;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CohortBuilderTest extends SixPatients {
  @Test
  void sortsPatientsByIdAsTextAndSaysWhyOthersAreLeftOut() {
    TextTable table =
        new TextTable(
            """
            id,arm,y,age
            9,A,1,50
            10,B,0,61
            007,a,0,72
            c,C,1,50
            d,NA,1,50
            e,A,NA,50
            f,B,1,NA
            g,A,1,50
            h,A,1,50
            """);
    List<PatientLink> links = new ArrayList<>(table.links().subList(0, 7));
    links.add(new PatientLink("g", 7, -1, null));
    links.add(new PatientLink("h", 8, 8, "second_sample"));
    links.add(new PatientLink("i", -1, 9, null));

    Cohort cohort =
        CohortBuilder.build(
            table,
            links,
            spec("treatment=ARM treated=a control=b outcome=Y covariates=Age"),
            warnings);

    assertThat(cohort.analysed()).extracting(PatientLink::id).containsExactly("007", "10", "9");
    assertThat(cohort.matrixColumns()).containsExactly(2, 1, 0);
    assertThat(cohort.patients().treated()).containsExactly(true, false, true);
    assertThat(cohort.patients().outcome().y()).containsExactly(0, 0, 1);
    assertThat(cohort.patients().covariates()[0]).containsExactly(72, 61, 50);
    assertThat(cohort.names()).isEqualTo(new Cohort.Names("arm", "A", "B", "y", "1", ""));
    assertThat(cohort.excluded())
        .extracting(left -> left.id() + " " + left.reason())
        .containsExactly(
            "c other_arm",
            "d missing_treatment",
            "e missing_outcome",
            "f missing_covariate",
            "g not_in_biomarkers",
            "h second_sample",
            "i not_in_clinical");
  }

  @ParameterizedTest
  @CsvSource({
    "1 0 1.0 0 1 -0,",
    "1 -1 1 -1 +1 -1,",
    "Yes no yes NO YES No,",
    "TRUE FALSE true false True False,",
    "0.5 -0.5 .5 -0.5 0.5 -0.5,treated=0.50",
    "x p X P x p,control=P",
    "0 1 0 1 0 1,treated=0"
  })
  void readsEverySpellingOfTheArms(String cells, @Nullable String flag) {
    Cohort cohort = build(BINARY + (flag == null ? "" : " " + flag), "arm=" + cells);

    assertThat(cohort.patients().treated()).containsExactly(true, false, true, false, true, false);
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 0 0 1 0,",
    "Dead dead Alive alive DEAD alive,",
    "1:DECEASED 1:DECEASED 0:LIVING 0:LIVING 1:DECEASED 0:LIVING,",
    "2 2 1 1 2 1,event-value=2",
    "0 0 1 1 0 1,event-value=0"
  })
  void readsEverySpellingOfAnEvent(String cells, @Nullable String flag) {
    Outcome outcome =
        build(SURVIVAL + (flag == null ? "" : " " + flag), "y=" + cells).patients().outcome();

    assertThat(outcome.type()).isEqualTo(OutcomeType.SURVIVAL);
    assertThat(outcome.y()).containsExactly(1, 1, 0, 0, 1, 0);
    assertThat(outcome.time()).containsExactly(3, 1, 4, 1, 5, 0);
    assertThat(warnings.messages()).isEmpty();
  }

  @Test
  void infersTheOutcomeTypeUnlessTold() {
    assertThat(build(BINARY).patients().outcome().type()).isEqualTo(OutcomeType.BINARY);
    assertThat(build(BINARY + " type=CONTINUOUS").patients().outcome().type())
        .isEqualTo(OutcomeType.CONTINUOUS);
    assertThat(build(BINARY, "y=1.5 2 3 4 5 6").patients().outcome().y())
        .containsExactly(1.5, 2, 3, 4, 5, 6);
    assertThat(warnings.messages()).isEmpty();
  }

  @Test
  void severalLevelsCanCountAsAResponse() {
    assertThat(build(BINARY + " positive=CR,pr", "y=CR PR SD PD cr SD").patients().outcome().y())
        .containsExactly(1, 1, 0, 0, 1, 0);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("\"PD\" (1), \"SD\" (2) count as no response");
  }

  @Test
  void warnsOfCodingsThatMayBeMisread() {
    build(BINARY, "y=0 1 9 0 1 1");
    build("treatment=arm time=t event=censored", "censored=0 1 0 1 1 0");

    assertThat(warnings.messages()).hasSize(4);
    assertThat(warnings.messages().get(0)).contains("9 (1 time)", "--clinical-missing 9");
    assertThat(warnings.messages().get(2)).contains("far beyond the rest for patient \"c\"");
    assertThat(warnings.messages().get(3)).contains("suggests the opposite");
  }

  @Test
  void levelsBecomeIndicatorsAndUselessColumnsAreDropped() {
    Cohort cohort =
        build(
            BINARY + " covariates=stage,site,same,age,months,age categorical=site",
            "stage=II I ii III I I",
            "site=10 9 9 9 9 10",
            "same=x X x x x x",
            "age=1 2 4 8 16 33",
            "months=13 25 49 97 193 397");

    assertThat(cohort.covariateNames()).containsExactly("stage=II", "stage=III", "site=10", "age");
    assertThat(cohort.patients().covariates()[0]).containsExactly(1, 0, 1, 0, 0, 0);
    assertThat(cohort.patients().covariates()[2]).containsExactly(1, 0, 0, 0, 0, 1);
    assertThat(warnings.messages()).hasSize(3);
    assertThat(warnings.messages().get(0)).contains("\"stage\"", "only one patient has \"III\"");
    assertThat(warnings.messages().get(1)).contains("\"same\"", "constant");
    assertThat(warnings.messages().get(2)).contains("\"months\"", "collinear");
  }

  @Test
  void aCovariateCannotBecomeHundredsOfLevels() {
    TextTable table =
        new TextTable(
            IntStream.range(0, 200)
                .mapToObj(
                    i -> "p" + i + "," + i % 2 + "," + i / 2 % 2 + "," + i + "y," + i % 40 + "y\n")
                .collect(Collectors.joining("", "id,arm,y,age,site\n", "")));

    for (String flags : List.of(" covariates=age", " covariates=age categorical=age")) {
      assertThatThrownBy(
              () -> CohortBuilder.build(table, table.links(), spec(BINARY + flags), warnings))
          .hasMessageContaining("200 levels")
          .hasMessageContaining("the limit is 100");
    }
    assertThat(
            CohortBuilder.build(table, table.links(), spec(BINARY + " covariates=site"), warnings)
                .covariateNames())
        .hasSize(39);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          treatment=amr outcome=y                    | x=1 2 3 4 5 6         | --treatment "amr": a.csv has no such column. Did you mean "arm"?
          treatment=Arm outcome=y                    | ARM=1 2 3 4 5 6       | 2 columns of that name
          treatment=arm outcome=y                    | arm=1 1 1 1 1 NA      | only one arm
          treatment=arm outcome=y                    | y=1 NA 0 NA 1 NA      | only one arm is left
          treatment=arm outcome=y                    | arm=1 2 1 2 1 2       | Say so with --treated
          treatment=arm outcome=y treated=a          | arm=a b c a b c       | --treated and --control
          treatment=arm outcome=y treated=drgu       | arm=drug p p p p drug | Did you mean "drug"?
          treatment=arm outcome=y treated=1 control=1 | x=1 2 3 4 5 6        | both name "1"
          treatment=arm outcome=y                    | y=0 0 0 0 0 0         | no events
          treatment=arm outcome=y                    | y=1 2 1 2 1 2         | Say so with --positive
          treatment=arm outcome=y                    | y=yes no u no yes no  | line 4, column "y": "u" is neither yes nor no
          treatment=arm outcome=y                    | y=1 0 u 0 1 0         | line 4, column "y": "u"
          treatment=arm outcome=y type=BINARY        | y=1 0 -1 0 1 0        | Say so with --positive
          treatment=arm outcome=y                    | y=NA NA NA NA NA NA   | missing for each of the 6 patients
          treatment=arm time=t event=y               | y=0 0 0 0 0 0         | no events
          treatment=arm time=t event=y               | y=1 2 1 2 1 2         | Say so with --event-value
          treatment=arm time=t event=y               | t=1 -2 3 4 5 6        | a.csv, line 3, column "t": "-2" is a negative time
          treatment=arm time=t event=y               | t=1 2 Inf 4 5 6       | line 4, column "t": "Inf" is not a finite number
          treatment=arm time=t event=y               | t=1 2 3 >4 5 6        | line 5, column "t": ">4" is not a number
          treatment=arm outcome=y covariates=x       | x=1 2 3 4 old 6       | line 6, column "x": "old" is not a number
          treatment=arm outcome=y covariates=arm     | x=1 2 3 4 5 6         | both --treatment and --covariates
          treatment=arm time=t                       | x=1 2 3 4 5 6         | needs both --time and --event
          treatment=arm outcome=y time=t event=x     | x=1 2 3 4 5 6         | Name one outcome
          """)
  void refusesWhatItCannotReadWithCertainty(String flags, String column, String message) {
    assertThatThrownBy(() -> build(flags, column))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
