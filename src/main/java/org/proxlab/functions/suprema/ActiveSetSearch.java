package org.proxlab.functions.suprema;

import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;

/**
 * The exact prox over a polytope, in the manner of Wolfe's nearest-point algorithm: find the prox of the largest of a
 * few planes, add the plane that is highest there, and repeat until none is higher. At most n + 1 planes are kept,
 * and when the last call's planes still serve, a call costs one product with A and one with Aᵀ.
 */
final class ActiveSetSearch implements WeightSearch {
    /** A duality gap of this much of the planes' values at y is rounding error. */
    private static final double EXACT = 4 * Math.ulp(1.0);

    /** Where y is far smaller than the terms that formed it, this much of those is accepted after some more tries. */
    private static final double NEARLY_EXACT = 1e-13;

    private static final int STEPS_PER_PLANE = 1000;

    private final AffinePieces pieces;
    private final Bundle bundle;
    private final double[] y;
    private final double[] costs;

    ActiveSetSearch(AffinePieces pieces) {
        this.pieces = pieces;
        this.bundle = new Bundle(pieces);
        this.y = new double[pieces.slopes().columns()];
        this.costs = new double[pieces.count()];
    }

    @Override
    public double value(double[] x) {
        return pieces.value(x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        double magnification = pieces.magnification(mu);
        double step = magnification * mu;
        Vectors.scale(magnification, x, y);
        if (bundle.size() == 0) {
            highestPlane();
            bundle.admitCandidate();
        }
        bundle.normalise();
        double termSize = Vectors.norm(y);
        for (int j = 0; j < bundle.size(); j++) {
            Vectors.addScaled(-step * bundle.get(j).share, bundle.get(j).slope, y);
            termSize += step * bundle.get(j).share * bundle.get(j).steepness;
        }
        closeGap(step, termSize);
        Vectors.copy(y, out);
    }

    private void closeGap(double step, double termSize) {
        int patience = 2 * bundle.capacity();
        double gap = Double.NaN;
        for (long i = 0; i < (long) STEPS_PER_PLANE * bundle.capacity(); i++) {
            bundle.settle(step, y);
            Plane highest = highestPlane();
            gap = gapTo(highest);
            if (gap <= EXACT * magnitude(highest, Vectors.norm(y))
                    || (gap <= NEARLY_EXACT * magnitude(highest, termSize) && --patience < 0)) {
                return;
            }
            bundle.admitCandidate();
        }
        throw new NotConvergedException("the active-set prox over " + pieces.set() + " left a duality gap of " + gap
                + ": the set may not be a polytope with an exact worst case");
    }

    private Plane highestPlane() {
        pieces.costs(y, costs);
        Plane highest = bundle.candidate();
        highest.becomeWorst(pieces, costs);
        return highest;
    }

    private double gapTo(Plane highest) {
        double gap = 0;
        for (int j = 0; j < bundle.size(); j++) {
            gap += bundle.get(j).share * highest.above(bundle.get(j), y);
        }
        return gap;
    }

    private double magnitude(Plane highest, double norm) {
        double magnitude = highest.magnitude(norm);
        for (int j = 0; j < bundle.size(); j++) {
            magnitude += bundle.get(j).share * bundle.get(j).magnitude(norm);
        }
        return magnitude;
    }

    @Override
    public double[] weights() {
        double[] weights = new double[pieces.count()];
        for (int j = 0; j < bundle.size(); j++) {
            Vectors.addScaled(bundle.get(j).share, bundle.get(j).distribution, weights);
        }
        return weights;
    }
}
