package org.proxlab.claims.section6.dispersion;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.StackedPoint;

/** The projection on V^N acts block by block, and that on the diagonal takes the mean block. */
@Effort(tries = 150)
final class ProductAndDiagonalProjections extends Claim<StackedPoint> {
    ProductAndDiagonalProjections() {
        super("Section 6.3");
    }

    @Override
    protected StackedPoint instance(Draw draw) {
        return StackedPoint.draw(draw);
    }

    @Override
    protected Comparison check(StackedPoint at) {
        return Comparison.all(
                at.isProjection(DispersionFormulas.product(at.constraints()).project(at.x()), at.inKernel())
                        .at("V^N"),
                at.isProjection(DispersionFormulas.diagonal(at.n()).project(at.x()), at.allEqual())
                        .at("D"));
    }

    @Override
    protected List<Control<StackedPoint>> controls() {
        return List.of(new Control<>("the first block for the mean", at -> {
            double[] repeated = new double[at.x().length];
            Arrays.setAll(repeated, j -> at.x()[j % at.n()]);
            return at.isProjection(repeated, at.allEqual());
        }));
    }
}
