package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.Pinball;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.RowEchelon;
import org.proxlab.models.regression.internal.model.SparseRow;
import org.proxlab.models.regression.internal.simplex.FeasiblePoint;
import org.proxlab.sets.Box;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/**
 * A model as the paper's h(x) + g(Ax) over V, in the model's unknowns. A differentiable loss is h, with A = D. A piecewise
 * linear loss joins the penalty in g, with A the weighted predictors above D, and h = 0. Inequalities and bounds are the
 * last rows of A, on which g is an indicator.
 */
final class Splitting {
    private final Model model;
    private final boolean centred;
    private final double responseCentre;
    private final double residualUnit;
    private final LinearConstraints constraints;

    /** The rows of D; a row of zeros if it has none, since A needs one. */
    private final List<SparseRow> operator;

    private final int[] bounded;
    private final SmoothFunction h;
    private final LinearMap a;
    private final Subspace v;

    /** Returns the splitting on the data as they are. */
    static Splitting plain(Model model) {
        return new Splitting(model, false, 1);
    }

    /** Returns the splitting on centred data, with residuals in a unit that brings the blocks of A to a like size. */
    static Splitting balanced(Model model) {
        return new Splitting(model, model.hasIntercept(), model.loss().isPiecewiseLinear() ? balancingUnit(model) : 1);
    }

    /** One mu serves all the rows of A, so a solver crawls where the predictors outweigh D. */
    private static double balancingUnit(Model model) {
        double typicalDeviation = Math.exp(IntStream.range(0, model.features())
                .mapToDouble(j -> model.data().deviation(j) / model.scale(j))
                .filter(deviation -> deviation > 0)
                .map(Math::log)
                .average()
                .orElse(0));
        // The norm of a matrix of independent entries of that size.
        double predictors = typicalDeviation * (Math.sqrt(model.data().size()) + Math.sqrt(model.features()));
        double operator = model.operator().normBound();
        return operator > 0 ? predictors / operator : 1;
    }

    private Splitting(Model model, boolean centred, double residualUnit) {
        this.model = model;
        this.centred = centred;
        this.responseCentre =
                centred ? model.loss().offset(model.data().mean(model.data().y())) : 0;
        this.residualUnit = residualUnit;
        this.constraints = model.constraints().onScaled(model::scale);
        this.operator = model.operator().rows().isEmpty()
                ? List.of(SparseRow.of(new double[0]))
                : model.operator().rows();
        this.bounded = IntStream.range(0, model.features())
                .filter(constraints::isBounded)
                .toArray();
        this.v = solutions();
        double[][] columns = new double[model.unknowns()][];
        Arrays.setAll(columns, this::column);
        List<SparseRow> rows = new ArrayList<>();
        for (int i = 0; model.loss().isPiecewiseLinear() && i < model.data().size(); i++) {
            int row = i;
            rows.add(SparseRow.of(Arrays.stream(columns)
                    .mapToDouble(column -> column[row] * rowFactor(row))
                    .toArray()));
        }
        rows.addAll(operator);
        constraints.inequalities().forEach(term -> rows.add(term.row().times(j -> 1 / length(term))));
        Arrays.stream(bounded).forEach(j -> rows.add(SparseRow.unit(j)));
        LinearMap stacked = SparseRow.stack(rows, model.unknowns());
        boolean onlyOperator = rows.size() == model.operator().rows().size();
        this.a = onlyOperator
                ? LinearMap.matrixFree(
                        rows.size(),
                        model.unknowns(),
                        stacked::apply,
                        stacked::applyAdjoint,
                        model.operator().normBound())
                : stacked;
        this.h = model.loss().isPiecewiseLinear()
                ? SmoothFunction.zero()
                : new MeanLoss(model, LinearMap.dense(columns).adjoint(), offsets());
    }

    /** Rows that share a very large entry look parallel, so they are reduced before they are made orthogonal. */
    private Subspace solutions() {
        RowEchelon echelon = new RowEchelon();
        constraints.equalities().forEach(term -> echelon.add(term.row().dense(model.unknowns()), term.level()));
        List<RowEchelon.Equation> equations = echelon.equations();
        return equations.isEmpty()
                ? Subspace.whole(model.unknowns())
                : Subspace.affine(
                        equations.stream().map(RowEchelon.Equation::row).toArray(double[][]::new),
                        equations.stream().mapToDouble(RowEchelon.Equation::rhs).toArray());
    }

