package org.proxlab.claims.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.check.Draw;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.models.robust.RobustModel;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.solver.Problem;

/** The data of (31): affine costs less sigma |x|², a CVaR set, a ball about 0, and V either all of R^n or zero-sum. */
record RobustSetting(double[][] slopes, double[] offsets, double sigma, double level, double radius, boolean zeroSum) {
    static RobustSetting draw(Draw draw) {
        int n = draw.integer("n", 1, 4);
        int scenarios = draw.integer("N", 1, 5);
        return new RobustSetting(
                draw.matrix("a", scenarios, n, 3),
                draw.vector("b", scenarios, 3),
                draw.between("sigma", 0.1, 3),
                draw.between("CVaR level", 0, 0.9),
                draw.between("r", 0.1, 2),
                draw.flag("zero sum"));
    }

    int n() {
        return slopes[0].length;
    }

    Subspace v() {
        return zeroSum ? Subspace.sumTo(n(), 0) : Subspace.whole(n());
    }

    /** Draws a point of V whose entries reach up to {@code bound}, each decade from 1 up being as likely. */
    double[] point(Draw draw, String name, double bound) {
        double[] x = v().project(draw.vectorBetween(name + " / size", n(), -1, 1));
        Vectors.scale(draw.logBetween("size of " + name, 1, bound), x, x);
        return x;
    }

    RobustModel model(AmbiguitySet ambiguity) {
        return RobustModel.of(slopes, ambiguity, Region.ball(radius, v()))
                .withOffsets(offsets)
                .withSigma(sigma);
    }

    Problem penalised(double lambda) {
        return model(AmbiguitySet.cvar(level)).penalised(lambda);
    }

    /** Returns f_i(x), straight from its formula. */
    double cost(int i, double[] x) {
        double cost = offsets[i];
        for (int j = 0; j < x.length; j++) {
            cost += (slopes[i][j] - sigma * x[j]) * x[j];
        }
        return cost;
    }

    double[] costs(double[] x) {
        return IntStream.range(0, offsets.length).mapToDouble(i -> cost(i, x)).toArray();
    }

    /** Returns d(x, B), without a projection. */
    double distance(double[] x) {
        return Math.max(0, Vectors.norm(x) - radius);
    }

    /** Returns a quadratic that no f_i goes below, and so neither does their worst expectation. */
    RadialMinorant minorant() {
        return new RadialMinorant(
                sigma, Arrays.stream(slopes).mapToDouble(Vectors::norm).max().orElseThrow(), Vectors.maxNorm(offsets));
    }
}
