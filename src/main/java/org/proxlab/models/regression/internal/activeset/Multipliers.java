package org.proxlab.models.regression.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.DualPoint;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.Model;

/**
 * The multipliers at the end of a solve, for the certificate. They can be refined by Newton steps that move them alone,
 * which takes the gradient below what the rounding of the point allows. It is valid until the solver moves on.
 */
public final class Multipliers {
    private final ActiveSet active;
    private final Model model;
    private final List<LinearTerm> sideTerms;
    private final double[] observations;
    private final List<CompensatedSum> side = new ArrayList<>();

    Multipliers(ActiveSet active) {
        int n = active.form().observations();
        this.active = active;
        this.model = active.model();
        this.observations = Arrays.copyOf(active.w(), n);
        for (int i = n; i < active.w().length; i++) {
            side.add(CompensatedSum.of(active.w()[i]));
        }
        this.sideTerms = new ArrayList<>(model.linearTerms(active.costs().lambda())
                .subList(0, active.form().operatorRows()));
        sideTerms.addAll(active.form().constraintRows());
    }

    public DualPoint dualPoint() {
        List<CompensatedSum> terms = new ArrayList<>();
        if (!model.operator().isIdentity()) {
            terms.addAll(active.form().design().operatorMultipliers(gradientInUnknowns()));
        }
        // The certificate finds the multipliers of bounds by itself.
        terms.addAll(side.subList(
                0, active.form().operatorRows() + model.constraints().rows().size()));
        return new DualPoint(observations.clone(), terms);
    }

    public void refine() {
        CompensatedSum[] gradient = gradientInUnknowns();
        active.form().design().fromUnknownsGradient(gradient);
        double[] residual = active.variables().stream()
                .mapToDouble(variable -> variable.coordinate == gradient.length
                        ? Vectors.sum(observations)
                        : gradient[variable.coordinate]
                                .plus(variable.sign * active.penaltySlope(variable, variable.value))
                                .value())
                .toArray();
        double slopeNorm = Vectors.norm(observations);
        double[] curvatures = active.costs().curvatures(active.u());
        active.preconditioner().refactor(curvatures, active.variables());
        double[] change = active.image(active.preconditioner().solve(residual));
        for (int i = 0; i < observations.length; i++) {
            observations[i] -= curvatures[i] * change[i];
        }
        for (int i = observations.length; i < change.length; i++) {
            int k = i - observations.length;
            CompensatedSum refined = side.get(k).plusProduct(-curvatures[i], change[i]);
            // A multiplier that is lost in the rounding of every column may have to be exactly 0, for a constant one.
            double effect = Math.abs(refined.value()) * Math.sqrt(active.form().sideSquares()[k] * model.features());
            side.set(k, effect < Math.ulp(slopeNorm) ? CompensatedSum.ZERO : refined);
        }
    }

    private CompensatedSum[] gradientInUnknowns() {
        CompensatedSum[] gradient = new DualPoint(observations, side).gradient(model, sideTerms);
        Arrays.setAll(gradient, j -> CompensatedSum.ZERO.plusProduct(1 / model.scale(j), gradient[j]));
        return gradient;
    }
}
