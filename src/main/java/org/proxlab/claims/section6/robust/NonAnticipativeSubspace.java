package org.proxlab.claims.section6.robust;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.robust.PlanSetting;
import org.proxlab.linear.Vectors;

/** The non-anticipative plans of (32) form a subspace, and averaging over the nodes of the tree projects on it. */
@Effort(tries = 100, searchSteps = 100)
final class NonAnticipativeSubspace extends Claim<NonAnticipativeSubspace.Instance> {
    record Instance(PlanSetting plan, double[] y) {}

    NonAnticipativeSubspace() {
        super("Section 6.1, (32)");
    }

    @Override
    protected Instance instance(Draw draw) {
        PlanSetting plan = PlanSetting.draw(draw, 10);
        return new Instance(plan, draw.vector("y", plan.x().length, 5));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at.plan.shared());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("no equations for the root", at -> compare(at, 0)));
    }

    /** Writes out one equation for each unknown that two scenarios must share. */
    private static Comparison compare(Instance at, int shared) {
        int n = at.plan.width();
        int[] nodes = at.plan.nodes();
        List<double[]> rows = new ArrayList<>(List.of(new double[at.y.length]));
        for (int first = 0; first < at.y.length; first++) {
            for (int second = first + n; second < at.y.length; second += n) {
                if (first % n < shared || nodes[first / n] == nodes[second / n]) {
                    double[] row = new double[at.y.length];
                    row[first] = 1;
                    row[second] = -1;
                    rows.add(row);
                }
            }
        }
        double[] nearest = Oracles.nearestSolution(rows.toArray(double[][]::new), new double[rows.size()], at.y);
        return Comparison.equal(at.plan.tree().nonAnticipative().project(at.y), nearest)
                .summedFrom(rows.size() * Vectors.norm(at.y));
    }
}
