package org.proxlab.claims.section6.lasso;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.lasso.ShiftedLoss;
import org.proxlab.linear.Vectors;

/** g(y) = Σ φ(y_i - b_i) on R^m is Lipschitz with the constant 3 √(3m) / 8, so Theorem 3.1 applies to it. */
@Sharp
final class GemanMcclureLipschitz extends Claim<ShiftedLoss> {
    GemanMcclureLipschitz() {
        super("Section 6.2");
    }

    @Override
    protected ShiftedLoss instance(Draw draw) {
        return ShiftedLoss.draw(draw);
    }

    @Override
    protected Comparison check(ShiftedLoss g) {
        int m = g.b().length;
        return hasConstant(g, constant(m))
                .and(Comparison.equal(g.library().lipschitz(m).orElseThrow(), constant(m))
                        .at("the library's constant"));
    }

    private static double constant(int m) {
        return 3 * Math.sqrt(3.0 * m) / 8;
    }

    private static Comparison hasConstant(ShiftedLoss g, double constant) {
        double[] x = g.chord().x();
        double[] y = g.chord().y();
        return Comparison.atMost(Math.abs(g.printed(x) - g.printed(y)), constant * Vectors.distance(x, y))
                .summedFrom(g.size());
    }

    @Override
    protected List<Control<ShiftedLoss>> controls() {
        return List.of(new Control<>("a constant that ignores m", g -> hasConstant(g, constant(1))));
    }
}
