package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.proxlab.claims.smoothing.Audit;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.VariableSmoothing;

class AuditSummaryTest {
    private static final Schedule SCHEDULE = new Schedule(1.0 / 3, 1);

    private static Problem towards(double target) {
        return new Problem(new SquaredDistance(new Box(target, target), 1), new L1Norm(0.1), Subspace.whole(1));
    }

    private static Audit auditOfRunTowards(double target) {
        Audit audit = new Audit(towards(5), SCHEDULE);
        new VariableSmoothing(SCHEDULE)
                .solve(towards(target), Options.defaults().withMaxIterations(5).withListener(audit));
        return audit;
    }

    @Test
    void oneRunThatGoesUphillFailsTheWholeAudit() {
        AuditSummary summary = new AuditSummary();
        assertThat(summary.verdict()).contains("nothing was checked");
        summary.add(auditOfRunTowards(5));
        assertThat(summary.held()).isTrue();
        summary.add(auditOfRunTowards(-5));
        summary.add(auditOfRunTowards(5));
        assertThat(summary.held()).isFalse();
        assertThat(summary.table().text()).containsOnlyOnce("descent-step").containsPattern("descent-step .* FAILED");
    }
}
