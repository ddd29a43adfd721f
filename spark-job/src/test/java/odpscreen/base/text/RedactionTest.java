package odpscreen.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s3a://KEY:secret@bucket/x | s3a://***@bucket/x",
        "s3a://KEY:se/cr+et@bucket/x | s3a://***@bucket/x",
        "s3a://KEY:/secret@bucket/x | s3a://***@bucket/x",
        "ftp://ann:p@ss@host/x and ftp://bo:1234@host | ftp://***@host/x and ftp://***@host",
        "ftp://ann@uni.edu:secret@host/x | ftp://***@host/x",
        "https://host/x?sv=1&sig=abc%3D&se=2 | https://host/x?sv=1&sig=***&se=2",
        "https://host/x?X-Amz-Credential=a&X-Amz-Signature=b | https://host/x?X-Amz-Credential=***&X-Amz-Signature=***",
        "--conf spark.hadoop.fs.s3a.secret.key=abc next | --conf spark.hadoop.fs.s3a.secret.key=*** next",
        "fs.azure.account.key.lab.dfs.example=abc | fs.azure.account.key.lab.dfs.example=***"
      })
  void masksCredentials(String text, String masked) {
    assertThat(Redaction.of(text)).isEqualTo(masked);
    assertThat(Redaction.of(masked)).isEqualTo(masked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hdfs://namenode:8020/user/ann@lab/x.tsv",
        "hdfs://[::1]:8020/a@b",
        "abfss://container@account.dfs.example/x",
        "spark://CoarseGrainedScheduler@host:7077",
        "file:///data/a:b@c",
        "s3a://bucket/signature=immune/x",
        "stage=II"
      })
  void leavesTheRestAlone(String text) {
    assertThat(Redaction.of(text)).isEqualTo(text);
  }
}
