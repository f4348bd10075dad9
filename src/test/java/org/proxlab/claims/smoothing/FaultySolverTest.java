package org.proxlab.claims.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.proxlab.FixedSeed;
import org.proxlab.check.Comparison;
import org.proxlab.check.Outcome;
import org.proxlab.check.Verdict;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.section3.algorithm1.IteratesStayInSubspace;
import org.proxlab.claims.section3.theorem3_1.DescentStep;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Solver;
import org.proxlab.solver.VariableSmoothing;

/** The claims and the audit must go red for a broken solver. Each fault misleads the real solver about its problem. */
class FaultySolverTest {
    enum Fault {
        STEP_OF_THREE_OVER_L(new DescentStep()),
        NO_PROJECTION(new IteratesStayInSubspace()),
        WRONG_PROX(new DescentStep());

        @SuppressWarnings("ImmutableEnumChecker") // A claim keeps no state of its own.
        final RunClaim caughtBy;

        Fault(RunClaim caughtBy) {
            this.caughtBy = caughtBy;
        }

        Solver solver(Schedule schedule) {
            return (problem, options) -> new VariableSmoothing(schedule)
                    .solve(
                            misstate(problem),
                            options.withStart(
                                    problem.v().project(options.start().orElseThrow())));
        }

        private Problem misstate(Problem p) {
            LinearMap a = p.a();
            return switch (this) {
                case STEP_OF_THREE_OVER_L ->
                    new Problem(
                            SmoothFunction.of(p.h()::value, p.h()::gradient, p.h().smoothness() / 3),
                            p.g(),
                            LinearMap.matrixFree(
                                    a.rows(), a.columns(), a::apply, a::applyAdjoint, a.normBound() / Math.sqrt(3)),
                            p.v());
                case NO_PROJECTION -> new Problem(p.h(), p.g(), a, Subspace.whole(p.dimension()));
                case WRONG_PROX -> new Problem(p.h(), new Scaled(p.g(), 0.9), a, p.v());
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void aClaimIsRefuted(Fault fault) {
        RunClaim withFault = new RunClaim(fault.caughtBy.source()) {
            @Override
            public Comparison atStep(RunStep step) {
                return fault.caughtBy.atStep(step);
            }

            @Override
            protected Solver solver(Schedule schedule) {
                return fault.solver(schedule);
            }
        };
        Outcome outcome = withFault.examine(FixedSeed.VALUE);
        assertThat(outcome.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(outcome.counterexample().orElseThrow().comparison().violation())
                .isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void theAuditFails(Fault fault) {
        Audit audit = audit(fault::solver);
        assertThat(audit.held()).isFalse();
        assertThat(audit.checks())
                .filteredOn(check -> !check.held())
                .extracting(Audit.Check::id)
                .contains(fault.caughtBy.id());
    }

    @Test
    void theSoundSolverPassesTheSameAudit() {
        Audit audit = audit(VariableSmoothing::new);
        assertThat(audit.checks()).hasSize(9).allMatch(Audit.Check::held);
    }

    private static Audit audit(Function<Schedule, Solver> solver) {
        Problem problem = new Problem(
                new LeastSquares(LinearMap.identity(3), new double[] {4, -3, 0.2}),
                new Mcp(1, 8),
                Subspace.sumTo(3, 1));
        Schedule schedule = new Schedule(1.0 / 3, 2);
        Audit audit = new Audit(problem, schedule);
        solver.apply(schedule)
                .solve(
                        problem,
                        Options.defaults()
                                .withStart(new double[3])
                                .withMaxIterations(200)
                                .withListener(audit));
        return audit;
    }
}
