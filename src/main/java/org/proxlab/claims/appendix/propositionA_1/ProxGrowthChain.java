package org.proxlab.claims.appendix.propositionA_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.proxbounds.AffineMinorant;
import org.proxlab.claims.internal.fixtures.proxbounds.InequalityChain;
import org.proxlab.claims.internal.fixtures.proxbounds.ProxSetting;
import org.proxlab.linear.Vectors;

/** Each inequality in the proof of Proposition A.1. */
final class ProxGrowthChain extends Claim<ProxSetting> {
    ProxGrowthChain() {
        super("Proposition A.1, proof");
    }

    @Override
    protected ProxSetting instance(Draw draw) {
        return ProxSetting.draw(draw);
    }

    @Override
    protected Comparison check(ProxSetting at) {
        return Comparison.all(towardsMinorant(at), fromMinimality(at, at.g().prox(at.x(), at.mu())));
    }

    /** The steps to (44), taken at x0 and with signs reversed. */
    private static Comparison towardsMinorant(ProxSetting at) {
        AffineMinorant minorant = at.minorant();
        double square = Vectors.squaredNorm(at.x0());
        return InequalityChain.rises(
                "towards (44)",
                at.termSize(),
                -at.g().value(at.x0()),
                minorant.rho() * square / 2 - minorant.at(at.x0()),
                (Vectors.squaredNorm(minorant.slope()) - 2 * minorant.beta()) / 2 + (1 + minorant.rho()) * square / 2,
                minorant.theta() * (1 + square) / 2);
    }

    private static Comparison fromMinimality(ProxSetting at, double[] y) {
        double mu = at.mu();
        double theta = at.minorant().theta();
        double slack = 1 - mu * theta;
        double g0 = at.g().value(at.x0());
        double xx = Vectors.squaredNorm(at.x());
        double yy = Vectors.squaredNorm(y);
        double x0x0 = Vectors.squaredNorm(at.x0());
        double move = Vectors.squaredDistance(y, at.x()) / (2 * mu);
        double floor = -theta * (1 + yy) / 2;
        double ceiling = g0 + x0x0 / mu + xx / (2 * mu);
        double size = at.termSize() + (xx + yy + x0x0) / mu;
        return Comparison.all(
                InequalityChain.rises(
                        "minimality",
                        size,
                        floor + move,
                        at.g().value(y) + move,
                        g0 + Vectors.squaredDistance(at.x0(), at.x()) / (2 * mu)),
                InequalityChain.rises(
                        "expanded",
                        size,
                        floor + yy / (2 * mu) - Vectors.dot(y, at.x()) / mu,
                        g0 + x0x0 / (2 * mu) - Vectors.dot(at.x0(), at.x()) / mu,
                        ceiling),
                InequalityChain.rises(
                        "Young", size, floor + yy / (2 * mu), slack * yy / (4 * mu) + xx / (mu * slack) + ceiling),
                InequalityChain.rises(
                        "rearranged", size, slack * yy / (4 * mu), ceiling + xx / (mu * slack) + theta / 2),
                InequalityChain.rises(
                        "conclusion",
                        mu * size,
                        yy,
                        4 * (mu * g0 + x0x0 + (1 / slack + 0.5) * xx + mu * theta / 2) / slack,
                        at.bound()),
                InequalityChain.rises("coefficients", 1, Math.max(mu, mu * theta) / slack, 1));
    }

    @Override
    protected List<Control<ProxSetting>> controls() {
        return List.of(
                new Control<>("-x in place of the prox", at -> fromMinimality(at, Vectors.scaled(-1, at.x()))),
                new Control<>(
                        "steps up to 1.5 times the limit",
                        at -> check(new ProxSetting(at.g(), at.minorant(), at.x(), at.x0(), 1.5 * at.share()))));
    }
}
