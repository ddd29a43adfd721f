package odpscreen.app.command;

import static odpscreen.io.format.Matrices.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Matrices;
import odpscreen.io.open.MatchedInputs;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What inspect proposes for trial tables as they come, and the rows that --where chooses. */
class ProposedCommandTest {
  private static final String ADTTE =
      "USUBJID,TRT01A,TRT01P,PARAM,PARAMCD,STARTDT,ADT,AVAL,CNSR"
          + " P1,b,a,Progression,PFS,2020-01-01,2020-01-06,5,0 P1,b,a,Death,OS,2020-01-01,2020-01-11,10,0"
          + " P2,pbo,pbo,Progression,PFS,2020-01-01,2020-01-07,6,0 P2,pbo,pbo,Death,OS,2020-01-01,2020-01-21,20,1"
          + " P3,a,a,Progression,PFS,2020-01-01,2020-01-08,7,1 P3,a,a,Death,OS,2020-01-01,2020-01-08,7,1"
          + " P4,pbo,pbo,Progression,PFS,2020-01-01,2020-01-09,8,0 P4,pbo,pbo,Death,OS,2020-01-01,2020-01-10,9,0";
  private static final String VISITS =
      "sample,subject_id,visit,arm,response P1,A,week4,1,1 P2,A,baseline,1,1 P3,B,baseline,0,0 P4,B,week4,0,0";

  @TempDir Path folder;

  private final Warnings warnings = new Warnings();

  private Path matrix() {
    return write(folder, "m.tsv", "gene\tP1\tP2\tP3\tP4\ng1\t1.5\t2\t3\t4\ng2\t1\t2\t3\t4.5\n");
  }

  /** Spaces part the lines. */
  private Path table(String name, String lines) {
    return write(folder, name, lines.replace(' ', '\n').replace('~', ' '));
  }

