package org.proxlab.solver;

import java.util.Arrays;
import org.proxlab.linear.Vectors;

/**
 * The size against which each entry of ∇h + Aᵀw and of Ax - z is measured. One rule serves both. An entry has a position
 * and a force, which the curvature of h brings to the same units, and its size is the smaller of the two: a large
 * offset then hides no error in a multiplier, and a large multiplier none in x. A small share of all its terms is added,
 * because they carry rounding even where they cancel.
 */
final class EntrySizes {
    /** The rounding that a sum is allowed, as a share of its terms: about 50 units in the last place. */
    static final double ROUNDING = 1e-14;

    /** The share of all the terms, at a tolerance that leaves room for their rounding. */
    private static final double CANCELLING = 1e-4;

    /** No tolerance asks for less than this share of the terms. A prox that ties many rows rounds more than one sum. */
    private static final double LEAST_ERROR = 20 * ROUNDING;

    /** An entry whose terms all tend to 0 is measured against the last digit of the largest entry. */
    private static final double LAST_DIGIT = 1e-16;

    /** The size of each entry of ∇h + Aᵀw. */
    final double[] unknowns;

    /** The rounding in each entry of ∇h + Aᵀw. */
    final double[] noise;

    /** The size of each entry of Ax - z. */
    final double[] rows;

    private final Problem run;
    private final Scales scales;
    private final TermSizes terms;
    private final boolean projects;
    private final double tolerance;
    private final double cancelling;
    /** Whether h curves in every unknown of a row. */
    private final boolean[] curved;
    /** The change of each multiplier that would move some entry of Aᵀw by its whole size. */
    private final double[] multipliers;

    private final double[] allTerms;
    private final double[] widestSteps;
    private final double[] unknownScratch;
    private final double[] rowScratch;
    private double firstUnknown = Double.NaN;
    private double firstRow = Double.NaN;
    private double longestZ;

    /** With {@code projects}, the residual is projected on V, which mixes the rounding of its entries. */
    EntrySizes(Problem run, Scales scales, TermSizes terms, boolean projects, double tolerance) {
        this.run = run;
        this.scales = scales;
        this.terms = terms;
        this.projects = projects;
        this.tolerance = tolerance;
        cancelling = Math.min(1, Math.max(CANCELLING, LEAST_ERROR / tolerance));
        int n = run.dimension();
        int m = run.a().rows();
        unknowns = new double[n];
        allTerms = new double[n];
        noise = new double[n];
        unknownScratch = new double[n];
        rows = new double[m];
        multipliers = new double[m];
        widestSteps = new double[m];
        rowScratch = new double[m];
        curved = new boolean[m];
        Arrays.setAll(unknownScratch, j -> scales.smooth[j] > 0 ? 0 : 1);
        terms.ofImage(unknownScratch, rowScratch);
        for (int i = 0; i < m; i++) {
            curved[i] = rowScratch[i] == 0 && scales.rows[i] > 0;
        }
        longestZ = Vectors.maxNorm(run.a().apply(run.v().origin()));
    }

    /** Measures at this point. Where h does not curve, a row's step says how far its multiplier moves it. */
    void measure(Candidate at, double[] steps) {
        terms.measure(at);
        addUpTerms(at);
        sizeUnknowns(at);
        sizeRows(at, steps);
    }

    /** A row that binds passes the rounding of its own terms on to each of its unknowns, and so does a projection. */
    private void addUpTerms(Candidate at) {
        for (int i = 0; i < rows.length; i++) {
            rowScratch[i] = curved[i] && at.multiplier[i] != 0 ? terms.rows[i] / scales.rows[i] : 0;
        }
        terms.ofForces(rowScratch, allTerms);
        for (int j = 0; j < allTerms.length; j++) {
            allTerms[j] = terms.flattening[j] * allTerms[j] + terms.forces[j] + terms.smooth[j];
        }
        if (projects) {
            terms.ofProjection(allTerms, unknownScratch);
            Vectors.addScaled(1, unknownScratch, allTerms);
        }
    }

