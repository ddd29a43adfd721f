package odpscreen;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(OdpScreen.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void noTwoClassesShareAName() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        SOURCE.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !seen.add(name))
            .toList());
  }

  @Test
  void eachLibrarysInternalsAreUsedInOneFile() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.SqlValues(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark.sql.catalyst..")
        .check(SOURCE);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.WideParquet(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.parquet..impl..", "org.apache.parquet..example..")
        .check(SOURCE);
  }
}
