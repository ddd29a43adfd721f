package odpscreen.base.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The launcher names the hot loops to the JVM, which silently ignores a name that has changed. */
class CompilerHintsTest {
  private static final String HINT = "-XX:CompileCommand=dontinline,";

  @Test
  void eachNamesAMethodThatExists() throws Exception {
    Process shell =
        new ProcessBuilder(
                "bash",
                "-c",
                "source ../scripts/lib/java.sh; choose_compiler_flags; printf '%s\\n' \"${java_flags[@]}\"")
            .start();
    List<String> hints = shell.inputReader().lines().filter(flag -> flag.startsWith(HINT)).toList();

    assertThat(hints).hasSizeGreaterThan(20);
    for (String hint : hints) {
      String[] classAndMethod = hint.substring(HINT.length()).split("::", -1);
      assertThat(Class.forName(classAndMethod[0]).getDeclaredMethods())
          .as(hint)
          .extracting(Method::getName)
          .anyMatch(name -> name.matches(classAndMethod[1].replace("*", ".*")));
    }
  }
}
