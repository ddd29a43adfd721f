package odpscreen.io.clinical;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.patient.Cohort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowUpTest extends SixPatients {
  private static final String DATES = SURVIVAL + " time-from=randomised";
  private static final int[] STARTS = {0, 17, 95, 200, 391, 725};
  private static final int[] DAYS = {10, 215, 0, 1492, 366, 59};
  private static final String[] GDC = {
    "y=Dead Dead Alive Alive Dead Alive",
    "days_to_death=10 215 NA NA 366 NA",
    "days_to_last_follow_up=NA 100 30 1492 NA 59"
  };

  private static String dates(String name, String pattern, Locale locale, int share) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, locale);
    return IntStream.range(0, 6)
        .mapToObj(i -> LocalDate.of(2016, 2, 1).plusDays(STARTS[i] + share * DAYS[i]))
        .map(day -> format.format(day.atTime(14, 30)).replace(' ', '~'))
        .collect(Collectors.joining(" ", name + "=", ""));
  }

  private double[] times(String flags, String... columns) {
    return build(flags, columns).patients().outcome().time();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yyyy/M/d",
        "yyyy.MM.dd",
        "yyyyMMdd",
        "ddMMyyyy",
        "dd/MM/yyyy",
        "M/d/yyyy",
        "M/d/yy",
        "dd.MM.yy",
        "d. M. yyyy",
        "yy-MM-dd",
        "ddMMMyyyy",
        "ddMMMyy",
        "d-MMM-yy",
        "d MMMM yyyy",
        "MMM d yyyy",
        "EEE d MMM yyyy",
        "yyyy-MMM-dd",
        "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
        "yyyy-MM-dd HH:mm:ss'+02:00'",
        "ddMMMyyyy:HH:mm:ss",
        "M/d/yyyy h:mm a",
        "yyyy年M月d日"
      })
  void readsDatesAsPeopleWriteThem(String pattern) {
    assertThat(
            times(
                DATES,
                dates("randomised", pattern, Locale.US, 0),
                dates("t", pattern, Locale.US, 1)))
        .containsExactly(10, 215, 0, 1492, 366, 59);
    assertThat(
            refusal(
                SURVIVAL,
                dates("randomised", pattern, Locale.US, 0),
                dates("t", pattern, Locale.US, 1)))
        .contains("line 2", "is a date", "--time-from randomised");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "it", "nl", "pt"})
  void readsTheMonthsOfOtherLanguages(String language) {
    Locale locale = Locale.forLanguageTag(language);
    assertThat(
            times(
                DATES,
                dates("randomised", "d MMM yyyy", locale, 0),
                dates("t", "d. MMMM yyyy", locale, 1)))
        .containsExactly(10, 215, 0, 1492, 366, 59);
  }

  @Test
  void anOrderThatTheColumnLeavesOpenIsAsked() {
    String[] columns = {
      "randomised=01/02/2020 01/02/2020 03/03/2020 01/02/2020 01/02/2020 01/02/2020",
      "t=2020-03-01 2020-03-02 2020-03-03 2020-03-04 2020-03-05 2020-03-06"
    };
    assertThat(refusal(DATES, columns))
        .contains("2020-02-01 or 2020-01-02", "--date-order dmy or mdy");
    assertThat(times(DATES + " date-order=dmy", columns)).startsWith(29, 30, 0);
    assertThat(times(DATES + " date-order=mdy", columns)).startsWith(59, 60, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "05/22/2021, different orders",
    "2021-05, not a whole date",
    "31/02/2021, not a whole date",
    "1900-01-01, --clinical-missing 1900-01-01",
    "44000, not a whole date",
    "22/05/2001, is before the patient's"
  })
  void refusesADateThatIsNone(String cell, String message) {
    assertThat(
            refusal(
                DATES,
                dates("randomised", "yyyy-MM-dd", Locale.US, 0),
                "t=22/05/2021 22/05/2021 " + cell + " 01/06/2021 22/05/2021 22/05/2021"))
        .contains(message);
  }

  @Test
  void aSpreadsheetsDayCountsAreDates() {
    String[] columns = {
      "randomised=42400 42417 42495 42600 42791 43125", "t=42410 42632 42495 44092 43157 43184"
    };
    assertThat(refusal(SURVIVAL, columns)).contains("--time-from randomised");
    assertThat(times(DATES, columns)).containsExactly(10, 215, 0, 1492, 366, 59);
    assertThat(refusal(DATES, columns[0])).contains("leave out --time-from");
  }

  @Test
  void theTimeIsTheFirstColumnThatHasOne() {
    assertThat(times(SURVIVAL + " time=days_to_death,days_to_last_follow_up", GDC))
        .containsExactly(10, 215, 30, 1492, 366, 59);
    assertThat(warnings.messages()).isEmpty();
    times(SURVIVAL + " time=days_to_last_follow_up,days_to_death", GDC);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("--time days_to_death --time days_to_last_follow_up");
  }

  @Test
  void theLastContactOfTheDeadIsNotTheirDeath() {
    times(
        SURVIVAL + " time=last_follow_up", GDC[0], GDC[1], "last_follow_up=10 215 30 1492 366 59");
    assertThat(warnings.messages()).isEmpty();
    times(
        SURVIVAL + " time=last_follow_up", GDC[0], GDC[1], "last_follow_up=10 100 30 1492 366 59");
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("--time days_to_death --time last_follow_up");
  }

  @ParameterizedTest
  @CsvSource({
    "t, 2015 2016 2017 2018 2019 2019",
    "t, 1495411200 1495411201 1595411200 1495411200 1495411200 1495411200",
    "ADT, 20961 20962 21000 21500 20961 22000",
    "end_date, 170522 180608 161202 220813 170522 170523"
  })
  void aDateInAnyNumberIsNoTime(String name, String cells) {
    assertThat(refusal(SURVIVAL + " time=" + name, name + "=" + cells)).contains("--time-from");
  }

  @Test
  void aTimeThatOnlyOneKindOfPatientHasIsRefused() {
    String cure = "--time days_to_death --time days_to_last_follow_up";
    assertThat(refusal(SURVIVAL + " time=days_to_death", GDC))
        .contains("3 of the 3 patients censored", cure);
    assertThat(
            refusal(
                SURVIVAL + " time=days_to_last_follow_up",
                GDC[0],
                GDC[1],
                "days_to_last_follow_up=NA NA 3 4 NA 5"))
        .contains("with an event", cure);
    assertThat(
            refusal(SURVIVAL + " time=days_to_death,months", GDC[0], GDC[1], "months=1 2 3 4 5 6"))
        .contains("another unit");
  }

  @ParameterizedTest
  @CsvSource({
    "CNSR, 0 0 1 1 0 1,",
    "os_cnsr, 0 0 1 2 0 3,",
    "CNSR, N N Y Y N Y,",
    "CNSR, event event censored censored event censored,",
    "CNSR, 1 1 0 0 1 0, event-value=1"
  })
  void cnsrIsZeroForAnEvent(String name, String cells, String flag) {
    Cohort cohort =
        build(
            "treatment=arm time=t event=" + name + (flag == null ? "" : " " + flag),
            name + "=" + cells);
    assertThat(cohort.patients().outcome().y()).containsExactly(1, 1, 0, 0, 1, 0);
  }
}
