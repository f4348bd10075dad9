package org.proxlab.claims.regularisers;

import java.util.Arrays;
import org.proxlab.check.Chord;
import org.proxlab.check.Draw;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.linear.Vectors;

/** The outer function g(y) = Σ φ(y_i - b_i) of Section 6.2, with a chord to test it on. */
record ShiftedLoss(double[] b, Chord chord) {
    static ShiftedLoss draw(Draw draw) {
        int m = draw.integer("m", 1, 4);
        return new ShiftedLoss(draw.vector("b", m, 2), Chord.draw(draw, m, 2));
    }

    double printed(double[] y) {
        return Arrays.stream(Vectors.minus(y, b)).map(RegulariserFormulas::phi).sum();
    }

    ProxFunction library() {
        return new Translated(new GemanMcClure(1), b);
    }

    double size() {
        return chord.size() + Vectors.norm(b);
    }
}
