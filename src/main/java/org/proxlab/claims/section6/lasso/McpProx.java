package org.proxlab.claims.section6.lasso;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.lasso.RegulariserFormulas;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;

/** For γ &lt; θ the printed firm threshold, which is the library's, minimises the prox objective of the MCP. */
final class McpProx extends Claim<McpProx.Instance> {
    record Instance(double lambda, double theta, double gamma, double x) {
        double penalty(double y) {
            return RegulariserFormulas.mcp(y, lambda, theta);
        }

        double objective(double y) {
            return penalty(y) + (y - x) * (y - x) / (2 * gamma);
        }

        double firmThreshold() {
            return RegulariserFormulas.firmThreshold(x, gamma, lambda, theta);
        }
    }

    McpProx() {
        super("Section 6.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        double lambda = draw.logBetween("lambda", 1e-3, 1e3);
        double theta = draw.logBetween("theta", 1e-2, 1e2);
        double gamma = draw.given("gamma", theta * draw.between("gamma / theta", 0.001, 0.99));
        double flat = theta * lambda;
        return new Instance(
                lambda, theta, gamma, draw.near("x", flat, 0, gamma * lambda, flat, -gamma * lambda, -flat));
    }

    @Override
    protected Comparison check(Instance at) {
        double library = new Mcp(at.lambda, at.theta).proxAt(at.x, at.gamma);
        return minimises(at.firmThreshold(), at)
                .at("printed")
                .and(minimises(library, at).at("library"));
    }

    private static Comparison minimises(double candidate, Instance at) {
        // The penalty is λ-Lipschitz, so the prox moves x by at most γλ.
        Oracles.Minimum minimum = Oracles.prox(at::penalty, at.x, at.gamma, 2 * at.gamma * at.lambda);
        return Comparison.equal(candidate, minimum.point()[0])
                .summedFrom(at.x, at.gamma * at.lambda)
                .locatedBySearch(minimum.value(), 1 / at.gamma - 1 / at.theta);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>(
                        "the soft threshold", at -> minimises(L1Norm.softThreshold(at.x, at.gamma * at.lambda), at)),
                new Control<>("a step beyond theta", at -> {
                    Instance beyond = new Instance(at.lambda, at.theta, at.theta + at.gamma, at.x);
                    return Comparison.atMost(beyond.objective(beyond.firmThreshold()), beyond.objective(at.x));
                }));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        return Map.of(
                "set to 0", at -> at.x != 0 && Math.abs(at.x) < at.gamma * at.lambda,
                "shrunk", at -> Math.abs(at.x) > at.gamma * at.lambda && Math.abs(at.x) < at.theta * at.lambda,
                "kept", at -> Math.abs(at.x) > at.theta * at.lambda);
    }
}
