import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;

class SquareIsBelowOne extends Claim<Double> {
    SquareIsBelowOne() {
        super("a false example");
    }

    @Override
    protected Double instance(Draw draw) {
        return draw.logBetween("t", 0.1, 10);
    }

    @Override
    protected Comparison check(Double t) {
        return Comparison.atMost(t * t, 1);
    }
}
