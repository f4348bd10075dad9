package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.linear.LinearMap.diagonal;
import static org.proxlab.solver.Parts.bowl;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.metric;
import static org.proxlab.solver.Parts.point;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

class QuasiNewtonTest {
    private final Random random = new Random(FixedSeed.VALUE);

    @Test
    void theMetricSolvesItsModelWithinV() {
        DiagonalMetric metric = metric(Subspace.sumTo(3, 5), 1, 4, 0.25);
        double[] step = {7, 0, 0};

        metric.solve(step);

        // curvature_j · step_j = gradient_j - 4/3, with the constant that makes the steps sum to 0.
        assertThat(step).containsExactly(new double[] {17 / 3.0, -1 / 3.0, -16 / 3.0}, within(1e-13));
        assertThat(metric.normWithinV(new double[] {7, 0, 0})).isCloseTo(Math.sqrt(7 * 17 / 3.0), within(1e-13));
        assertThat(metric.norm(new double[] {0, 6, 2})).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 64, 65})
    void theMetricKeepsToVHoweverManyItsConstraints(int constraints) {
        Subspace v = Regression.draw(random, 1, 70, constraints).subspace();
        DiagonalMetric metric = metric(v, random.doubles(70, 0.1, 10).toArray());
        double[] gradient = random.doubles(70).toArray();
        double[] step = gradient.clone();
        double[] confined = gradient.clone();

        metric.solve(step);
        metric.confine(confined);

        assertThat(v.projectDirection(step)).containsExactly(step, within(1e-13));
        assertThat(v.projectDirection(confined)).containsExactly(confined, within(1e-13));
        assertThat(metric.normWithinV(gradient)).isCloseTo(Math.sqrt(Vectors.dot(gradient, step)), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 45})
    void theDirectionIsThatOfDenseBfgsOnTheLast40Steps(int count) {
        double[] curvatures = random.doubles(60, 1, 9).toArray();
        AugmentedLagrangian function = lagrangian(bowl(1, curvatures), new L1Norm(0), LinearMap.identity(60), 1);
        double[] twos = new double[60];
        Arrays.fill(twos, 2);
        QuasiNewton model = new QuasiNewton(metric(Subspace.whole(60), twos), 60);
        double[][] steps = Regression.gaussian(random, count, 60);
        Point origin = point(function, new double[60]);
        Arrays.stream(steps).forEach(step -> model.remember(step, origin, point(function, step)));
        double[] direction = new double[60];

        model.direction(origin.gradient, direction);

        RealMatrix inverse = denseBfgs(Arrays.copyOfRange(steps, Math.max(0, count - 40), count), curvatures);
        assertThat(Vectors.scaled(-1, direction)).containsExactly(inverse.operate(origin.gradient), within(1e-10));
    }

    private static RealMatrix denseBfgs(double[][] steps, double[] curvatures) {
        RealMatrix hessian = MatrixUtils.createRealDiagonalMatrix(curvatures);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(curvatures.length);
        double[] last = steps[steps.length - 1];
        double[] lastChange = hessian.operate(last);
        RealMatrix inverse = identity.scalarMultiply(Vectors.dot(last, lastChange) / Vectors.squaredNorm(lastChange));
        for (double[] step : steps) {
            RealVector s = MatrixUtils.createRealVector(step);
            RealVector y = hessian.operate(s);
            RealVector weighted = s.mapDivide(s.dotProduct(y));
            RealMatrix left = identity.subtract(weighted.outerProduct(y));
            inverse = left.multiply(inverse).multiply(left.transpose()).add(weighted.outerProduct(s));
        }
        return inverse;
    }

    @Test
    void aStepWithoutCurvatureClearsTheMemory() {
        AugmentedLagrangian function = lagrangian(bowl(0, 1), new L1Norm(0), diagonal(1), 1);
        QuasiNewton model = new QuasiNewton(metric(Subspace.whole(1), 1), 1);

        model.remember(new double[] {1}, point(function, 0), point(function, 1));
        assertThat(model.remembers()).isTrue();
        model.remember(new double[] {1}, point(function, 1), point(function, 1));
        assertThat(model.remembers()).isFalse();
    }
}
