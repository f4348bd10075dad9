package org.proxlab.claims.dispersion;

import java.util.Arrays;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;
import org.proxlab.solver.Listener;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/** The ways to run Section 7's two algorithms, which differ in how they find the prox. */
public enum Variant {
    /** Algorithm 3 with the iteration of Proposition 5.3, started afresh at each step. */
    THREE_PRINTED("Algorithm 3, printed prox"),
    /** The same with that iteration started from its last weights. */
    THREE_WARM("Algorithm 3, printed prox, warm"),
    /** Algorithm 3 with the library's exact active-set prox. */
    THREE_FAST("Algorithm 3, fast prox"),
    /** Algorithm 4, whose prox has a closed form. */
    FOUR("Algorithm 4");

    private static final Schedule SCHEDULE = new Schedule(1.0 / 3, 0.25);
    private static final double SHORT_STEP = 1e-5;

    /** The paper names no accuracy for the prox. At this duality gap the runs end where the exact prox takes them. */
    private static final double PROX_GAP = 1e-8;

    private final String label;

    /** The last x of a run, its steps and its time. */
    record Run(double[] x, long steps, double seconds) {}

    Variant(String label) {
        this.label = label;
    }

    /** Returns its name in a table. */
    public String label() {
        return label;
    }

    /** Runs from 0 until a step is shorter than 1e-5, which is the paper's rule. */
    Run run(DispersionSetting setting, double lambda, Listener watcher) {
        Problem problem = setting.problem(this == FOUR ? Formulation.COPIES : Formulation.AFFINE, lambda);
        double[] last = new double[problem.dimension()];
        Options options = Options.defaults()
                .withTolerance(0)
                .withListener(watcher)
                .withListener(at -> {
                    boolean moving = at.index() == 1 || Vectors.distance(at.x(), last) >= SHORT_STEP;
                    Vectors.copy(at.x(), last);
                    return moving;
                });
        Result result = new VariableSmoothing(SCHEDULE)
                .solve(new Problem(problem.h(), withOwnProx(problem.g()), problem.v()), options);
        if (result.status() != Status.CANCELLED && !result.converged()) {
            throw new IllegalStateException(label + " ended as " + result.status() + " before a step was short enough");
        }
        return new Run(Arrays.copyOf(result.x(), setting.n()), result.iterations(), result.seconds());
    }

    private ProxFunction withOwnProx(ProxFunction g) {
        if (this == THREE_FAST || !(g instanceof AffineSupremum supremum)) {
            return g;
        }
        ProxFunction iterative = supremum.byFixedPoint(PROX_GAP);
        return this == THREE_WARM ? iterative : new WithoutWarmStart(iterative);
    }

    /** Hides {@code forRun}, through which a prox keeps its warm start. */
    private record WithoutWarmStart(ProxFunction g) implements ProxFunction {
        @Override
        public double value(double[] x) {
            return g.value(x);
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            g.prox(x, mu, out);
        }

        @Override
        public double rho() {
            return g.rho();
        }
    }
}
