package org.proxlab.claims.regularisers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;

/** As printed, x ↦ Σ φ(⟨a_i, x⟩ - b_i) is 6-weakly convex whatever A is. That fails once |A|² can exceed 12. */
final class RobustFitModulusSix extends Erratum<RobustFit> {
    private static final double PRINTED_MODULUS = 6;

    RobustFitModulusSix() {
        super("Section 6.2", RobustFitModulus.class);
    }

    @Override
    protected RobustFit instance(Draw draw) {
        return RobustFit.draw(draw);
    }

    @Override
    protected Comparison check(RobustFit fit) {
        return fit.hasModulus(PRINTED_MODULUS);
    }

    /** Tests plain convexity of the function plus 6 |x|² / 2. */
    @Override
    protected PreciseComparison confirm(RobustFit fit) {
        Dfp t = PreciseComparison.precise(fit.chord().t());
        Dfp rest = t.negate().add(1);
        Dfp[] x = precise(fit.chord().x());
        Dfp[] y = precise(fit.chord().y());
        Dfp[] between = new Dfp[x.length];
        Arrays.setAll(between, j -> t.multiply(x[j]).add(rest.multiply(y[j])));
        return PreciseComparison.atMost(
                convexified(fit, between), t.multiply(convexified(fit, x)).add(rest.multiply(convexified(fit, y))));
    }

    private static Dfp convexified(RobustFit fit, Dfp[] x) {
        Dfp sum = dot(x, x).multiply(PRINTED_MODULUS / 2);
        for (int i = 0; i < fit.b().length; i++) {
            Dfp square = dot(precise(fit.a()[i]), x).subtract(fit.b()[i]).square();
            sum = sum.add(square.divide(square.add(1)));
        }
        return sum;
    }

    private static Dfp dot(Dfp[] u, Dfp[] v) {
        return IntStream.range(0, u.length)
                .mapToObj(j -> u[j].multiply(v[j]))
                .reduce(Dfp::add)
                .orElseThrow();
    }

    private static Dfp[] precise(double[] vector) {
        return Arrays.stream(vector).mapToObj(PreciseComparison::precise).toArray(Dfp[]::new);
    }
}