    private void sizeUnknowns(Candidate at) {
        double largest = largestInScale(allTerms, scales.unknowns);
        firstUnknown = Double.isNaN(firstUnknown) ? largest : firstUnknown;
        double lastDigit = LAST_DIGIT * Math.max(largest, firstUnknown);
        for (int j = 0; j < unknowns.length; j++) {
            double force = terms.forces[j];
            double floor = cancelling * allTerms[j] + lastDigit * Math.sqrt(scales.unknowns[j]);
            unknowns[j] = (scales.smooth[j] > 0 ? Math.min(terms.position[j], force) : force) + floor;
            noise[j] = Math.min(ROUNDING * allTerms[j], tolerance * floor) / 4;
            unknownScratch[j] = force + floor > 1e-150 ? 1 / (force + floor) : 0;
        }
        terms.ofImage(unknownScratch, multipliers);
        for (int i = 0; i < rows.length; i++) {
            multipliers[i] = multipliers[i] > 0 ? 1 / multipliers[i] : Math.abs(at.multiplier[i]);
        }
    }

    private void sizeRows(Candidate at, double[] steps) {
        measureLengths(rowScratch);
        longestZ = Math.max(longestZ, Vectors.maxNorm(at.z));
        // A longer step would let the gaps add more than the tolerance to the objective.
        double objective = Math.abs(run.h().value(at.x)) + Math.abs(run.g().value(at.z));
        double longestStep = objective / (Vectors.squaredNorm(at.multiplier) + Double.MIN_NORMAL);
        double largest = Math.max(largestInScale(terms.rows, scales.rows), largestInScale(rowScratch, scales.rows));
        firstRow = Double.isNaN(firstRow) ? largest : firstRow;
        double lastDigit = LAST_DIGIT * Math.max(largest, firstRow);
        for (int i = 0; i < rows.length; i++) {
            widestSteps[i] = Math.max(widestSteps[i], steps[i]);
            double position = terms.rows[i];
            double force = multipliers[i] * (curved[i] ? scales.rows[i] : Math.min(steps[i], longestStep));
            // A row at 0 has no position of its own, and takes the length by which its unknowns' terms would move it.
            double length = curved[i] ? rowScratch[i] : lengthWithoutCurvature(i);
            double all = position + (Math.abs(at.z[i]) <= ROUNDING * length ? length : 0);
            rows[i] = Math.min(position, force) + cancelling * all + lastDigit * Math.sqrt(scales.rows[i]);
        }
    }

    /** On an infeasible problem the multipliers grow without bound, so the largest terms of ∇h are a limit. */
    private void measureLengths(double[] out) {
        double limit = largestInScale(terms.smooth, scales.unknowns);
        for (int j = 0; j < unknowns.length; j++) {
            double limited = Math.min(allTerms[j], limit * Math.sqrt(scales.unknowns[j]));
            unknownScratch[j] = terms.curvature[j] > 0 ? limited / terms.curvature[j] : 0;
        }
        terms.ofImage(unknownScratch, out);
    }

    /** Here the limit is the longest that z has been. */
    private double lengthWithoutCurvature(int row) {
        double shift = multipliers[row] * widestSteps[row];
        return longestZ > 0 ? Math.min(shift, longestZ) : shift;
    }

    /** Returns the largest size / sqrt(scale), in which entries of different units can be compared. */
    private static double largestInScale(double[] sizes, double[] scales) {
        double square = 0;
        for (int k = 0; k < sizes.length; k++) {
            double ratio = scales[k] > 0 ? sizes[k] * sizes[k] / scales[k] : 0;
            square = ratio > square ? ratio : square;
        }
        return Math.sqrt(square);
    }

    /** Returns the widest step that any row has had. */
    double widestStep() {
        return Vectors.maxNorm(widestSteps);
    }

    /** Returns the step below which the rounding of this row of Ax, divided by the step, spoils the multiplier. */
    double leastStep(int row) {
        return Math.ulp(terms.rows[row]) * 8 / (Math.max(tolerance, ROUNDING) * multipliers[row]);
    }
}
