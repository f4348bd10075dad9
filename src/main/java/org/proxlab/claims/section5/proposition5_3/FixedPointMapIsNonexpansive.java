package org.proxlab.claims.section5.proposition5_3;

import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.suprema.AffineInstance;
import org.proxlab.linear.Vectors;

/** Under the printed bound on gamma, |I - B| ≤ 1, and a full step brings no two weight vectors further apart. */
@Sharp
@Effort(tries = 120, searchSteps = 30)
final class FixedPointMapIsNonexpansive extends Claim<FixedPointMapIsNonexpansive.Instance> {
    record Instance(AffineInstance data, double share, double[] first, double[] second) {}

    FixedPointMapIsNonexpansive() {
        super("Proposition 5.3, proof");
    }

    @Override
    protected Instance instance(Draw draw) {
        AffineInstance data = AffineInstance.draw(draw);
        int count = data.offsets().length;
        return new Instance(
                data,
                draw.between("gamma, as a share of its bound", 0.01, 0.99),
                draw.vector("c1", count, 1),
                draw.vector("c2", count, 1));
    }

    @Override
    protected Comparison check(Instance at) {
        return withShare(at, at.share);
    }

    private static Comparison withShare(Instance at, double share) {
        AffineInstance data = at.data;
        double gamma = data.gamma(share);
        RealMatrix a = MatrixUtils.createRealMatrix(data.slopes());
        RealMatrix b = a.multiplyTransposed(a).scalarMultiply(gamma * data.tau());
        double norm = Oracles.spectralNorm(MatrixUtils.createRealIdentityMatrix(at.first.length)
                .subtract(b)
                .getData());
        double[] first = at.first.clone();
        double[] second = at.second.clone();
        data.iteration().step(data.x(), data.mu(), gamma, 1, first);
        data.iteration().step(data.x(), data.mu(), gamma, 1, second);
        return Comparison.atMost(norm, 1)
                .and(Comparison.atMost(Vectors.distance(first, second), Vectors.distance(at.first, at.second))
                        .summedFrom(1, gamma * data.costSize()));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("gamma at 2.1 times its bound", at -> withShare(at, 2.1)));
    }
}
