package odpscreen.io.table;

import static odpscreen.io.format.Matrices.refusal;
import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Opened;
import odpscreen.io.open.MatchedInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clinical tables that would be misread as they stand, from the file to the cohort. */
class SavedClinicalTablesTest {
  private static final String SURVIVAL = "time t event died";

  @TempDir Path folder;
  private String said = "";

  /** {@code flags} are names and values, with spaces between. */
  private Cohort read(String table, String flags) {
    List<String> ids =
        table
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1)[0])
            .distinct()
            .filter(id -> !id.equals("id"))
            .toList();
    Path matrix =
        write(
            folder,
            "x.csv",
            "gene," + String.join(",", ids) + "\ng" + ",1".repeat(ids.size()) + "\n");
    List<String> words =
        new ArrayList<>(
            List.of("clinical", write(folder, "c.csv", table).toString(), "treatment", "arm"));
    words.addAll(List.of(flags.split(" ", -1)));
    Opened opened = Opened.of(matrix, words.toArray(String[]::new));
    InputSpec spec = InputSpec.of(opened.options());
    MatchedInputs inputs =
        MatchedInputs.match(
            opened.sources().where(spec.get(InputOptions.WHERE)), spec, opened.warnings());
    Cohort cohort =
        CohortBuilder.build(
            inputs.clinical(), inputs.patients(), opened.options(), opened.warnings());
    said = String.join("\n", opened.warnings().messages());
    return cohort;
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "Dead", "yes"})
  void aBlankEventIsCensoredOnlyWhenAsked(String event) {
    String table = "id,arm,t,died\na,1,5,X\nb,0,6,X\nc,1,7,\nd,0,8,NA\ne,0,,\n".replace("X", event);
    assertThat(read(table, SURVIVAL).patients().size()).isEqualTo(2);
    assertThat(said).contains("empty for 2 patients", "--blank-event censored");

    Outcome outcome = read(table, SURVIVAL + " blank-event censored").patients().outcome();
    assertThat(outcome.y()).containsExactly(1, 1, 0, 0);
    assertThat(outcome.time()).containsExactly(5, 6, 7, 8);
    read(table, SURVIVAL + " blank-event missing");
    assertThat(said).doesNotContain("--blank-event");
  }

  @Test
  void aDayOfDeathForTheLivingIsNamed() {
    String table =
        "id,arm,status,days_to_death,last_follow_up\na,1,Dead,50,\nb,0,Dead,60,40\nc,1,Alive,X,70\nd,0,Alive,,80\n";
    String flags = "time days_to_death,last_follow_up event status";
    read(table.replace("X", "900"), flags);
    assertThat(said).contains("1 patient with no event has", "line 4, column \"days_to_death\"");
    read(table.replace("X", ""), flags);
    assertThat(said).isEmpty();
  }

  private static final String INTERVALS =
      """
      id,arm,from,t,died,age
      a,1,90,120,1,61
      a,1,0,90,0,60
      b,0,0,90.0,0,50
      b,0,90,180,0,51
      c,1,0,30,1,75
      d,0,0,40,1,42
      """;

  @Test
  void intervalsGiveTheLastTimeAndEventAndTheFirstCovariates() {
    Patients patients = read(INTERVALS, SURVIVAL + " covariates age").patients();

    assertThat(patients.outcome().time()).containsExactly(120, 180, 30, 40);
    assertThat(patients.outcome().y()).containsExactly(1, 0, 1, 1);
    assertThat(patients.covariates()[0]).containsExactly(60, 50, 75, 42);
    assertThat(said).contains("a row for each interval");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,0,90,0|a,1,0,90,1|an event before the last",
        "a,1,90,120|a,0,90,120|the treatment changes",
        "b,0,90,180|b,0,95,180|don't follow each other",
        "c,1,0,30|c,1,10,30|Late entry"
      })
  void intervalsThatAreNoPlainFollowUpAreRefused(String old, String changed, String complaint) {
    assertThat(refusal(() -> read(INTERVALS.replace(old, changed), SURVIVAL)))
        .contains(complaint, "c.csv, line");
  }

  @Test
  void naIsALevelWhenNamedAndStaysMissingAmongNumbers() {
    String table =
        "id,arm,y,region,age\na,1,1.5,EU,50\nb,0,2.5,NA,60\nc,1,3.5,NA,NA\nd,0,4.5,EU,70\ne,1,0.5,NA,41\nf,1,0.2,,45\n";
    assertThat(read(table, "outcome y outcome-type continuous covariates region").patients().size())
        .isEqualTo(2);
    assertThat(said).contains("--not-missing region=NA");

    for (String named : List.of("NA", "region=NA")) {
      Cohort cohort = read(table, "outcome y covariates region,age not-missing " + named);
      assertThat(cohort.covariateNames()).containsExactly("region=NA", "age");
      assertThat(cohort.patients().covariates()[0]).containsExactly(0, 1, 0, 1);
    }
    assertThat(read(table, "outcome y not-missing NA where region=NA").analysed())
        .extracting(PatientLink::id)
        .containsExactly("b", "c", "e");
    assertThat(refusal(() -> read(table, "outcome y not-missing regoin=NA")))
        .contains("no such column");
  }

  @Test
  void aNegativeLimitIsNotHalvedUpwards() {
    String table = "id,arm,y\na,1,<-2\nb,0,-1.5\nc,1,0.5\nd,0,1\n";
    assertThat(refusal(() -> read(table, "outcome y below-limit half")))
        .contains("line 2", "--below-limit limit");
    assertThat(read(table, "outcome y below-limit limit").patients().outcome().y()[0])
        .isEqualTo(-2);
  }

  @Test
  void aHeaderThatStandsAgainIsNoPatient() {
    assertThat(read("id,arm,y\na,1,0.5\nb,0,1\nid,arm,y\nc,1,2\n", "outcome y").excluded())
        .isEmpty();
    assertThat(refusal(() -> read("id,arm,y\na,1,0.5\nb,0,1\nid,y,arm\nc,1,0\n", "outcome y")))
        .contains("line 4", "second header");
  }

  /**
   * Three hospitals, a stage that triples the hazard twice over, and a column that follows the
   * outcome.
   */
  private static String hospitals(long seed, double unitAtTheFirst) {
    Random random = new Random(seed);
    return "id,arm,t,died,hospital,stage,early\n"
        + IntStream.range(0, 90)
            .mapToObj(
                i -> {
                  int stage = random.nextInt(3);
                  double months =
                      Math.min(60, -40 * Math.log(random.nextDouble()) / Math.pow(3, stage));
                  return "P%d,%d,%s,%d,H%d,%d,%b"
                      .formatted(
                          i,
                          i % 2,
                          months * (i % 3 == 0 ? unitAtTheFirst : 1),
                          months < 60 ? 1 : 0,
                          i % 3,
                          stage,
                          months < 6);
                })
            .collect(Collectors.joining("\n"));
  }

  @Test
  void timesInTwoUnitsAreNamedUnlessTheStrataKeepThemApart() {
    read(hospitals(1, 30.4), SURVIVAL);
    assertThat(said).contains("two units", "column \"hospital\" is \"H0\"", "--strata hospital");
    read(hospitals(1, 30.4), SURVIVAL + " strata hospital");
    assertThat(said).doesNotContain("two units");
    read(hospitals(1, 30.4), SURVIVAL + " strata hospital measure mean-time horizon 20");
    assertThat(said).contains("two units");
  }

  @Test
  void prognosisIsNoOtherUnit() {
    for (int seed = 0; seed < 30; seed++) {
      read(hospitals(seed, 1), SURVIVAL);
      assertThat(said).doesNotContain("two units");
    }
  }
}
