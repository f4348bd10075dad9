package org.proxlab.laws;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class LawsArchitectureTest {
    private static final List<String> BOTTOM_UP =
            List.of("operator", "calls", "inputs", "terms", "findings", "statements", "search", "family");

    private static final JavaClasses INTERNAL = new ClassFileImporter().importUrl(internalFolder());

    private static URL internalFolder() {
        URL entryPoint = Objects.requireNonNull(ProxLaws.class.getResource("ProxLaws.class"));
        try {
            return URI.create(entryPoint.toString().replace("ProxLaws.class", "internal/"))
                    .toURL();
        } catch (java.net.MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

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