  private String proposal(String lines) {
    CommandRun run =
        CommandRun.of("inspect", "--biomarkers", matrix(), "--clinical", table("c.csv", lines));
    assertThat(run.code()).as(run.err()).isZero();
    String words = run.out().replaceAll("\\s*\\\\\\n\\s*", " ");
    return words.substring(words.lastIndexOf("c.csv ") + 6, words.lastIndexOf(" --out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,arm,vital_status,days_to_birth,days_to_last_follow_up,days_to_death P1,1,Dead,-20000,3,10 P2,0,Alive,-21000,20,NA P3,1,Dead,-22000,7,30 P4,0,Dead,-23000,NA,40 | --time days_to_death --time days_to_last_follow_up --event vital_status
          id,arm,OS_STATUS,DFS_MONTHS,OS_MONTHS P1,1,1:DECEASED,1,2 P2,0,0:LIVING,2,3 P3,1,Unknown,3,4 P4,0,0:LIVING,4,5 | --time OS_MONTHS --event OS_STATUS
          id,arm,event,birth_date,rand_date,last_contact P1,1,1,19700101,20170512,20170522 P2,0,0,19700102,20170513,20180608 P3,1,1,19700103,20170514,20190101 P4,0,0,19700104,20170515,20190102 | --time last_contact --time-from rand_date --event event
          id,arm,died,enrolled,last_seen P1,1,1,01/02/2020,01/03/2021 P2,0,0,01/02/2020,01/04/2021 P3,1,1,01/02/2020,01/05/2021 P4,0,0,01/02/2020,01/06/2021 | --time last_seen --time-from enrolled --date-order VALUE --event died
          id,arm,time,censored P1,1,1,1 P2,0,2,0 P3,1,3,0 P4,0,4,1 | --time time --event censored --event-value VALUE
          id,arm,BOR P1,1,CR P2,0,PD P3,1,PR P4,0,NE | --outcome BOR --positive CR,PR
          id,arm,response P1,1,1 P2,0,0 P3,1,-999 P4,0,1 | --outcome response --clinical-missing=-999
          FID,IID,arm,PHENO1 P1,P1,1,1 P2,P2,0,2 P3,P3,1,-9 P4,P4,0,0 | --outcome PHENO1
          id,arm,outcome P1,1,<0.5 P2,0,1.5 P3,1,2 P4,0,3 | --outcome outcome --below-limit limit
          """)
  void proposesTheOutcome(String lines, String flags) {
    assertThat(proposal(lines)).isEqualTo("--treatment arm " + flags);
  }

  @Test
  void proposesTheRowsToChoose() {
    assertThat(proposal(ADTTE))
        .isEqualTo("--where PARAMCD=OS --treatment TRT01P --treated a --time AVAL --event CNSR");
    assertThat(proposal(VISITS))
        .isEqualTo("--where visit=baseline --treatment arm --outcome response");
  }

  /** {@code flags} are NAME=VALUE with spaces between, and | between a flag's values. */
  private Cohort cohort(String flags, Path... tables) {
    Options options = Matrices.spec(matrix(), (Object[]) tables).options();
    for (String flag : flags.split(" ", -1)) {
      String[] pair = flag.split("=", 2);
      for (var option : Options.ofScreen()) {
        if (option.name().equals(pair[0])) {
          options = options.withParsed(option, List.of(pair[1].split("\\|", -1)));
        }
      }
    }
    InputSpec spec = InputSpec.of(options);
    MatchedInputs inputs = MatchedInputs.match(Matrices.open(spec), spec, warnings);
    return CohortBuilder.build(inputs.clinical(), inputs.patients(), options, warnings);
  }

  @Test
  void whereChoosesAnEndpoint() {
    Path adtte = table("c.csv", ADTTE);
    String flags = "treatment=TRT01P treated=a time=AVAL event=CNSR";
    assertThat(Matrices.refusal(() -> cohort(flags, adtte)))
        .contains("\"PFS\", \"OS\"", "--where PARAMCD=OS")
        .doesNotContain("--repeated-samples");
    assertThat(cohort(flags + " where=paramcd=os", adtte).patients().outcome().time())
        .containsExactly(10, 20, 7, 9);
    assertThat(
            cohort(flags + " where=PARAMCD=PFS|AVAL=5|AVAL=6.0|AVAL=10", adtte)
                .patients()
                .outcome()
                .time())
        .containsExactly(5, 6);
    assertThat(Matrices.refusal(() -> cohort(flags + " where=PARAMCD=PSF", adtte)))
        .contains("\"PFS\" (4)");
    assertThat(Matrices.refusal(() -> cohort(flags + " where=PARAMCD=OS|AVAL=5", adtte)))
        .contains("No row");
    cohort(flags + " repeated-samples=first", adtte);
    assertThat(warnings.messages())
        .anyMatch(text -> text.contains("no replicates") && text.contains("--where"));
  }

  @Test
  void whereChoosesAVisitWithNoAlarm() {
    Path sheet = table("c.csv", VISITS);
    String flags = "treatment=arm outcome=response";
    assertThat(Matrices.refusal(() -> cohort(flags, sheet))).contains("--where visit=baseline");
    Cohort cohort = cohort(flags + " where=visit=baseline", sheet);
    assertThat(cohort.matrixColumns()).containsExactly(1, 2);
    assertThat(cohort.exclusionsByReason()).containsOnlyKeys("not_chosen");
    assertThat(warnings.messages()).isEmpty();
  }

  @Test
  void twoLongTablesAreJoinedOnceTheirRowsAreChosen() {
    Path sheet =
        table(
            "s.csv",
            "sample,patient,visit,arm P1,A,week4,1 P2,A,baseline,1 P3,B,baseline,0 P4,B,week4,0");
    Path results =
        table("r.csv", "patient,PARAMCD,DTYPE,y A,BOR,,1 A,BOR,LOCF,0 A,X,,0 B,BOR,,0 B,X,,1");
    String flags = "treatment=arm outcome=y";
    assertThat(Matrices.refusal(() -> cohort(flags, sheet, results)))
        .contains("--where visit=baseline");
    assertThat(
            cohort(flags + " where=visit=baseline|PARAMCD=BOR|DTYPE=", sheet, results)
                .patients()
                .outcome()
                .y())
        .containsExactly(1, 0);
  }

  @Test
  void visitsShowWhoseTheSamplesAreUnderAnyName() {
    String sheet = VISITS.replace("subject_id", "rec_id");
    assertThat(proposal(sheet)).startsWith("--where visit=baseline");
  }

  @Test
  void aRedcapFieldComesFromTheEventThatCollectsIt() {
    Path export =
        table(
            "c.csv",
            "record_id,redcap_event_name,arm,score,pain P1,baseline,1,50, P1,month_3,,30,1 P1,month_6,,20,2"
                + " P2,baseline,0,60, P2,month_6,,40,3 P3,baseline,1,70, P3,month_6,,,4 P4,baseline,0,1, P4,month_6,,5,5");
    Cohort cohort = cohort("treatment=arm outcome=score where=redcap_event_name=month_6", export);
    assertThat(cohort.patients().treated()).containsExactly(true, false, false);
    assertThat(cohort.patients().outcome().y()).containsExactly(20, 40, 5);
    assertThat(
            Matrices.refusal(
                () ->
                    cohort("treatment=arm outcome=pain where=redcap_event_name=baseline", export)))
        .contains("missing for each");
  }

  @Test
  void rowsAreNeverToldApartByTheirOutcome() {
    Path twice = table("c.csv", "id,arm,response P1,1,1 P1,1,0 P2,0,0 P3,1,0 P4,0,1");
    assertThat(Matrices.refusal(() -> cohort("treatment=arm outcome=response", twice)))
        .contains("--repeated-samples")
        .doesNotContain("--where");
  }

  @Test
  void aPlinkPhenotypeHasItsOwnCodes() {
    Path pheno =
        table(
            "pheno.txt", "#FID~IID~arm~y~age P1~P1~1~2~50 P2~P2~0~1~60 P3~P3~1~-9~70 P4~P4~0~0~-9");
    Cohort cohort = cohort("treatment=arm outcome=y", pheno);
    assertThat(cohort.patients().outcome().y()).containsExactly(1, 0);
    assertThat(cohort.exclusionsByReason()).containsEntry("missing_outcome", 2L);
    Path bare = table("bare.txt", "F1~P1~1~2 F1~P2~0~1 F2~P3~1~-9 F3~P4~0~2");
    assertThat(cohort("treatment=PHENO1 outcome=PHENO2", bare).patients().outcome().y())
        .containsExactly(1, 0, 1);
  }
}
