package org.proxlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.proxlab.linear.LinearMap;

class ArchitectureTest {
    private static final List<String> BOTTOM_UP = List.of(
            "linear", "sets", "functions", "solver", "models", "check", "laws", "claims", "io", "report", "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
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
                    .check(SOURCE);
        }
    }

    @Test
    void solvingNeedsOnlyHipparchus() {
        String[] solving = packages(BOTTOM_UP.subList(0, BOTTOM_UP.indexOf("models") + 1));
        Stream<String> outside = Stream.of("java..", "org.hipparchus..", "org.jspecify..");
        classes()
                .that()
                .resideInAnyPackage(solving)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(Stream.of(solving), outside).toArray(String[]::new))
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }
}
