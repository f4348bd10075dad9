import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.Vectors;

/** False: the prox of MCP brings no two points further apart. */
class FirmThresholdIsNonexpansive extends Claim<FirmThresholdIsNonexpansive.Instance> {
    record Instance(double mu, double[] x, double[] y) {}

    FirmThresholdIsNonexpansive() {
        super("a false example");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, 5);
        return new Instance(draw.logBetween("mu", 0.01, 2), draw.vector("x", n, 10), draw.vector("y", n, 10));
    }

    @Override
    protected Comparison check(Instance at) {
        Mcp g = new Mcp(1, 3);
        double after = Vectors.distance(g.prox(at.x, at.mu), g.prox(at.y, at.mu));
        return Comparison.atMost(after, Vectors.distance(at.x, at.y)).summedFrom(Vectors.norm(at.x));
    }
}
