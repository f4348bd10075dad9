package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.function.Predicate;
import org.proxlab.internal.CvarMixture;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.models.robust.PrimalDual.Dual;
import org.proxlab.models.robust.internal.ConeConstraint;
import org.proxlab.sets.Box;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/**
 * One run of the interior-point method on a convex problem. Its steps do not depend on the units of the unknowns, and
 * with 32 digits it can go on until the {@link RobustCertificate} of the rounded iterate shows only rounding error.
 */
final class InteriorPointRun implements Iterate {
    static final String NAME = "interior-point";

    /** A step gains up to two digits, and data of the largest size allowed need about 50. */
    private static final int MOST_STEPS = 200;

    /** Once the certificate holds, the run ends after this many steps that do not improve it. */
    private static final int IDLE_STEPS = 12;

    /** Once it shows only rounding error, this many more steps settle the unknowns that barely affect the objective. */
    private static final int FINAL_STEPS = 3;

    /** The method stalls if it starts from multipliers far below the optimal ones, which thin feasible sets make large. */
    private static final double[] RESTART_SCALES = {1e7, 1e14, 1e21};

    /** Terms of up to this multiple of their sum lose few digits. */
    private static final double CANCELLATION = 1e3;

    private final RobustProblem problem;
    private final CvarMixture mixture;
    private final double largestTerm;
    private ConicForm form;
    private DoubleDouble[] x;
    private long index = 1;
    private PrimalDual best;
    private RobustCertificate bestCertificate;

    private InteriorPointRun(RobustProblem problem, CvarMixture mixture, double largestTerm) {
        this.largestTerm = largestTerm;
        this.problem = problem;
        this.mixture = mixture;
        form = new ConicForm(problem, mixture, 1, largestTerm);
        x = form.x();
        best = rounded(x);
        bestCertificate = RobustCertificate.of(problem, best);
    }

    /**
     * Where many points are optimal the method ends in their middle, which in a wide region is far out. If the terms of
     * the costs cancel there, and rounding spoils the objective, a second run looks for an optimum with smaller terms.
     */
    static PrimalDual solve(RobustProblem problem, CvarMixture mixture, RunSequence runs) {
        PrimalDual first = new InteriorPointRun(problem, mixture, Double.POSITIVE_INFINITY).solve(runs::proceed);
        double nearZero =
                problem.columns().leastRange() * Vectors.norm(problem.feasible().member());
        double largestTerm =
                CANCELLATION * (Math.abs(problem.objective(first.x())) + Vectors.maxNorm(problem.offsets()) + nearZero);
        if (!(runs.mayGoOn()
                && largestTerm > 0
                && RobustCertificate.absoluteDot(problem.columns().sizes(), first.x()) > CANCELLATION * largestTerm)) {
            return first;
        }
        PrimalDual second = new InteriorPointRun(problem, mixture, largestTerm).solve(runs::proceed);
        return RobustCertificate.of(problem, second).holds(0) ? second : first;
    }

    /** Returns the best iterate. The run stops early if {@code proceed} returns false. */
    private PrimalDual solve(Predicate<Iterate> proceed) {
        boolean mayGoOn = proceed.test(this) && iterate(proceed);
        for (int k = 0;
                k < RESTART_SCALES.length
                        && mayGoOn
                        && !(bestCertificate.holds(0) && bestCertificate.isFeasibleToRounding());
                k++) {
            form = new ConicForm(problem, mixture, RESTART_SCALES[k], largestTerm);
            x = form.x();
            mayGoOn = iterate(proceed);
        }
        return bestCertificate.violation() <= FeasibleSet.TOLERANCE ? best : madeFeasible(best);
    }

    /** Steps until the method stalls or has nothing more to gain, and returns false if it was told to stop. */
    private boolean iterate(Predicate<Iterate> proceed) {
        int idle = 0;
        for (int k = 0;
                k < MOST_STEPS
                        && idle < (bestCertificate.errorOverRounding() > 1 ? IDLE_STEPS : FINAL_STEPS)
                        && form.method().step();
                k++) {
            index++;
            DoubleDouble[] before = x;
            x = form.x();
            PrimalDual next = rounded(before);
            RobustCertificate certificate = RobustCertificate.of(problem, next);
            boolean gains = certificate.isMuchBetterThan(bestCertificate);
            idle = gains || !bestCertificate.holds(0) || !bestCertificate.isFeasibleToRounding() ? 0 : idle + 1;
            if (certificate.isAsGoodAs(bestCertificate)) {
                best = next;
                bestCertificate = certificate;
            }
            if (!proceed.test(this)) {
                return false;
            }
        }
        return true;
    }

    private PrimalDual rounded(DoubleDouble[] before) {
        double[] point = new double[x.length];
        Arrays.setAll(point, j -> limit(j, before[j], x[j]));
        Dual dual = form.dual();
        double[] image = problem.columns().map().apply(point);
        Result run = new Result(
                Status.STALLED, point, image, dual.distribution(), Double.NaN, stationarity(), gap(), index - 1, 0);
        return new PrimalDual(point, dual, run, NAME);
    }

    /** Returns the nearest of 0 and the ends of the box that an entry seems to tend to, or else the entry itself. */
    private double limit(int j, DoubleDouble before, DoubleDouble after) {
        Box box = problem.region().bounds() instanceof Box given
                ? given
                : new Box(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double limit = after.high();
        double nearest = Double.POSITIVE_INFINITY;
        for (double value : new double[] {0, box.low(j), box.high(j)}) {
            double distance = Math.abs(after.plus(-value).high());
            if (distance < nearest) {
                nearest = distance;
                limit = ConeConstraint.vanishes(before.plus(-value).high(), distance) ? value : after.high();
            }
        }
        return Math.max(box.low(j), Math.min(box.high(j), limit));
    }

    private PrimalDual madeFeasible(PrimalDual point) {
        Dual dual = point.dual();
        return new PrimalDual(
                problem.feasible().pointNear(point.x()),
                new Dual(problem.ambiguity().project(dual.distribution()), dual.equalities(), dual.inequalities()),
                point.run(),
                NAME);
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public double[] x() {
        return DoubleDouble.nearestDoubles(x);
    }

    @Override
    public double stationarity() {
        return form.method().dualResidual();
    }

    @Override
    public double gap() {
        return form.method().primalResidual();
    }
}
