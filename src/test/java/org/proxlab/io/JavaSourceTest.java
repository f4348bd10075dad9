package org.proxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSourceTest {
    @TempDir
    Path folder;

    private List<Class<?>> compile(String name, String source) throws IOException {
        return JavaSource.compile(Files.writeString(folder.resolve(name), source));
    }

    @Test
    void loadsTheNamedClassesAgainstTheLibraryAndLeavesNoFile() throws IOException {
        List<Class<?>> classes = compile("Mine.java", """
                \uFEFFpackage some.where;
                public class Another { record Nested() {} }
                class Mine {
                    Object anonymous = new Object() {};
                    public String toString() { return "" + org.proxlab.linear.Vectors.norm(new double[] {3, 4}); }
                }
                """);

        assertThat(classes).extracting(Class::getSimpleName).containsExactly("Mine", "Another", "Nested");
        assertThat(JavaSource.instantiate(classes.get(0))).hasToString("5.0");
        assertThat(folder.toFile().list()).containsExactly("Mine.java");
    }

    @Test
    void aCompileErrorNamesItsLine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> compile("Broken.java", "class Broken {\n int x = missing;\n}"))
                .withMessageContainingAll("Broken.java does not compile", "line 2: cannot find symbol", "missing");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JavaSource.compile(folder.resolve("Absent.java")))
                .withMessageEndingWith("Absent.java: there is no such file");
    }

    @Test
    void aClassThatCannotBeMadeSaysWhy() throws IOException {
        List<Class<?>> classes = compile("A.java", """
                record A(double weight) {}
                class B { B() { throw new IllegalStateException("no"); } }
                """);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> JavaSource.instantiate(classes.get(0)))
                .withMessage("A needs a constructor without parameters");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JavaSource.instantiate(classes.get(1)))
                .withMessage("new B() threw java.lang.IllegalStateException: no");
    }
}
