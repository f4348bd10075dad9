package org.proxlab.claims.appendix.propositionA_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.proxbounds.BallSetting;
import org.proxlab.claims.internal.fixtures.proxbounds.InequalityChain;
import org.proxlab.claims.internal.fixtures.proxbounds.TestFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Ball;

/** Each inequality in the proof of Proposition A.2. */
final class EnvelopeGradientChain extends Claim<EnvelopeGradientChain.Instance> {
    /** The setting, and a second point within distance 1 of S. */
    record Instance(BallSetting setting, double[] y) {}

    EnvelopeGradientChain() {
        super("Proposition A.2, proof");
    }

    @Override
    protected Instance instance(Draw draw) {
        BallSetting setting = BallSetting.draw(draw);
        double reach = setting.radius() + 1;
        return new Instance(
                setting, draw.given("y", new Ball(reach).project(draw.vector("towards y", setting.x().length, reach))));
    }

    @Override
    protected Comparison check(Instance at) {
        BallSetting setting = at.setting;
        return Comparison.all(
                lipschitzNearS(setting, at.y, setting.radius() + 1),
                shortMove(setting, setting.g().prox(setting.x(), setting.mu())));
    }

    private static Comparison lipschitzNearS(BallSetting at, double[] y, double largestNorm) {
        TestFunction g = at.g();
        double[] x = at.x();
        double distance = Vectors.distance(x, y);
        double change = g.value(x) - g.value(y);
        double quadraticChange = g.rho() * (Vectors.squaredNorm(x) - Vectors.squaredNorm(y)) / 2;
        double convexSlope = g.lipschitzWithin(largestNorm) + g.rho() * largestNorm;
        double normChange = Math.abs(Vectors.norm(x) - Vectors.norm(y));
        return InequalityChain.rises(
                "Lipschitz near S",
                g.termSize(at.radius() + 1),
                Math.abs(change),
                Math.abs(change + quadraticChange) + Math.abs(quadraticChange),
                convexSlope * distance + g.rho() * (Vectors.norm(x) + Vectors.norm(y)) * normChange / 2,
                (convexSlope + g.rho() * largestNorm) * distance);
    }

    private static Comparison shortMove(BallSetting at, double[] prox) {
        TestFunction g = at.g();
        double mu = at.mu();
        double gx = g.value(at.x());
        double move = Vectors.distance(at.x(), prox);
        double slope = Vectors.norm(at.minorant().slope());
        double drop = at.drop(Vectors.norm(at.x()));
        double size = at.minorant().termSize(g, at.radius() + 1);
        return Comparison.all(
                InequalityChain.rises(
                        "the move",
                        size,
                        move * move / (2 * mu),
                        gx - g.value(prox),
                        gx
                                + g.rho() * Vectors.squaredNorm(prox) / 2
                                - at.minorant().at(prox),
                        gx + drop + slope * move,
                        gx + drop + mu * slope * slope + move * move / (4 * mu)),
                InequalityChain.rises(
                        "staying near S",
                        mu * size,
                        move * move,
                        4 * mu * (gx + mu * slope * slope + drop),
                        mu * at.squaredMoveRate(),
                        1));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>(
                        "half the bound on the norms",
                        at -> lipschitzNearS(at.setting, at.y, (at.setting.radius() + 1) / 2)),
                new Control<>(
                        "the prox at three times the step",
                        at -> shortMove(at.setting, at.setting.g().prox(at.setting.x(), 3 * at.setting.mu()))));
    }
}
