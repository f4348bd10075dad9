package org.proxlab.laws.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.suprema.FixedPointProx;
import org.proxlab.sets.ConvexSet;

/** No operator escapes the laws or the manual. */
class CatalogueTest {
    /** Its tolerance is an absolute duality gap, which cannot serve inputs of every size. Claims cover it instead. */
    private static final Class<?> FOR_STUDY_ONLY = FixedPointProx.class;

    private static final List<Class<?>> PUBLIC_OPERATORS = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .importPackages(
                            "org.proxlab.sets", "org.proxlab.functions", "org.proxlab.solver", "org.proxlab.models")
                    .stream()
                    .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(type -> ProxFunction.class.isAssignableFrom(type) || ConvexSet.class.isAssignableFrom(type))
                    .toList();

    private static String manual() throws IOException {
        return Files.readString(Path.of("docs", "operators.md"));
    }

    private static Stream<Object> drawn(Entry entry) {
        return LongStream.range(0, 3)
                .mapToObj(entry::draw)
                .flatMap(g ->
                        g instanceof Indicator indicator ? Stream.of(g, unwrapped(indicator.set())) : Stream.of(g));
    }

    private static ConvexSet unwrapped(ConvexSet set) {
        return set instanceof Catalogue.FixedLength fixed ? fixed.set() : set;
    }

    @Test
    void everyPublicOperatorIsInTheCatalogue() {
        List<Object> drawn =
                Catalogue.entries().stream().flatMap(CatalogueTest::drawn).toList();
        assertThat(PUBLIC_OPERATORS).hasSizeGreaterThan(35);
        assertThat(PUBLIC_OPERATORS.stream().filter(type -> drawn.stream().noneMatch(type::isInstance)))
                .containsExactly(FOR_STUDY_ONLY);
    }

    @Test
    void everyPublicOperatorIsInTheManual() throws IOException {
        String manual = manual();
        assertThat(PUBLIC_OPERATORS.stream().map(Class::getSimpleName))
                .allMatch(name -> Stream.of("`", "(", ".").anyMatch(end -> manual.contains("`" + name + end)));
    }

    @Test
    void theManualListsExactlyTheNames() throws IOException {
        assertThat(manual().lines().filter(line -> line.startsWith("| `")).map(line -> line.split("`", 3)[1]))
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(
                        Catalogue.entries().stream().map(Entry::name).toList());
    }

    @Test
    void anUnknownNameGetsTheList() {
        assertThat(Catalogue.named("Huber").draw(1)).isInstanceOf(Huber.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Catalogue.named("hubert"))
                .withMessageContainingAll("'hubert'", "l1, weighted-l1", "huber");
    }

    @Test
    void theSeedDecidesTheParameters() {
        Entry entry = Catalogue.named("mcp");
        assertThat(entry.draw(1)).isEqualTo(entry.draw(1)).isNotEqualTo(entry.draw(2));
    }
}
