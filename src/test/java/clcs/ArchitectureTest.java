package clcs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import clcs.solver.control.Meter;
import clcs.solver.engine.Incumbent;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("clcs");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("clcs.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theSolverNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("clcs.solver..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("clcs.solver..", "java..", "jdk.incubator.vector", "org.jspecify..", "")
        .check(SOURCE);
  }

  @Test
  void onlyTheSolverUsesItsEngines() {
    noClasses()
        .that()
        .resideOutsideOfPackage("clcs.solver..")
        .or()
        .haveNameMatching("clcs\\.solver\\.(WitnessChecker|AlignmentChecker|Occurrences).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("clcs.solver.*..")
        .check(SOURCE);
  }

  @Test
  void whatProvesDoesNotDependOnWhatOnlyFinds() {
    noClasses()
        .that()
        .resideInAPackage("clcs.solver.proof")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("clcs.solver.prices", "clcs.solver.search")
        .check(SOURCE);
  }

  @Test
  void whatOnlyFindsClaimsNoBound() {
    noClasses()
        .that()
        .resideInAPackage("clcs.solver.prices")
        .should()
        .callMethod(Incumbent.class, "atMost", int.class)
        .orShould()
        .callMethod(Meter.class, "atMost", int.class)
        .check(SOURCE);
  }

  @Test
  void onlyTheServerRunsTheEmbeddedDatabase() {
    noClasses()
        .that()
        .resideOutsideOfPackages("clcs.embedded..", "clcs.server..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("clcs.embedded..")
        .check(SOURCE);
  }

  @Test
  void sqlStaysInTheStore() {
    noClasses()
        .that()
        .resideOutsideOfPackages("clcs.store..", "clcs.server..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "jakarta.persistence..", "org.hibernate..")
        .check(SOURCE);
  }
}
