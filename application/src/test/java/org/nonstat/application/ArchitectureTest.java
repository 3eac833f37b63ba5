package org.nonstat.application;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Job;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.patterns.PatternLibrary;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    /** A module may use only those before it. */
    private static final List<String> FLOW = List.of(
            "api",
            "readers",
            "transforms",
            "binning",
            "changepoints",
            "stationarity",
            "forecast",
            "trajectories",
            "functionals",
            "patterns",
            "report",
            "output",
            "workspace",
            "cli",
            "desktop",
            "recording",
            "strategy");

    private static final List<String> WINDOWED = FLOW.subList(FLOW.indexOf("desktop"), FLOW.size());
    private static final List<String> COMPUTING = FLOW.subList(1, FLOW.indexOf("output"));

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
        }
        assertThat(dependencies(link -> !moduleOf(link.getOriginClass()).equals(moduleOf(link.getTargetClass()))
                        && link.getTargetClass().getPackageName().matches("org\\.nonstat\\.\\w+\\.internal.*")
                        && !((presents(link.getOriginClass())
                                        || moduleOf(link.getOriginClass()).equals("strategy"))
                                && presents(link.getTargetClass()))))
                .as(
                        "only analyses, and the workbench that replays them, share their options and wording across modules")
                .isEmpty();
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().replaceFirst("^org\\.nonstat\\.(\\w+).*", "$1");
    }

    private static boolean presents(JavaClass type) {
        return type.getPackageName().matches(".*\\.internal\\.analysis(\\..*)?");
    }

    private static boolean computes(JavaClass type) {
        return COMPUTING.contains(moduleOf(type)) && !presents(type);
    }

    /** A released member that breaks the rules stays, deprecated, as a thin delegate. */
    private static boolean isOfADeprecatedMember(Dependency link) {
        return link.getOriginClass().getCodeUnits().stream()
                .anyMatch(unit -> unit.isAnnotatedWith(Deprecated.class)
                        && link.getDescription().contains("<" + unit.getFullName() + "> "));
    }

    private static List<String> dependencies(Predicate<Dependency> chosen) {
        return CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(link -> chosen.test(link) && !isOfADeprecatedMember(link))
                .map(Dependency::getDescription)
                .toList();
    }

    private static boolean isOneOf(JavaClass type, List<Class<?>> types) {
        return types.stream()
                .anyMatch(one -> type.getBaseComponentType()
                        .getName()
                        .replaceFirst("\\$.*", "")
                        .equals(one.getName()));
    }

    @Test
    void enginesKnowNoPresentation() {
        List<Class<?>> presentation = List.of(
                Analysis.class,
                Axis.class,
                Chart.class,
                Figure.class,
                Input.class,
                Job.class,
                Layer.class,
                Result.class,
                Section.class,
                Table.class,
                Variable.class);
        assertThat(dependencies(link -> computes(link.getOriginClass())
                        && (presents(link.getTargetClass()) || isOneOf(link.getTargetClass(), presentation))))
                .isEmpty();
    }

    /** A reader's parameters are options of every command, so a reader names them. */
    @Test
    void enginesNameNoOption() throws IOException {
        List<String> found = new ArrayList<>();
        for (String module : COMPUTING.subList(1, COMPUTING.size())) {
            try (Stream<Path> files = Files.walk(Outside.ROOT.resolve("modules/" + module + "/src/main/java"))) {
                for (Path file : files.filter(one -> one.toString().endsWith(".java")
                                && !one.toString().matches(".*internal.analysis.*"))
                        .toList()) {
                    Files.readAllLines(file).stream()
                            .filter(line -> line.matches(".*\"([^\"]*[ '(])?--[a-z\"].*"))
                            .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
                }
            }
        }
        assertThat(found).isEmpty();
    }

    @Test
    void analysesDoNoMathematics() {
        assertThat(
                        dependencies(
                                link -> presents(link.getOriginClass())
                                        && (link.getTargetClass()
                                                        .getPackageName()
                                                        .startsWith("org.apache.commons.math3")
                                                || link.getDescription()
                                                        .matches(
                                                                ".*calls method <(java.lang.Math.(sqrt|exp|log|pow)|java.util.random.RandomGenerator).*"))))
                .isEmpty();
    }

    @Test
    void noAnalysisRunsAnother() {
        assertThat(
                        dependencies(
                                link -> COMPUTING.contains(moduleOf(link.getOriginClass()))
                                        && link.getDescription()
                                                .matches(
                                                        ".*calls method <org.nonstat.[\\w.]*(Analysis.run|Job.of|Job.onDatasets)\\(.*")))
                .isEmpty();
    }

    @Test
    void noPackagesDependOnEachOther() {
        SlicesRuleDefinition.slices()
                .matching("org.nonstat.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.describe("an engine", ArchitectureTest::computes),
                        // Only deprecated members go this way, as enginesKnowNoPresentation holds.
                        DescribedPredicate.describe("an analysis", ArchitectureTest::presents))
                .check(CLASSES);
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
                .resideOutsideOfPackages(packages(WINDOWED))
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
                .resideOutsideOfPackages(packages("output", "desktop", "recording", "strategy"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.jfree..")
                .check(CLASSES);
    }

    /** They reach the workspace and the windows as a plugin does, and borrow only the desktop's look. */
    @Test
    void theViewerAndTheWorkbenchStandOnTheExtensionPoints() {
        assertThat(dependencies(link -> Set.of("recording", "strategy").contains(moduleOf(link.getOriginClass()))
                        && moduleOf(link.getTargetClass()).equals("desktop")
                        && !link.getTargetClass()
                                .getBaseComponentType()
                                .getName()
                                .matches("org\\.nonstat\\.desktop\\.((spi|ui|plot)\\..*|result\\.TableView)")))
                .isEmpty();
    }

    @Test
    void theDesktopNamesNoAnalysis() throws IOException {
        List<String> ids = Extensions.all(Analysis.class).stream()
                .map(analysis -> '"' + analysis.id() + '"')
                .toList();
        try (Stream<Path> files = Files.walk(Outside.ROOT.resolve("modules/desktop/src/main"))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(java|xml)")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain(ids));
        }
    }

    @Test
    void theFrontEndsKnowNoAnalysis() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("output", "cli", "desktop"))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(packages(COMPUTING))
                        .and(DescribedPredicate.not(JavaClass.Predicates.type(PatternLibrary.class))))
                .check(CLASSES);
    }
}
