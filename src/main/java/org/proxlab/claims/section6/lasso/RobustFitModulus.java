package org.proxlab.claims.section6.lasso;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.lasso.RobustFit;

/** x ↦ Σ φ(⟨a_i, x⟩ - b_i) is (|A|² / 2)-weakly convex. */
@Sharp
final class RobustFitModulus extends Claim<RobustFit> {
    RobustFitModulus() {
        super("Section 6.2");
    }

    @Override
    protected RobustFit instance(Draw draw) {
        return RobustFit.draw(draw);
    }

    @Override
    protected Comparison check(RobustFit fit) {
        return fit.hasModulus(Math.pow(Oracles.spectralNorm(fit.a()), 2) / 2);
    }

    @Override
    protected List<Control<RobustFit>> controls() {
        return List.of(new Control<>("|A| not squared", fit -> fit.hasModulus(Oracles.spectralNorm(fit.a()) / 2)));
    }
}
