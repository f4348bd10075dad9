package org.proxlab.claims.section6.lasso;

import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.lasso.RegulariserFormulas;
import org.proxlab.functions.penalties.Mcp;

/** The printed MCP, which is the library's, is (1/θ)-weakly convex. */
@Sharp
final class McpModulus extends Claim<McpModulus.Instance> {
    record Instance(Mcp mcp, Chord chord) {
        double printed(double[] x) {
            return RegulariserFormulas.mcp(x[0], mcp.lambda(), mcp.theta());
        }
    }

    McpModulus() {
        super("Section 6.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        Mcp mcp = new Mcp(draw.logBetween("lambda", 1e-3, 1e3), draw.logBetween("theta", 1e-2, 1e2));
        return new Instance(mcp, Chord.draw(draw, 1, 2 * mcp.theta() * mcp.lambda()));
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.all(
                at.chord.weaklyConvex(at::printed, 1 / at.mcp.theta()).summedFrom(at.mcp.lambda() * at.chord.size()),
                Comparison.equal(at.mcp.value(at.chord.x()), at.printed(at.chord.x()))
                        .at("the library's value"),
                Comparison.equal(at.mcp.rho(), 1 / at.mcp.theta()).at("the library's modulus"));
    }
}
