package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/** How far a sound operator's answer may lie from the true prox. Every allowance of the prox laws starts here. */
public final class Accuracy {
    /** Closed forms with a root in them keep only half the digits of a double near a double root. */
    private static final double HALF_PRECISION = 1e-7;

    /** Where a bisection that is meant to be exact commonly stops, beside the size of its input. */
    public static final double NEAR_EXACT = 1e-10;

    /** Guards against dividing by zero commonly treat a length below this as zero. */
    static final double NEGLIGIBLE = 1e-9;

    /** The rounding of a short formula, which a condition number or a far-off centre then multiplies. */
    private static final double ROUNDING = 64 * Math.ulp(1.0);

    static final double SINGLE_PRECISION = 4 * Math.ulp(1f);

    /** A stopping rule bounds the last move or the residual, and the error itself may be a few times that. */
    public static final double MARGIN = 10;

    /** Noise beyond this is not excused unless a tolerance is declared. */
    private static final double LARGEST_NOISE = 1e-6;

    private static final int READINGS = 8;

    private final GuardedOperator operator;
    private final Scales scales;
    private final double declared;
    private final boolean singlePrecision;
    private final double noise;

    Accuracy(GuardedOperator operator, Scales scales, double declared) {
        this.operator = operator;
        this.scales = scales;
        this.declared = declared;
        List<double[]> outputs = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(0);
        double[] readings = new double[READINGS];
        Arrays.setAll(readings, k -> reading(random, k, outputs));
        singlePrecision = operator.layout().numbers().isSinglePrecision() || areFloats(outputs);
        double typical = Noise.typical(readings);
        noise = typical <= LARGEST_NOISE ? typical : 0;
    }

    /** Returns the declared tolerance, or that of single precision if the operator turns out to use it. */
    public double tolerance() {
        return Math.max(declared, singlePrecision ? SINGLE_PRECISION : 0);
    }

    /** Returns whether the answers have only the digits of a float32, whatever the type of x. */
    public boolean isSinglePrecision() {
        return singlePrecision;
    }

    /** Returns a bound on the distance from p, a sound answer at x, to the true prox. */
    public double error(double[] x, double mu, double[] p) {
        double[] centre = scales.centre(x.length);
        double size = size(x, p);
        double local = Math.min(Vectors.norm(p), Vectors.distance(p, centre));
        double stiffness = mu / scales.naturalStep();
        double error = HALF_PRECISION * local
                + NEAR_EXACT * size
                + NEGLIGIBLE
                + ROUNDING * (stiffness * size + Vectors.norm(centre))
                + inexactness(x, p)
                // A bisection's bracket grows with the step.
                + MARGIN * tolerance() * stiffness;
        double convexity = scales.modulus().convexity(mu);
        // Without convexity values jump, and they commonly count what is below 1e-6 or so as zero.
        return convexity > 0 ? error / (mu * convexity) : error + LARGEST_NOISE * Math.sqrt(x.length);
    }

    /** Returns the share of its own size by which a sound result may be off. */
    public double relativeError() {
        return HALF_PRECISION + MARGIN * (tolerance() + noise);
    }

    /** Returns the error that the answer is likely to have, as opposed to the most that is excused. */
    double likelyError(double[] x, double[] p) {
        return 8 * ROUNDING * size(x, p) + inexactness(x, p);
    }

    /** Returns whether the operator falls well short of double precision. */
    boolean isCoarse() {
        return Math.max(tolerance(), noise) > ROUNDING;
    }

    /** Returns the relative noise that was measured in the answers. */
    public double noise() {
        return noise;
    }

    private double inexactness(double[] x, double[] p) {
        double[] centre = scales.centre(x.length);
        double size = size(x, p);
        double local = Math.min(size, size(Vectors.minus(x, centre), Vectors.minus(p, centre)));
        return MARGIN * (tolerance() * size + noise * local);
    }

    private static double size(double[] x, double[] p) {
        return Math.max(Math.sqrt(x.length), Math.max(Vectors.norm(x), Vectors.norm(p)));
    }

    /** Measures at ordinary inputs only, so that cancellation at the extremes does not excuse itself. */
    private double reading(SplittableRandom random, int index, List<double[]> outputs) {
        int n = scales.typicalLength();
        double[] start = Points.gaussian(random, n, 1 + index % 3);
        double[] direction = Points.gaussian(random, n, 1);
        double mu = scales.capped(scales.naturalStep() * random.nextDouble(1, 4)) / 2;
        List<double[]> points = Noise.samples(start, 1e-4, direction);
        operator.prefetch(points.stream().map(x -> new Input(x, mu)).toList(), List.of());
        return Noise.of(k -> {
            Optional<double[]> p = operator.tryProx(points.get(k), mu);
            p.ifPresent(outputs::add);
            return p.orElse(new double[] {Double.NaN});
        });
    }

    /** Returns whether the outputs are float32 numbers. Since 0 and 1 are too, some entry must use the last bits. */
    private static boolean areFloats(List<double[]> outputs) {
        double[] entries = outputs.stream().flatMapToDouble(Arrays::stream).toArray();
        return Arrays.stream(entries).allMatch(entry -> (float) entry == entry)
                && Arrays.stream(entries).anyMatch(entry -> (Float.floatToIntBits((float) entry) & 0x7) != 0);
    }
}
