package odpscreen.io.match;

import static odpscreen.io.format.Matrices.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.RepeatedSamples;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.data.patient.PatientLink;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatientMatcherTest {
  private final Warnings warnings = new Warnings();

  private static InputTable table(String rows) {
    List<List<String>> cells =
        Pattern.compile("~").splitAsStream(rows).map(row -> List.of(row.split(",", -1))).toList();
    return Tables.of(
        cells.get(0),
        new RawTable(
            "c.csv",
            "line",
            IntStream.range(1, cells.size())
                .mapToObj(row -> new RawTable.Line(row + 1L, cells.get(row)))
                .toList()),
        false,
        Options.DEFAULTS);
  }

  private PatientMatcher.Matching match(
      String samples, String rows, RepeatedSamples policy, String... excluded) {
    return PatientMatcher.match(
        table(rows),
        "m.tsv",
        List.of(samples.split(",", -1)),
        null,
        new PatientMatcher.Rules(policy, List.of(excluded), OptionalInt.empty()),
        warnings);
  }

  private PatientMatcher.Matching match(String samples, String rows) {
    return match(samples, rows, RepeatedSamples.REFUSE);
  }

  /** For each sample, its clinical row, or why it is set aside. */
  private static String fates(PatientMatcher.Matching matching) {
    return matching.links().stream()
        .filter(link -> link.matrixColumn() >= 0)
        .sorted(Comparator.comparingInt(PatientLink::matrixColumn))
        .map(
            link ->
                Objects.requireNonNullElse(link.setAside(), Integer.toString(link.clinicalRow())))
        .collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "7,007,07|id~007~07~7|2,0,1|exact",
        "7,07|id~007~7|1,-1|exact",
        "X1.a,b.2,c|id~c~b 2~1-a|2,1,0|R's dots and leading X",
        "1-a,2-b|id~X2.b~X1.a|1,0|R's dots and leading X",
        "p1,P2|id~P2~P1|1,0|letter case",
        "F1_a_1,F2_b|id~b~a_1|1,0|PLINK's family prefix",
        "a,b|id~F_b~F_a|1,0|PLINK's family prefix",
        "TCGA-AA-0001-01A-11R-A27D-13|id~TCGA-AA-0001-11~TCGA-AA-0001-01|1|TCGA barcodes cut to the sample",
        "TCGA-AA-0001-01|id~TCGA.AA.0001.01B~TCGA.AA.0001.01A|1|TCGA barcodes cut to the sample",
        "TCGA-AA-0001|id~TCGA-AA-0001-11~TCGA-AA-0001-01|1|TCGA barcodes cut to the patient",
        "TCGA.AA.0001.11,TCGA.AA.0001.06,TCGA.AA.0001.01|id~TCGA-AA-0001|second_sample,second_sample,0|TCGA barcodes cut to the patient",
        "TCGA-AA-0001-11,TCGA-AA-0001-01|id~TCGA-AA-0001-11~TCGA-AA-0001-01|second_sample,1|exact",
        "1,2,3|,id~1,3~2,1~3,2|1,2,0|exact",
        "S1,S2,S3|arm,code~A,S3~B,S1~A,S2|1,2,0|exact"
      })
  void matches(String samples, String rows, String fates, String how) {
    PatientMatcher.Matching matching = match(samples, rows);
    assertThat(fates(matching)).isEqualTo(fates);
    assertThat(matching.how()).isEqualTo(how);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A,B|id~X~Y|m.tsv has \"A\", \"B\"; c.csv, column \"id\", has \"X\", \"Y\"",
        "1,2|,id~1,A~2,B|No patient id is in both files",
        "a.1,b.1|id~a-1~a 1~b-1|not one to one",
        "A,B|id,y~A,1~B,0~A,1|line 4, column \"id\": the patient \"A\" is repeated; the first is at c.csv, line 2",
        "A,B,A|id~A~B|the patient \"A\" is repeated, as samples 1 and 3",
        "TCGA-AA-0001-01A,TCGA-AA-0001-01B|id~TCGA-AA-0001|--exclude-samples",
        "s1,s2,s3,s4|sample,patient_id~s1,A~s2,A~s3,B~s4,C|the patient \"A\" is repeated, as \"s1\", \"s2\"",
        "s1,s2|sample,patient_id~s1,A~s2,A|the patient \"A\" is repeated",
        "1,2|sample_id,lab_id~1,2~2,1|Say which is the patient id with --id"
      })
  void refuses(String samples, String rows, String message) {
    assertThat(refusal(() -> match(samples, rows))).contains(message);
  }

  @Test
  void theUserSettlesRepeatedSamples() {
    String rows = "sample,patient_id~s1,A~s2,A~s3,B~s4,C";
    assertThat(fates(match("s2,s1,s3", rows, RepeatedSamples.FIRST)))
        .isEqualTo("1,second_sample,2");
    assertThat(fates(match("s2,s1,s3", rows, RepeatedSamples.DROP)))
        .isEqualTo("repeated_patient,repeated_patient,2");
    assertThat(fates(match("s2,s1,s3", rows, RepeatedSamples.REFUSE, "s2")))
        .isEqualTo("excluded_sample,0,2");
    assertThat(fates(match("A,B", "id~A~B~A", RepeatedSamples.DROP)))
        .isEqualTo("repeated_patient,1");
  }

  private PatientMatcher.Matching byMouse(String rows, RepeatedSamples policy) {
    return PatientMatcher.match(
        table("patient_id,mouse~" + rows),
        "m.tsv",
        List.of("a", "b", "c"),
        null,
        new PatientMatcher.Rules(policy, List.of(), OptionalInt.of(1)),
        warnings);
  }

  @Test
  void aNamedColumnSaysWhoseASampleIsWhateverTheIdsAndOtherNamesSuggest() {
    assertThat(fates(byMouse("a,7~b,8~c,7", RepeatedSamples.FIRST))).isEqualTo("0,1,second_sample");
    assertThat(refusal(() -> byMouse("a,7~b,8~c,7", RepeatedSamples.REFUSE)))
        .contains("the patient \"7\" is repeated, as \"a\", \"c\"", "column \"mouse\"");
    assertThat(refusal(() -> byMouse("a,7~b,~c,9", RepeatedSamples.FIRST)))
        .contains("line 3, column \"mouse\": the value is missing", "--exclude-samples");
  }

  @Test
  void warnsUnderEightyPercentOfEitherFile() {
    match("A,B,C,D,E", "id~A~B~C~D~F");
    assertThat(warnings.messages()).isEmpty();
    match("A,B,C,D", "id~A~B~C");
    match("A,B", "id~A~B~C");
    assertThat(warnings.messages())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("ONLY 3 of the 4 patients in m.tsv (75%)"),
            warning -> assertThat(warning).contains("ONLY 2 of the 3 patients in c.csv (66%)"));
  }
}
