package odpscreen;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(OdpScreen.class.getProtectionDomain().getCodeSource().getLocation());

  /** A name with two dots after it stands for its subpackages too, and "." for the root. */
  private static String[] packages(String names) {
    return Arrays.stream(names.strip().split(" +"))
        .map(name -> name.equals(".") ? "odpscreen" : "odpscreen." + name)
        .toArray(String[]::new);
  }

  @ParameterizedTest(name = "{0} may use {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      app..            | base.. error data.. engine.. stats.. simulation.. report.. io.. .
      app.pipeline     | base.. error data.. engine.. stats.. simulation.. report.. io..
      io..             | base.. error data.. engine..
      report..         | base.. error data.. stats..
      simulation..     | base.. error data.. stats.. engine
      stats..          | base.choice base.numeric base.parallel base.progress data.. engine
      engine..         | base.. error data..
      data..           | base.. error
      base..           | error
      error            | error
      stats.kernel     | base.numeric
      stats.model      | base.. data.. stats.kernel
      stats.test       | base.. data.. stats.kernel stats.model
      stats.fdr        | base.. data.. engine stats.test
      stats.scan       | base.. data.. engine stats.kernel stats.model stats.test stats.fdr
      stats.propensity | base.. data.. engine stats.model
      stats.components | base.. data.. engine stats.model stats.test
      stats.geneset    | base.. data.. engine stats.model stats.scan
      stats.joint      | base.. data.. engine stats.model
      stats.rule       | base.. data.. engine stats.kernel stats.model stats.test stats.fdr stats.joint
      stats.meta       | base.. data.. stats.test stats.fdr
      report.plot      | base.. data.. stats..
      report.check     | base.. error data.. stats.. report.outcome
      report.outcome   | base..
      data.patient     | base..
      data.tile        | base.. error data.patient
      base.numeric     | base.numeric
      io.storage       | base.. error engine..
      io.text          | base.. error data.. engine.. io.storage
      io.clinical      | base.. error data.. io.text
      io.write         | base.. error data.. engine..
      """)
  void eachPackageUsesOnlyThoseBelowIt(String user, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(user))
        .should()
        .dependOnClassesThat(
            resideInAPackage("odpscreen..")
                .and(resideOutsideOfPackages(packages(user + " " + allowed))))
        .check(SOURCE);
  }

  @Test
  void thereAreEightPackagesBesideTheReleasedOnes() {
    assertThat(SOURCE.getPackage("odpscreen").getSubpackages())
        .extracting(one -> one.getRelativeName())
        .containsExactlyInAnyOrder(
            "app",
            "io",
            "report",
            "simulation",
            "stats",
            "engine",
            "data",
            "base",
            "ml",
            "error",
            "cli",
            "options");
  }

  @Test
  void eachPackageSaysWhatItIsFor() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("src/main/java/odpscreen"))) {
      assertThat(paths.filter(Files::isDirectory))
          .hasSizeGreaterThan(8)
          .allSatisfy(
              folder ->
                  assertThat(folder.resolve("package-info.java")).content().startsWith("/**"));
    }
  }

  @Test
  void packagesHaveNoCycle() {
    slices().matching("(**)").should().beFreeOfCycles().check(SOURCE);
  }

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

  @Test
  void theCoreOfTheReadersKnowsNoFormat() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("io.format io.storage io.text io.table io.match"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("io.format.*.. io.sas io.xlsx io.open io.inspect"))
        .check(SOURCE);
  }

  @Test
  void sparkStaysInTheEngineAndWhereThereAreDataFrames() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(". ml app.. engine.spark io.format.frame io.write"))
        .and()
        .haveNameNotMatching(".*\\.InputSpec(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandsAndIoKnowOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("base.. data.. stats.. simulation.. report.. engine"))
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.apache.hadoop..", "java.nio.file.."))
        .check(SOURCE);
  }

  /**
   * Only the family and its words differ by kind. The others that may name one choose it: as a
   * default, from the flags given, or for a model of the treatment.
   */
  @Test
  void onlyTheFamilyAsksWhichKindOfOutcomeThereIs() {
    assertThat(
            SOURCE.get(OutcomeType.class).getEnumConstants().stream()
                .flatMap(
                    constant ->
                        SOURCE
                            .get(OutcomeType.class)
                            .getField(constant.name())
                            .getAccessesToSelf()
                            .stream())
                .map(access -> access.getOriginOwner().getName().replaceAll(".*\\.|\\$.*", ""))
                .distinct())
        .containsExactlyInAnyOrder(
            "OutcomeType",
            "Measure",
            "OutcomeFamily",
            "OutcomeWords",
            "CohortOptions",
            "Counts",
            "OutcomeReader",
            "SimulationOptions",
            "RuleCommand",
            "PropensityFit");
  }
}
