package odpscreen.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Properties;
import odpscreen.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
  private final Properties system = new Properties();

  @Test
  void sparkSubmitWinsOverTheFlagAndTheFlagOverASetting() {
    assertThat(Master.choose(null, system)).isEqualTo(new Master("local[*]", false));
    system.setProperty("spark.master", "local[3]");
    assertThat(Master.choose(null, system).url()).isEqualTo("local[3]");
    assertThat(Master.choose("local[1]", system).url()).isEqualTo("local[1]");
    system.setProperty("spark.submit.deployMode", "client");
    assertThat(Master.choose("local[1]", system)).isEqualTo(new Master("local[3]", true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yarn", "local[0]", "lokal", "spark://host"})
  void aMasterThatCannotWorkIsRefused(String url) {
    assertThatThrownBy(() -> Master.choose(url, system))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spark-submit");
  }
}
