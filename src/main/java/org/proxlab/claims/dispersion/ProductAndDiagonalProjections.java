package org.proxlab.claims.dispersion;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;

/** The projection on V^N acts block by block, and that on the diagonal takes the mean block. */
final class ProductAndDiagonalProjections extends Claim<Blocks> {
    ProductAndDiagonalProjections() {
        super("Section 6.3");
    }

    @Override
    protected Blocks instance(Draw draw) {
        return Blocks.draw(draw);
    }

    @Override
    protected Comparison check(Blocks at) {
        return Comparison.all(
                at.isProjection(Printed.product(at.constraints()).project(at.x()), at.inKernel())
                        .at("V^N"),
                at.isProjection(Printed.diagonal(at.n()).project(at.x()), at.allEqual())
                        .at("D"));
    }

    @Override
    protected List<Control<Blocks>> controls() {
        return List.of(new Control<>("the first block for the mean", at -> {
            double[] repeated = new double[at.x().length];
            Arrays.setAll(repeated, j -> at.x()[j % at.n()]);
            return at.isProjection(repeated, at.allEqual());
        }));
    }

    @Override
    protected int tries() {
        return 150;
    }
}
