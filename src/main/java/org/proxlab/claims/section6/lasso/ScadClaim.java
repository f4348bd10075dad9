package org.proxlab.claims.section6.lasso;

import java.util.List;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.lasso.RegulariserFormulas;
import org.proxlab.functions.penalties.Scad;

/** The printed SCAD, which is the library's, is (1 / (θ - 1))-weakly convex, for θ in some range. */
@Sharp
abstract class ScadClaim extends Claim<ScadClaim.Instance> {
    record Instance(Scad scad, Chord chord) {
        double printed(double[] x) {
            return RegulariserFormulas.scad(x[0], scad.lambda(), scad.theta());
        }

        /** The middle case divides terms of this size by θ - 1 after they have cancelled. */
        double termSize() {
            return Math.pow(scad.theta() * scad.lambda(), 2) / (scad.theta() - 1);
        }
    }

    private final double lowestTheta;
    private final double highestTheta;

    ScadClaim(double lowestTheta, double highestTheta) {
        super("Section 6.2");
        this.lowestTheta = lowestTheta;
        this.highestTheta = highestTheta;
    }

    @Override
    protected final Instance instance(Draw draw) {
        Scad scad = new Scad(draw.logBetween("lambda", 1e-3, 1e3), draw.logBetween("theta", lowestTheta, highestTheta));
        return new Instance(scad, Chord.draw(draw, 1, 2 * scad.theta() * scad.lambda()));
    }

    @Override
    protected final Comparison check(Instance at) {
        double rho = 1 / (at.scad.theta() - 1);
        return Comparison.all(
                at.chord.weaklyConvex(at::printed, rho).summedFrom(at.termSize()),
                Comparison.equal(at.scad.value(at.chord.x()), at.printed(at.chord.x()))
                        .summedFrom(at.termSize())
                        .at("the library's value"),
                Comparison.equal(at.scad.rho(), rho).at("the library's modulus"));
    }

    @Override
    protected final List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the MCP's modulus 1/theta",
                at -> at.chord.weaklyConvex(at::printed, 1 / at.scad.theta()).summedFrom(at.termSize())));
    }

    /** The modulus of SCAD on the printed range θ &gt; 2. */
    static final class ScadModulus extends ScadClaim {
        ScadModulus() {
            super(2, 100);
        }
    }

    /** The modulus of SCAD needs only θ &gt; 1. */
    static final class ScadModulusBelowTwo extends ScadClaim {
        ScadModulusBelowTwo() {
            super(1.01, 2);
        }
    }
}
