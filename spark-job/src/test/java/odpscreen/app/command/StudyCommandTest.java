package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  @TempDir Path out;

  private CommandRun study(String flags) {
    return CommandRun.of(
        Stream.concat(Stream.of("study", "--out", out), Stream.of(flags.split(" ", -1))).toArray());
  }

  @Test
  void aUsersOwnStudyIsScreenedWithTreatmentDrawnAgain() throws IOException {
    CommandRun run =
        study(
            "--biomarkers ../data-samples/biomarkers.tsv --clinical ../data-samples/clinical.csv --treatment arm --treated drug"
                + " --time pfs_months --event progressed --covariates age --propensity logistic --replicates 2 --knots 20 --rule");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("survival, as observed", "drawn again", "logistic", "Means over 2 replicates");
    assertThat(
            Files.readAllLines(out.resolve("study.tsv")).stream()
                .map(line -> line.split("\t", -1)[0])
                .distinct())
        .containsExactly("method", "odp-p", "odp-n", "calibrated", "t", "s", "confirmed", "bh");
    assertThat(Files.readString(out.resolve("study-rule.tsv")))
        .contains("validated")
        .doesNotContain("gain");
  }

  @ParameterizedTest
  @CsvSource({
    "--treatment arm --biomarkers x.tsv --null-share 1, --null-share shapes a simulated study",
    "--clinical x.csv --biomarkers x.tsv, needs --treatment",
    "--treatment arm --outcome y, --biomarkers PATH",
    "--predictive 5 --null-share 0.9, no --null-share",
    "--predictive 5 --prognostic 5 --biomarkers 19, ten more --biomarkers",
    "--rule-size 5, needs --rule",
    "--hazard-ratio 0.4, --outcome-type survival",
    "--skew 1 --variant-frequency 0.1, leave out --variant-frequency"
  })
  void flagsThatContradictEachOtherAreRefused(String flags, String advice) {
    CommandRun run = study(flags);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
  }
}
