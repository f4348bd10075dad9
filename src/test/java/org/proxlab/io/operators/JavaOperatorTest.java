package org.proxlab.io.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult.Status;

class JavaOperatorTest extends FileCheck {
    @Test
    void aPlainClassWithStaticMethodsAndConstants() throws IOException {
        LawReport report = check("Concave.java", """
                package my.own;
                final class Concave {
                    private static final double RHO = 1;
                    static int dimension = 1;
                    static double tolerance() { return 1e-7; }
                    private Concave(int unused) {}
                    static double value(double[] x) { return -x[0] * x[0] / 2; }
                    static double[] prox(double[] x, double mu) {
                        System.out.println("chatter");
                        if (mu >= 1) throw new IllegalArgumentException("too long");
                        return new double[] {x[0] / (1 - mu)};
                    }
                }
                """);

        report.assertPassed();
        assertThat(report.law("large-steps").status()).isEqualTo(Status.PASSED);
        assertThat(report.law("in-place").status()).isEqualTo(Status.SKIPPED);
        assertThat(report.toString()).contains("of length 1 and", "tolerance of 1e-7", "It began: \"chatter\"");
    }

    @Test
    void aPlainClassWithInstanceMethodsAndAnOutArray() throws IOException {
        LawReport report = check("Orthant.java", """
                public class Orthant {
                    public boolean value(double[] x) { return java.util.Arrays.stream(x).allMatch(t -> t >= 0); }
                    public void prox(double[] x, double mu, double[] out) {
                        for (int i = 0; i < x.length; i++) if (x[i] > 0) out[i] = x[i] + 0 / (3 - i);
                    }
                }
                """);

        assertThat(finding(report, "overwrites-output").message()).contains("leaves entries unwritten");
        assertThat(finding(report, "finite").message()).contains("ArithmeticException: / by zero (Orthant.java:4)");
    }

    @Test
    void aClassThatImplementsAnInterfaceGetsItsLaws() throws IOException {
        LawReport report = check("Halving.java", """
                public record Halving() implements org.proxlab.sets.ConvexSet {
                    public void project(double[] x, double[] out) { java.util.Arrays.setAll(out, i -> x[i] / 2); }
                }
                """);

        assertThat(finding(report, "in-domain").message()).contains("projecting it again moves it");
    }

    @Test
    void aStaticFieldSuppliesAnOperatorWithParameters() throws IOException {
        LawReport report = check("Square.java", """
                import org.proxlab.functions.SeparableFunction;
                record Square(double weight) implements SeparableFunction {
                    static final Square SAMPLE = new Square(3);
                    public double valueAt(double t) { return weight * t * t / 2; }
                    public double proxAt(double t, double mu) { return t / (1 + mu); }
                }
                """);

        assertThat(finding(report, "minimises").message()).startsWith("prox(x = [1], mu = 1) returned [0.5]");
    }

    @Test
    void aFileWithNothingToCheckSaysWhatItNeeds() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check("Empty.java", "class Empty {}"))
                .withMessageContaining("has nothing to check");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check("Box.java", """
                        record Box(double size) implements org.proxlab.sets.ConvexSet {
                            public void project(double[] x, double[] out) {}
                        }
                        """))
                .withMessage("Box needs a constructor without parameters");
    }
}
