package org.proxlab.models.regression.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.Model;

/**
 * A point, with the coordinates that are free to move and the side of 0 that each keeps to. The others are fixed at 0 or on
 * a bound. The objective is differentiable in the free ones, and this class keeps its gradient and a factor of its Hessian up
 * to date as the point and the set change.
 */
final class ActiveSet {
    private final StandardForm form;
    private final Model model;
    private final RowCosts costs;
    private final List<Variable> variables = new ArrayList<>();
    private final boolean[] isFree;

    /** The value of each coordinate that is not free. */
    private final double[] fixedValues;

    /** The coordinates that are fixed, but not at 0. */
    private final Map<Integer, Variable> onBounds = new TreeMap<>();

    /** Mx - offsets, moved by increments: recomputing it would add rounding error to rows that are very stiff. */
    private final double[] u;

    /** The slopes of the row costs at u. */
    private final double[] w;

    private Preconditioner preconditioner;

    ActiveSet(StandardForm form, Model model) {
        this(form, model, new RowCosts(form, model));
        for (int j = 0; j < model.features(); j++) {
            if (form.constraints().clamp(j, 0) != 0) {
                Variable variable = new Variable(form.design(), j);
                variable.value = form.constraints().clamp(j, 0);
                fix(variable);
            }
        }
    }

    private ActiveSet(StandardForm form, Model model, RowCosts costs) {
        this.form = form;
        this.model = model;
        this.costs = costs;
        this.isFree = new boolean[form.design().size()];
        this.fixedValues = new double[isFree.length];
        this.u = new double[form.rows()];
        this.w = new double[form.rows()];
        this.preconditioner = new Preconditioner(costs, form.rows());
    }

    /** Returns the same point on a related model. */
    ActiveSet continuedFor(Model related) {
        ActiveSet next = new ActiveSet(form, related, costs.continuedFor(related));
        variables.forEach(variable -> next.variables.add(variable.copy()));
        System.arraycopy(isFree, 0, next.isFree, 0, isFree.length);
        onBounds.values().forEach(variable -> next.fix(variable.copy()));
        next.preconditioner = preconditioner.continuedFor(next.costs);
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

    /** Returns the free coordinates, in the order of the factor. */
    List<Variable> variables() {
        return variables;
    }

    /** Returns the coordinates that are free or not 0. */
    List<Variable> support() {
        List<Variable> support = new ArrayList<>(variables);
        support.addAll(onBounds.values());
        return support;
    }

    double fixedValue(int coordinate) {
        return fixedValues[coordinate];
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
        double[] point = fixedValues.clone();
        for (Variable variable : variables) {
            point[variable.coordinate] = variable.value;
        }
        return point;
    }

    /** Returns the estimate with these coefficients and this point's prediction at the column means. */
    Estimate estimate(double[] coefficients) {
        double offset = 0;
        for (Variable variable : variables) {
            offset = variable.coordinate == model.features() ? variable.value : offset;
        }
        return model.throughMeans(
                coefficients, CompensatedSum.of(form.responseCentre()).plus(offset));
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
        for (Variable variable : variables) {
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
        double[] rows = image(values);
        for (Variable variable : onBounds.values()) {
            Vectors.addScaled(variable.value, variable.column, rows);
        }
        return Vectors.minus(rows, form.offsets());
    }

    /** Brings w and the free variables' gradients up to date. */
    void evaluate() {
        costs.slopes(u, w);
        double[] products = new double[variables.size()];
        Matrices.multiply(columns(), w, products);
        for (int k = 0; k < products.length; k++) {
            Variable variable = variables.get(k);
            variable.gradient = products[k] + variable.sign * penaltySlope(variable, variable.value);
        }
    }

    /** Returns a fixed coordinate as a variable that is about to move up (1) or down (-1), with its gradient on that side. */
    Variable entering(int coordinate, double direction) {
        Variable variable = new Variable(form.design(), coordinate);
        variable.value = fixedValues[coordinate];
        variable.sign = variable.value == 0 ? direction : Math.signum(variable.value);
        variable.gradient = Vectors.dot(variable.column, w) + variable.sign * penaltySlope(variable, variable.value);
        return variable;
    }

    /** Returns the slope of the penalty in the size of a free variable's value. */
    double penaltySlope(Variable variable, double value) {
        return variable.penalised ? model.penalty().slope(costs.lambda(), value) : 0;
    }

    /** Returns the value at which a variable that moves in this direction must stop: a bound, or the penalty's kink at 0. */
    double stop(Variable variable, double direction) {
        boolean meetsKink = variable.penalised && costs.lambda() > 0 && variable.sign * direction < 0;
        return direction > 0
                ? Math.min(form.high(variable.coordinate), meetsKink ? 0 : Double.POSITIVE_INFINITY)
                : Math.max(form.low(variable.coordinate), meetsKink ? 0 : Double.NEGATIVE_INFINITY);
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
    boolean add(Variable variable) {
        variables.add(variable);
        isFree[variable.coordinate] = true;
        onBounds.remove(variable.coordinate);
        return preconditioner.append(variable);
    }

    void remove(int position) {
        fix(variables.remove(position));
        preconditioner.remove(position);
    }

    private void fix(Variable variable) {
        isFree[variable.coordinate] = false;
        fixedValues[variable.coordinate] = variable.value;
        if (variable.value != 0) {
            onBounds.put(variable.coordinate, variable);
        }
    }

    Preconditioner preconditioner() {
        return preconditioner;
    }
}
