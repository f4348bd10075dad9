package org.proxlab.claims.section6.lasso;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.lasso.ShiftedLoss;

/** g(y) = Σ φ(y_i - b_i) is (1/2)-weakly convex. So the printed 6 is a modulus of g, twelve times too large. */
@Sharp
final class GemanMcclureModulus extends Claim<ShiftedLoss> {
    GemanMcclureModulus() {
        super("Section 6.2");
    }

    @Override
    protected ShiftedLoss instance(Draw draw) {
        return ShiftedLoss.draw(draw);
    }

    @Override
    protected Comparison check(ShiftedLoss g) {
        return Comparison.all(
                g.chord().weaklyConvex(g::printed, 0.5).summedFrom(g.size()),
                Comparison.equal(
                                g.library().value(g.chord().x()),
                                g.printed(g.chord().x()))
                        .at("the library's value"),
                Comparison.equal(g.library().rho(), 0.5).at("the library's modulus"));
    }
}
