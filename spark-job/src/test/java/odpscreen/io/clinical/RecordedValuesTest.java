package odpscreen.io.clinical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import odpscreen.data.patient.Cohort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Codes, words and limits among outcomes and covariates; pooled arms; strata. */
class RecordedValuesTest extends SixPatients {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Not~Reported",
        "unknown",
        "NE",
        "Not~Evaluable~(NE)",
        "99:Unknown",
        "UNK",
        "?",
        "--"
      })
  void aWordForUnknownIsMissingAndCounted(String word) {
    for (Cohort cohort :
        new Cohort[] {
          build(SURVIVAL, "y=Dead Dead " + word + " Alive Dead Alive"),
          build(BINARY + " positive=CR", "y=CR CR " + word + " PD CR PD"),
          build(BINARY + " covariates=age", "age=50 60 " + word + " 55 65 70")
        }) {
      assertThat(cohort.excluded()).extracting(Cohort.Excluded::id).containsExactly("c");
      assertThat(cohort.patients().outcome().y()).containsExactly(1, 1, 0, 1, 0);
    }
    assertThat(warnings.messages()).anyMatch(text -> text.contains("(1) was read as missing"));
  }

  @Test
  void wordsThatMayBeValuesStay() {
    assertThat(build(BINARY + " positive=R", "y=R R NR NR R NR").excluded()).isEmpty();
    assertThat(build(BINARY + " positive=+", "y=+ + - - + -").excluded()).isEmpty();
    assertThat(build(BINARY + " positive=NE", "y=NE NE SW SW NE SW").excluded()).isEmpty();
    assertThat(build(BINARY + " covariates=x", "x=a a Unknown Unknown b b").covariateNames())
        .containsExactly("x=b", "x=Unknown");
    assertThat(warnings.messages()).isEmpty();
  }

  @Test
  void aCodeIsWarnedOfAndThenLeftOut() {
    String score = "y=21.5 -999 17 -999.0 30 12";
    build(BINARY, score);
    assertThat(warnings.messages()).first().asString().contains("add --clinical-missing=-999.");
    assertThat(build(BINARY + " clinical-missing=-999", score).patients().outcome().y())
        .containsExactly(21.5, 17, 30, 12);
    assertThat(refusal(SURVIVAL, "t=5 -99 3 4 5 6")).contains("--clinical-missing=-99");
  }

  @Test
  void adviceSparesAColumnWhereTheCodeIsARealValue() {
    String[] columns = {"t=99 20 150 31 400 75", "ecog=0 1 99 2 0 1"};
    build(SURVIVAL + " covariates=ecog", columns);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("--clinical-missing ecog=99.");
    assertThat(
            build(SURVIVAL + " covariates=ecog clinical-missing=ECOG=99", columns)
                .patients()
                .outcome()
                .time())
        .containsExactly(99, 20, 31, 400, 75);
    build(SURVIVAL + " covariates=ecog clinical-missing=99", columns);
    assertThat(warnings.messages())
        .anyMatch(text -> text.contains("\"t\", 99 lies among the other"));
  }

  @ParameterizedTest
  @CsvSource({"limit, 6.5", "half, 3.25"})
  void aValueBelowALimitNeedsTheFlag(String policy, double value) {
    String level = "y=<6.5 7.5 <~6.5 <LOD >20 8";
    assertThat(refusal(BINARY, level)).contains("\"<6.5\"", "--below-limit").doesNotContain("NA");
    assertThat(build(BINARY + " below-limit=" + policy, level).patients().outcome().y())
        .containsExactly(value, 7.5, value, 20, 8);
  }

  @Test
  void ageGroupsAndCensoredTimesAreNoAssayLimits() {
    assertThat(
            build(BINARY + " below-limit=half covariates=x", "x=<65 <65 >=65 >=65 <65 >=65")
                .covariateNames())
        .containsExactly("x=>=65");
    assertThat(refusal(SURVIVAL + " below-limit=limit", "t=1 2 3 >60 5 6")).contains("censored");
  }

  @ParameterizedTest
  @CsvSource({
    "site,true",
    "SITEID,true",
    "CentreNo,true",
    "study_site_code,true",
    "SITEGR1N,true",
    "inst,true",
    "met_sites,false",
    "n_site,false",
    "composite,false",
    "hospital_days,false",
    "dose,false"
  })
  void siteCodesFittedAsANumberAreWarnedOf(String name, boolean warned) {
    build(BINARY + " covariates=" + name, name + "=101 101 205 205 310 310");
    assertThat(String.join("", warnings.messages()).contains("add --categorical " + name))
        .isEqualTo(warned);
  }

  @Test
  void aLevelOfOnePatientMayBeASlip() {
    build(BINARY + " covariates=sex", "sex=male male femael female female male");
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("\"femael\"", "mean \"female\"?");
  }

  @Test
  void levelsThatLookAlikeAreOne() {
    assertThat(
            build(BINARY + " covariates=x", "x=a~b a\u00a0b a~~b Oslo \uff2fslo oslo.")
                .covariateNames())
        .hasSize(1);
  }

  @Test
  void armsArePooled() {
    String arms = "arm=low pbo high soc low other";
    Cohort cohort = build(BINARY + " treated=low,HIGH control=pbo,soc", arms);
    assertThat(cohort.patients().treated()).containsExactly(true, false, true, false, true);
    assertThat(cohort.names().treated()).isEqualTo("high, low");
    assertThat(cohort.excluded()).containsExactly(new Cohort.Excluded("f", "other_arm"));
    assertThat(build(BINARY + " treated=a,b", "arm=a c b c a c").names().control()).isEqualTo("c");
    assertThat(refusal(BINARY + " treated=low,high control=low", arms)).contains("both name");
    assertThat(refusal(BINARY + " treated=a,b", "arm=a b a b a b")).contains("--control");
  }

  @Test
  void aNameWithACommaStaysWhole() {
    assertThat(Listed.items(List.of("a,b,c", "a"), Set.of("a", "a,b", "c")::contains))
        .containsExactly("a,b", "c", "a");
  }

  @Test
  void eachCombinationOfLevelsIsAStratum() {
    Cohort cohort = build(BINARY + " strata=study,sex", "study=10 10 9 9 10 10", "sex=M m F F F F");
    assertThat(cohort.stratumNames())
        .containsExactly("study=9, sex=F", "study=10, sex=F", "study=10, sex=M");
    assertThat(cohort.patients().stratum()).containsExactly(2, 2, 0, 0, 1, 1);
    assertThat(build(BINARY).stratumNames()).isEmpty();
  }

  @Test
  void aStratumWithOneArmIsLeftOut() {
    Cohort cohort = build(BINARY + " strata=s", "s=b b c c a NA");
    assertThat(cohort.excluded())
        .containsExactly(
            new Cohort.Excluded("e", "one_arm_stratum"),
            new Cohort.Excluded("f", "missing_stratum"));
    assertThat(cohort.patients().stratum()).containsExactly(0, 0, 1, 1);
    assertThat(warnings.messages())
        .anyMatch(text -> text.contains("1 patient was left out: \"s=a\""));
    assertThat(refusal(BINARY + " strata=s", "s=a b a b a b")).contains("no stratum has both arms");
    assertThat(refusal(BINARY + " strata=arm")).contains("both --treatment and --strata");
  }

  @Test
  void aCovariateThatTheStrataHoldIsDropped() {
    Cohort cohort =
        build(
            BINARY + " strata=s covariates=s,age,shifted",
            "s=a a a b b b",
            "age=1 2 4 8 16 33",
            "shifted=1 2 4 18 26 43");
    assertThat(cohort.covariateNames()).containsExactly("age");
    assertThat(warnings.messages())
        .satisfiesExactly(
            text -> assertThat(text).contains("\"s=b\"", "collinear with the strata."),
            text -> assertThat(text).contains("\"shifted\"", "the strata and the covariates"),
            text -> assertThat(text).contains("Strata so small"));
  }
}
