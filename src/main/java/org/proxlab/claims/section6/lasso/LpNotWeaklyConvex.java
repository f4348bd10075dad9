package org.proxlab.claims.section6.lasso;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;

/**
 * For p &lt; 1 no rho is a modulus of Σ |x_i|^p or of its p-th root: on a short enough chord from (s, 0) to (0, s) each
 * rises twice as far as rho permits.
 */
@Sharp
final class LpNotWeaklyConvex extends Claim<LpNotWeaklyConvex.Instance> {
    record Instance(double p, boolean root, double rho, Chord chord) {}

    LpNotWeaklyConvex() {
        super("Section 6.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        double p = draw.between("p", 0.05, 0.99);
        boolean root = draw.flag("root");
        double rho = draw.logBetween("rho", 1e-3, 1e12);
        double longest = root
                ? 2 * (Math.pow(2, 1 / p - 1) - 1) / rho
                : Math.pow(2 * (Math.pow(2, 1 - p) - 1) / rho, 1 / (2 - p));
        double s = draw.given("s", longest * draw.between("share", 0.01, 1));
        return new Instance(p, root, rho, new Chord(new double[] {s, 0}, new double[] {0, s}, 0.5));
    }

    @Override
    protected Comparison check(Instance at) {
        ToDoubleFunction<double[]> lp = x -> {
            double sum = Arrays.stream(x).map(t -> Math.pow(Math.abs(t), at.p)).sum();
            return at.root ? Math.pow(sum, 1 / at.p) : sum;
        };
        return Comparison.atMost(2 * at.chord.permittedRise(at.rho), at.chord.rise(lp))
                .summedFrom(lp.applyAsDouble(at.chord.x()));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("p = 1", at -> check(new Instance(1, at.root, at.rho, at.chord))));
    }
}
