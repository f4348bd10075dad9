package org.proxlab.models.regression.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Model;

/**
 * A point together with its support and signs. On that active set the objective is differentiable, and this class keeps its
 * gradient and a factor of its Hessian up to date as the point and the support change.
 */
final class ActiveSet {
    private final StandardForm form;
    private final Model model;
    private final RowCosts costs;
    private final List<FreeVariable> variables = new ArrayList<>();
    private final boolean[] isFree;

    /** Mx - offsets, moved by increments: recomputing it would add rounding error to rows that are very stiff. */
    private final double[] u;

    /** The slopes of the row costs at u. */
    private final double[] w;

    private GramFactor factor;
    private int stepsWithStaleFactor;

    ActiveSet(StandardForm form, Model model) {
        this(form, model, new RowCosts(form, model));
    }

    private ActiveSet(StandardForm form, Model model, RowCosts costs) {
        this.form = form;
        this.model = model;
        this.costs = costs;
        this.isFree = new boolean[form.design().size()];
        this.u = new double[form.rows()];
        this.w = new double[form.rows()];
        this.factor = new GramFactor(new double[form.rows()]);
    }

    /** Returns the same point on a related model. */
    ActiveSet continuedFor(Model related) {
        ActiveSet next = new ActiveSet(form, related, costs.continuedFor(related));
        variables.forEach(variable -> next.variables.add(variable.copy()));
        System.arraycopy(isFree, 0, next.isFree, 0, isFree.length);
        next.factor = factor.copy();
        return next;
    }

    StandardForm form() {
        return form;
    }

    Model model() {
        return model;
    }

    RowCosts costs() {
        return costs;
    }

    List<FreeVariable> variables() {
        return variables;
    }

    boolean contains(int coordinate) {
        return isFree[coordinate];
    }

    double[] u() {
        return u;
    }

    double[] w() {
        return w;
    }

    /** Returns all the coordinates. */
    double[] point() {
        double[] point = new double[isFree.length];
        for (FreeVariable variable : variables) {
            point[variable.coordinate] = variable.value;
        }
        return point;
    }

    /** Returns the gradient, with one entry a free variable. */
    double[] gradient() {
        double[] gradient = new double[variables.size()];
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = variables.get(k).gradient;
        }
        return gradient;
    }

    void restart(double lambda) {
        costs.setLambda(lambda);
        for (FreeVariable variable : variables) {
            variable.sign = variable.value == 0 ? variable.sign : Math.signum(variable.value);
        }
        Vectors.copy(recomputedRows(), u);
        evaluate();
    }

    /** Corrects the rows of u that have gathered more rounding than they may, and says whether there were any. */
    boolean correctDrift(IntToDoubleFunction allowed) {
        double[] recomputed = recomputedRows();
        boolean drifted = false;
        for (int i = 0; i < u.length; i++) {
            if (Math.abs(recomputed[i] - u[i]) > allowed.applyAsDouble(i)) {
                u[i] = recomputed[i];
                drifted = true;
            }
        }
        if (drifted) {
            evaluate();
        }
        return drifted;
    }

    private double[] recomputedRows() {
        double[] values = new double[variables.size()];
        Arrays.setAll(values, k -> variables.get(k).value);
        return Vectors.minus(image(values), form.offsets());
    }

    /** Brings w and the free variables' gradients up to date. */
    void evaluate() {
        costs.slopes(u, w);
        double[] products = new double[variables.size()];
        Matrices.multiply(columns(), w, products);
        for (int k = 0; k < products.length; k++) {
            FreeVariable variable = variables.get(k);
            variable.gradient = products[k] + variable.sign * penaltySlope(variable, variable.value);
        }
    }

    /** Gives a coordinate that is 0 the sign in which the row costs fall, and its gradient on that side. */
    void evaluateEntering(FreeVariable variable) {
        double product = Vectors.dot(variable.column, w);
        variable.sign = -Math.signum(product);
        variable.gradient = product + variable.sign * penaltySlope(variable, 0);
    }

    /** Returns the slope of the penalty in the size of a free variable's value. */
    double penaltySlope(FreeVariable variable, double value) {
        return variable.penalised ? model.penalty().slope(costs.lambda(), value) : 0;
    }

    /** Returns whether the objective has a kink where this free variable is 0. */
    boolean hasKink(FreeVariable variable) {
        return variable.penalised && costs.lambda() > 0;
    }

    SeparableFunction penalty() {
        return model.penalty().at(costs.lambda());
    }

    /** Returns M times a vector with one entry a free variable. */
    double[] image(double[] direction) {
        double[] image = new double[u.length];
        Matrices.multiplyTransposed(columns(), direction, image);
        return image;
    }

    private double[][] columns() {
        double[][] columns = new double[variables.size()][];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = variables.get(k).column;
        }
        return columns;
    }

    /** Adds a last free variable, and returns whether the Hessian tells it apart from the others. */
    boolean add(FreeVariable variable) {
        variables.add(variable);
        isFree[variable.coordinate] = true;
        return appendToFactor(variable);
    }

    void remove(int position) {
        isFree[variables.remove(position).coordinate] = false;
        factor.remove(position);
    }

    /** Returns the inverse of the factored Hessian times a vector. */
    double[] precondition(double[] gradient) {
        return factor.solve(gradient);
    }

    /**
     * Factors the Hessian anew if that is worth it, and returns whether rows have come to or left their kinks. While only
     * the loss's curvature drifts an old factor still preconditions well, so it serves until its steps have cost about as
     * much as a new one.
     */
    boolean refreshFactor() {
        double[] curvatures = costs.curvatures(u);
        double[] factored = factor.weights();
        if (Arrays.equals(curvatures, factored)) {
            return false;
        }
        int kinks = costs.firstKink();
        boolean sameKinks = Arrays.equals(curvatures, kinks, u.length, factored, kinks, u.length);
        if (sameKinks && ++stepsWithStaleFactor < variables.size() / 8) {
            return false;
        }
        stepsWithStaleFactor = 0;
        factor = new GramFactor(curvatures);
        variables.forEach(this::appendToFactor);
        return !sameKinks;
    }

    private boolean appendToFactor(FreeVariable variable) {
        return factor.append(variable.column, costs.observationCurvature() * variable.norm * variable.norm);
    }
}