    private double[] column(int j) {
        if (j == model.features()) {
            return DoubleStream.generate(() -> 1).limit(model.data().size()).toArray();
        }
        double centre = centred ? model.data().mean(j) : -model.data().origin(j);
        double scale = model.scale(j);
        double[] stored = model.data().column(j);
        return centre == 0 && scale == 1
                ? stored
                : Arrays.stream(stored).map(entry -> (entry - centre) / scale).toArray();
    }

    private double[] offsets() {
        return Arrays.stream(model.data().y())
                .map(y -> model.loss().offset(y) - responseCentre)
                .toArray();
    }

    /** A piecewise linear loss is homogeneous, so an observation's weight can go into its row. */
    private double rowFactor(int i) {
        return model.data().weights()[i] * model.data().size() / residualUnit;
    }

    private static double length(LinearTerm term) {
        return term.row().columns().length > 0 ? Vectors.norm(term.row().entries()) : 1;
    }

    Problem at(double lambda) {
        List<SeparableSum.Block> blocks = new ArrayList<>();
        if (model.loss().isPiecewiseLinear()) {
            blocks.add(
                    new SeparableSum.Block(piecewiseLinearLoss(), model.data().size()));
        }
        blocks.add(new SeparableSum.Block(model.penalty().at(lambda), operator.size()));
        double[] high = DoubleStream.concat(
                        constraints.inequalities().stream().mapToDouble(term -> term.level() / length(term)),
                        Arrays.stream(bounded).mapToDouble(j -> constraints.high()[j]))
                .toArray();
        if (high.length > 0) {
            int first = high.length - bounded.length;
            double[] low = new double[high.length];
            Arrays.setAll(
                    low, k -> k < first ? Double.NEGATIVE_INFINITY : constraints.low()[bounded[k - first]]);
            blocks.add(new SeparableSum.Block(new Indicator(new Box(low, high)), high.length));
        }
        return new Problem(h, blocks.size() == 1 ? blocks.get(0).g() : new SeparableSum(blocks), a, v);
    }

    private ProxFunction piecewiseLinearLoss() {
        double[] targets = offsets();
        Arrays.setAll(targets, i -> targets[i] * rowFactor(i));
        double weight = residualUnit / targets.length;
        double high = model.loss().highSlope(0);
        double range = high - model.loss().lowSlope(0);
        return new Translated(
                range == 2 * high ? new L1Norm(weight * high) : new Scaled(new Pinball(high / range), weight * range),
                targets);
    }

    /** Returns a result's x, with each entry that z has at 0 or on a bound put exactly there. */
    double[] snapped(Result result) {
        double[] x = result.x().clone();
        double[] z = result.z();
        int first = model.loss().isPiecewiseLinear() ? model.data().size() : 0;
        int[] penalised = model.operator().penalisedColumns();
        for (int k = 0; model.operator().isIdentity() && k < penalised.length; k++) {
            x[penalised[k]] = z[first + k] == 0 ? 0 : x[penalised[k]];
        }
        for (int k = 0; k < bounded.length; k++) {
            int j = bounded[k];
            double entry = z[z.length - bounded.length + k];
            x[j] = entry == constraints.low()[j] || entry == constraints.high()[j] ? entry : x[j];
        }
        return x;
    }

    /** Returns the typical change of a prediction when entry j of x changes by so much. */
    double effect(int j, double change) {
        return j < model.features() ? Math.abs(change) * model.spread(j) / model.scale(j) : 0;
    }

    double largestEffect(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(j -> effect(j, x[j]))
                .max()
                .orElseThrow();
    }

    /** Returns the estimate at x, moved onto the constraints if it misses them by more than rounding. */
    Estimate feasibleEstimate(double[] x) {
        double[] beta = FeasiblePoint.near(model.coefficients(x), model.constraints(), model::spread);
        double last = model.hasIntercept() ? x[beta.length] : 0;
        return centred
                ? model.throughMeans(beta, CompensatedSum.of(responseCentre).plus(last))
                : new Estimate(last, beta);
    }

    double[] pointOf(Estimate estimate) {
        return fromUnknowns(model.unknownsOf(estimate));
    }

    /** Returns the x that goes with the model's unknowns. */
    double[] fromUnknowns(double[] unknowns) {
        double[] x = Require.length("start", unknowns, model.unknowns()).clone();
        if (centred) {
            x[model.features()] -= model.throughMeans(model.coefficients(x), CompensatedSum.of(responseCentre))
                    .intercept();
        }
        return x;
    }
}
