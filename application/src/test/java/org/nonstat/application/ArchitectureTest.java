package org.nonstat.application;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.patterns.PatternLibrary;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    /** A module may use only those before it. */
    private static final List<String> FLOW = List.of(
            "api",
            "readers",
            "transforms",
            "binning",
            "stationarity",
            "forecast",
            "trajectories",
            "functionals",
            "patterns",
            "changepoints",
            "report",
            "output",
            "workspace",
            "cli",
            "desktop");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPackages(FLOW.stream().map(module -> "org.nonstat." + module).toList());

    private static String[] packages(List<String> modules) {
        return modules.stream().map(module -> "org.nonstat." + module + "..").toArray(String[]::new);
    }

    private static String[] packages(String... modules) {
        return packages(List.of(modules));
    }

    @Test
    void dataFlowsOneWayAndInternalsStayInside() {
        for (int i = 0; i < FLOW.size(); i++) {
            String module = FLOW.get(i);
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(module))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(FLOW.subList(i + 1, FLOW.size())))
                    .check(CLASSES);
            noClasses()
                    .that()
                    .resideOutsideOfPackages(packages(module))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.nonstat." + module + ".internal..")
                    .check(CLASSES);
        }
    }

    @Test
    void theApiNeedsLookupAlone() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("api"))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackages(
                        "java..", "org.nonstat.api", "org.openide.util..", "org.jspecify.."))
                .check(CLASSES);
    }

    @Test
    void onlyTheDesktopTouchesSwingOrThePlatform() {
        DescribedPredicate<JavaClass> lookup = DescribedPredicate.describe(
                "Lookup", type -> type.getName().matches("org\\.openide\\.util\\.(Lookup|lookup\\.).*"));
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("desktop"))
                .should()
                .dependOnClassesThat(
                        JavaClass.Predicates.resideInAnyPackage("javax.swing..", "org.openide..", "org.netbeans..")
                                .and(DescribedPredicate.not(lookup)))
                .check(CLASSES);
    }

    @Test
    void noAlgorithmDraws() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("output", "desktop"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.jfree..")
                .check(CLASSES);
    }

    @Test
    void theFrontEndsKnowNoAnalysis() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("output", "cli", "desktop"))
                .should()
                .dependOnClassesThat(
                        JavaClass.Predicates.resideInAnyPackage(packages(FLOW.subList(1, FLOW.indexOf("output"))))
                                .and(DescribedPredicate.not(JavaClass.Predicates.type(PatternLibrary.class))))
                .check(CLASSES);
    }
}
