package org.stringattractors;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "org.stringattractors";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "problem, ''",
    "spi, problem",
    "internal.support, ''",
    "internal.process, ''",
    "internal.tuning, ''",
    "internal.index, problem internal.support internal.tuning",
    "internal.verify, problem internal.support internal.index..",
    "internal.cover, problem spi internal.support internal.tuning",
    "internal.reduction, problem spi internal.support internal.tuning internal.index.. internal.cover..",
    "internal.exact, problem spi internal.support internal.tuning internal.index.. internal.verify internal.cover.. internal.reduction..",
    "internal.heuristic, problem internal.support internal.tuning internal.index internal.reduction..",
    "internal.smallest, problem internal.support internal.index internal.reduction.. internal.heuristic internal.compress internal.cover.sat internal.backend.sat4j",
    "internal.io, problem internal.support",
    "internal.format, problem internal.support internal.io",
    "internal.bench.run, problem internal.support internal.process internal.io internal.format",
    "internal.bench.report, problem internal.io internal.format internal.format.chart internal.bench.run",
    "internal.cli.option, . problem spi internal.support internal.io internal.format.. internal.cli",
    "internal.tree, problem internal.support internal.audit internal.index internal.verify internal.exact..",
    "internal.profile, problem spi internal.support internal.index internal.verify internal.reduction.. internal.exact..",
    "internal.graph, problem internal.support internal.verify internal.cover.matrix internal.exact.listed",
    "internal.cli, . problem spi internal.support internal.io internal.format.. internal.process internal.bench..",
  })
  void dataFlowsOneWay(String layer, String below) {
    assertUsesOnly(layer, below);
  }

  @Test
  void setCoverKnowsNoStrings() {
    noClasses()
        .that()
        .resideInAPackage("..internal.cover..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.problem\\.(?!InputException$).*")
        .check(MAIN);
  }

  @Test
  void theDriverKnowsNoKindOfInput() {
    noClasses()
        .that()
        .resideInAnyPackage("..exact.rounds", "..exact.run")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..exact.text", "..exact.listed", "..exact.sets", "..exact.rows", "..exact.dense")
        .check(MAIN);
  }

  @Test
  void theCheckerUsesNoSolverCode() {
    assertUsesOnly(
        "internal.certificate.check", "problem internal.support internal.audit internal.index");
    assertUsesOnly("internal.audit", "problem internal.support internal.index");
    assertTakesOfTheIndexOnly("..certificate.check", "TextHash");
    assertTakesOfTheIndexOnly("..internal.audit", "TextIndex|PathOrder");
  }

  private static void assertTakesOfTheIndexOnly(String user, String classes) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.internal\\.index\\.(?!(" + classes + ")$).*")
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools.., ..backend.ortools.child",
    "org.sat4j.., ..backend.sat4j",
    "org.apache.commons.., ..internal.io",
    "org.tukaani.., ..internal.io",
    "com.github.luben.., ..internal.io",
    "picocli.., ..internal.cli.."
  })
  void aLibraryStaysInItsPackage(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  private static void assertUsesOnly(String layer, String below) {
    List<String> allowed =
        new ArrayList<>(
            List.of(
                "java..",
                "javax.xml..",
                "org.xml.sax..",
                "org.apache.commons..",
                "org.tukaani..",
                "com.github.luben..",
                "com.sun.management",
                "org.jspecify..",
                "it.unimi..",
                "com.fasterxml..",
                "picocli..",
                "",
                ROOT + "." + layer + ".."));
    for (String name : below.split(" ")) {
      if (!name.isEmpty()) {
        allowed.add(name.equals(".") ? ROOT : ROOT + "." + name);
      }
    }
    classes()
        .that()
        .resideInAPackage(ROOT + "." + layer + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(MAIN);
  }
}
