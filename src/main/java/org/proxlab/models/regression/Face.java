package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;

/**
 * A point together with its support and signs. On that face the objective is differentiable, and this class keeps its
 * gradient and a factor of its Hessian up to date as the point and the support change.
 */
final class Face {
    private final Layout layout;
    private final Model model;
    private final RowCosts costs;
    private final List<Member> members = new ArrayList<>();
    private final boolean[] isMember;

    /** Mx - offsets, moved by increments: recomputing it would stir rounding into rows that are very stiff. */
    private final double[] u;

    /** The slopes of the row costs at u. */
    private final double[] w;

    private GramFactor factor;
    private int stepsWithStaleFactor;

    Face(Layout layout, Model model) {
        this(layout, model, new RowCosts(layout, model));
    }

    private Face(Layout layout, Model model, RowCosts costs) {
        this.layout = layout;
        this.model = model;
        this.costs = costs;
        this.isMember = new boolean[layout.design().size()];
        this.u = new double[layout.rows()];
        this.w = new double[layout.rows()];
        this.factor = new GramFactor(new double[layout.rows()]);
    }

    /** Returns the same point on a related model. */
    Face continuedFor(Model related) {
        Face next = new Face(layout, related, costs.continuedFor(related));
        members.forEach(member -> next.members.add(member.copy()));
        System.arraycopy(isMember, 0, next.isMember, 0, isMember.length);
        next.factor = factor.copy();
        return next;
    }

    Layout layout() {
        return layout;
    }

    Model model() {
        return model;
    }

    RowCosts costs() {
        return costs;
    }

    List<Member> members() {
        return members;
    }

    boolean contains(int coordinate) {
        return isMember[coordinate];
    }

    double[] u() {
        return u;
    }

    double[] w() {
        return w;
    }

    /** Returns all the coordinates. */
    double[] point() {
        double[] point = new double[isMember.length];
        for (Member member : members) {
            point[member.coordinate] = member.value;
        }
        return point;
    }

    /** Returns the gradient, with one entry a member. */
    double[] gradient() {
        double[] gradient = new double[members.size()];
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = members.get(k).gradient;
        }
        return gradient;
    }

    void restart(double lambda) {
        costs.setLambda(lambda);
        for (Member member : members) {
            member.sign = member.value == 0 ? member.sign : Math.signum(member.value);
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
        double[] values = new double[members.size()];
        Arrays.setAll(values, k -> members.get(k).value);
        return Vectors.minus(image(values), layout.offsets());
    }

    /** Brings w and the members' gradients up to date. */
    void evaluate() {
        costs.slopes(u, w);
        double[] products = new double[members.size()];
        Matrices.multiply(columns(), w, products);
        for (int k = 0; k < products.length; k++) {
            Member member = members.get(k);
            member.gradient = products[k] + member.sign * penaltySlope(member, member.value);
        }
    }

    /** Gives a coordinate that is 0 the sign in which the row costs fall, and its gradient on that side. */
    void evaluateNewcomer(Member member) {
        double product = Vectors.dot(member.column, w);
        member.sign = -Math.signum(product);
        member.gradient = product + member.sign * penaltySlope(member, 0);
    }

    /** Returns the slope of the penalty in the size of a member's value. */
    double penaltySlope(Member member, double value) {
        return member.penalised ? model.penalty().slope(costs.lambda(), value) : 0;
    }

    /** Returns whether the objective has a kink where this member is 0. */
    boolean hasKink(Member member) {
        return member.penalised && costs.lambda() > 0;
    }

    SeparableFunction penalty() {
        return model.penalty().at(costs.lambda());
    }

    /** Returns M times a vector with one entry a member. */
    double[] image(double[] direction) {
        double[] image = new double[u.length];
        Matrices.multiplyTransposed(columns(), direction, image);
        return image;
    }

    private double[][] columns() {
        double[][] columns = new double[members.size()][];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = members.get(k).column;
        }
        return columns;
    }

    /** Adds a last member, and returns whether the Hessian tells it apart from the others. */
    boolean add(Member member) {
        members.add(member);
        isMember[member.coordinate] = true;
        return appendToFactor(member);
    }

    void remove(int position) {
        isMember[members.remove(position).coordinate] = false;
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
        if (sameKinks && ++stepsWithStaleFactor < members.size() / 8) {
            return false;
        }
        stepsWithStaleFactor = 0;
        factor = new GramFactor(curvatures);
        members.forEach(this::appendToFactor);
        return !sameKinks;
    }

    private boolean appendToFactor(Member member) {
        return factor.append(member.column, costs.observationCurvature() * member.norm * member.norm);
    }
}
