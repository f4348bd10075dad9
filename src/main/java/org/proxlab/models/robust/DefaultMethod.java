package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Options;

/**
 * The default method. It solves the convex relaxation, which for sigma = 0 is the problem itself. Otherwise it descends
 * from many starts, until one of them meets the relaxation's bound.
 */
final class DefaultMethod {
    /** The shortest jump from the best point so far, as a share of the region's radius. */
    private static final double SHORTEST_JUMP = 0.01;

    private static final int MOST_STEPS_A_START = 20_000;
    private static final int MOST_LINEARISATIONS = 100;

    /** A run of the method of multipliers that ends with a larger relative gap shows the data to be badly scaled. */
    private static final double ROUGH = 1e-4;

    /** A descent by linearisations counts as this many starts, since it takes about that much longer. */
    private static final int LINEARISED_COST = 8;

    private final RobustProblem problem;
    private final SplitForm form;
    private final RunSequence runs;
    private final ConvexMethod convex;
    private final Random random;
    private boolean badlyScaled;

    DefaultMethod(RobustProblem problem, long seed, Options options) {
        this.problem = problem;
        form = new SplitForm(problem);
        runs = new RunSequence(options);
        convex = new ConvexMethod(runs);
        random = new Random(seed);
    }

    RobustDecision run(double[] start, int starts) {
        PrimalDual best = convex.solve(problem.relaxed(), start);
        Assessment assessment = new Assessment(problem, best, runs.tolerance());
        if (problem.sigma() > 0 && runs.mayGoOn() && !assessment.isOptimal(best)) {
            best = descend(best.x());
            for (int k = 1;
                    k < starts && runs.mayGoOn() && !assessment.isOptimal(best);
                    k += badlyScaled ? LINEARISED_COST : 1) {
                PrimalDual next = descend(k == 1 ? start : 2 * k < starts ? extreme() : near(best.x()));
                best = problem.objective(next.x()) < problem.objective(best.x()) ? next : best;
            }
            if (runs.mayGoOn() && (ConvexMethod.isSmall(problem) || !assessment.isCritical(best))) {
                best = byLinearising(best.x());
            }
        }
        String method = problem.sigma() > 0 ? "multistart" : best.method();
        return assessment.decision(
                new PrimalDual(best.x(), best.dual(), runs.summary(best.run()), method), Optional.empty());
    }

    private PrimalDual descend(double[] start) {
        if (!badlyScaled) {
            PrimalDual end = form.read(
                    runs.byMultipliers(form.problem(), start, runs.tolerance(), MOST_STEPS_A_START),
                    ConvexMethod.MULTIPLIERS);
            RobustCertificate certificate = RobustCertificate.of(problem.linearisedAt(end.x()), end);
            badlyScaled = ConvexMethod.isModerate(problem)
                    && runs.mayGoOn()
                    && Math.abs(certificate.gap()) > certificate.allowedGap(ROUGH);
            if (!badlyScaled) {
                return end;
            }
        }
        return byLinearising(start);
    }

    /** The convex-concave procedure: each linearisation lies above the objective, so solving it descends. */
    private PrimalDual byLinearising(double[] start) {
        PrimalDual point = convex.solvePrecisely(problem.linearisedAt(start), start);
        for (int k = 1; k < MOST_LINEARISATIONS && runs.mayGoOn(); k++) {
            RobustProblem linearised = problem.linearisedAt(point.x());
            if (RobustCertificate.of(linearised, point).holds(runs.tolerance())) {
                break;
            }
            PrimalDual next = convex.solvePrecisely(linearised, point.x());
            if (!(problem.objective(next.x()) < problem.objective(point.x()))) {
                return point.withDual(next.dual());
            }
            point = next;
        }
        return problem.objective(point.x()) <= problem.objective(start) || runs.mayGoOn()
                ? point
                : new PrimalDual(problem.feasible().pointNear(start), point.dual(), point.run(), point.method());
    }

    /** The concave term favours the extreme points of the region. */
    private double[] extreme() {
        return problem.region().maximiser(direction());
    }

    /** With many scenarios the local minimisers come in clusters, so half of the starts look round the best one. */
    private double[] near(double[] best) {
        double[] direction = direction();
        double jump = problem.region().radius() * Math.pow(SHORTEST_JUMP, random.nextDouble());
        return problem.region().project(Vectors.combine(1, best, jump / Vectors.norm(direction), direction));
    }

    private double[] direction() {
        double[] direction = new double[problem.unknowns()];
        Arrays.setAll(direction, j -> random.nextGaussian());
        return direction;
    }
}
