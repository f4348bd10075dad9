package org.proxlab.claims.section3.remark3_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.ScalarInstance;
import org.proxlab.functions.calculus.Translated;

/** The prox of y ↦ g(y + s) is prox_g(y + s) - s. */
final class ShiftedProx extends Claim<ShiftedProx.Instance> {
    record Instance(ScalarInstance unshifted, double shift) {
        double y() {
            return unshifted.x() - shift;
        }
    }

    ShiftedProx() {
        super("Remark 3.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(ScalarInstance.draw(draw, Regulariser.any(draw)), draw.real("s", 4));
    }

    @Override
    protected Comparison check(Instance at) {
        return minimiserIs(at, at.shift);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the shift with the wrong sign", at -> minimiserIs(at, -at.shift)));
    }

    private static Comparison minimiserIs(Instance at, double shift) {
        ScalarInstance base = at.unshifted;
        double formula = new Translated(base.g(), new double[] {-shift}).prox(new double[] {at.y()}, base.mu())[0];
        double reach = Math.abs(at.shift) + base.proxSize();
        double direct = Oracles.prox(y -> base.g().valueAt(y + at.shift), at.y(), base.mu(), reach)
                .point()[0];
        double steepest = Math.abs(base.gradient()) + base.regulariser().kink();
        return Comparison.equal(formula, direct)
                .summedFrom(reach)
                .locatedBySearch(base.valueSize() + steepest * reach, base.convexity());
    }
}
