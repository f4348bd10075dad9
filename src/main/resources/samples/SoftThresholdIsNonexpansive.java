import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.Vectors;

/** True: the prox of the l1 norm brings no two points further apart. */
class SoftThresholdIsNonexpansive extends Claim<SoftThresholdIsNonexpansive.Instance> {
    record Instance(double mu, double[] x, double[] y) {}

    SoftThresholdIsNonexpansive() {
        super("a true example");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, 5);
        return new Instance(draw.logBetween("mu", 0.01, 10), draw.vector("x", n, 10), draw.vector("y", n, 10));
    }

    @Override
    protected Comparison check(Instance at) {
        L1Norm g = new L1Norm(1);
        double after = Vectors.distance(g.prox(at.x, at.mu), g.prox(at.y, at.mu));
        return Comparison.atMost(after, Vectors.distance(at.x, at.y)).summedFrom(Vectors.norm(at.x));
    }
}
