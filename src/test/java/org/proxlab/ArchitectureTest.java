package org.proxlab;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.proxlab.linear.LinearMap;

class ArchitectureTest {
    private static final List<String> BOTTOM_UP = List.of(
            "internal",
            "linear",
            "sets",
            "functions",
            "solver",
            "models",
            "check",
            "laws",
            "prove",
            "claims",
            "io",
            "prepare",
            "report",
            "cli");

    /** The internal packages that may be used from outside their parent, and by whom, as in a qualified export. */
    private static final Map<String, List<String>> EXPORTS = Map.ofEntries(
            entry("linear.internal", List.of("functions", "solver", "models", "prove")),
            entry("solver.internal", List.of("claims")),
            entry("check.internal", List.of("laws", "prove", "claims", "report", "cli")),
            entry("laws.internal.family", List.of("io.operators", "report", "cli")),
            entry("laws.internal.findings", List.of("report")),
            entry("laws.internal.operator", List.of("io.operators")),
            entry("prove.internal.result", List.of("claims", "report", "cli")),
            entry("claims.internal", List.of("report", "cli")),
            entry("io.internal", List.of("prepare", "cli")),
            entry("io.operators.internal", List.of("cli")),
            entry("report.internal", List.of("cli")));

    static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(LinearMap.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.proxlab." + layer + "..").toArray(String[]::new);
    }

    @Test
    void packagesDependDownwardsOnly() {
        classes().should().resideInAnyPackage(packages(BOTTOM_UP)).check(SOURCE);
        for (int top = 1; top < BOTTOM_UP.size(); top++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(BOTTOM_UP.subList(0, top)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(BOTTOM_UP.subList(top, BOTTOM_UP.size())))
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void internalPackagesAreUsedOnlyFromTheirParent() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> !mayUse(
                                use.getOriginClass().getPackageName(),
                                use.getTargetClass().getBaseComponentType().getPackageName()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static boolean mayUse(String user, String used) {
        int marker = (used + ".").lastIndexOf(".internal.");
        if (marker < 0 || !isWithin(used, "org.proxlab") || isWithin(user, used.substring(0, marker))) {
            return true;
        }
        return EXPORTS.entrySet().stream()
                .filter(export -> isWithin(used, "org.proxlab." + export.getKey()))
                .flatMap(export -> export.getValue().stream())
                .anyMatch(friend -> isWithin(user, "org.proxlab." + friend));
    }

    private static boolean isWithin(String name, String parent) {
        return (name + ".").startsWith(parent + ".");
    }

    @Test
    void theProverDoesNotDependOnItsFacade() {
        noClasses()
                .that()
                .resideInAPackage("org.proxlab.prove.internal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.proxlab.prove.(Theorem|Conclusion)")
                .check(SOURCE);
    }

    @Test
    void solvingNeedsOnlyHipparchus() {
        String[] solving = packages(BOTTOM_UP.subList(0, BOTTOM_UP.indexOf("models") + 1));
        DescribedPredicate<JavaClass> solves =
                resideInAnyPackage(solving).and(resideOutsideOfPackage("org.proxlab.internal.json"));
        classes()
                .that(solves)
                .should()
                .onlyDependOnClassesThat(solves.or(resideInAnyPackage("java..", "org.hipparchus..", "org.jspecify..")))
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }
}
