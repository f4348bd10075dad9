package org.proxlab.laws;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class LawsArchitectureTest {
    private static final List<String> BOTTOM_UP =
            List.of("operator", "calls", "inputs", "quantities", "findings", "statements", "search", "family");

    private static final JavaClasses INTERNAL = new ClassFileImporter().importPackages("org.proxlab.laws.internal");

    private static String[] packages(int from, int to) {
        return BOTTOM_UP.subList(from, to).stream()
                .map(job -> "org.proxlab.laws.internal." + job)
                .toArray(String[]::new);
    }

    @Test
    void eachJobUsesOnlyThoseBelowIt() {
        classes().should().resideInAnyPackage(packages(0, BOTTOM_UP.size())).check(INTERNAL);
        for (int top = 1; top < BOTTOM_UP.size(); top++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(0, top))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(top, BOTTOM_UP.size()))
                    .check(INTERNAL);
        }
    }
}
