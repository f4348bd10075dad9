package org.proxlab.laws.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Thoroughness;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/**
 * Makes a counterexample short and round. It refuses a simpler input on which the error fades, since plain shrinking
 * runs to the edge of the tolerance, where a real fault looks like rounding.
 */
public final class Shrinker {

    private static final double[] PLAIN_ENTRIES = {0, 1, 2, 3, -1, 0.5, 1.5, -2, 5};
    private static final double[] PLAIN_STEPS = {1, 2, 0.5, 0.1};
    private static final int[] DIGITS = {1, 2, 3, 4, 6, 9};

    private final Counterexample found;
    private final ArrayLayout layout;
    private final BooleanSupplier mayGoOn;
    private final Set<Input> tried = new HashSet<>();

    Shrinker(Counterexample found, BooleanSupplier mayGoOn) {
        this.found = found;
        this.layout = found.owner().lawSet().operator().layout();
        this.mayGoOn = mayGoOn;
    }

    /** Returns how hard the input is to take in: first by its length, then by its digits and powers of ten. */
    static double complexity(Input input) {
        return 1000.0 * input.x().length
                + Arrays.stream(input.x()).map(Shrinker::complexity).sum()
                + (input.mu() == 1 ? 0 : 2 * complexity(input.mu()));
    }

    /** Returns how hard a number is to take in, by its digits and its power of ten. */
    public static double complexity(double number) {
        if (number == 0) {
            return 0;
        }
        int digits = Digits.count(number);
        // 1.5 is easier to work with by hand than 1.1.
        double discount = digits > 1 && Math.abs(number) % 1 == 0.5 ? 0.5 : 0;
        return digits - discount + Math.abs(Math.log10(Math.abs(number))) + (number < 0 ? 0.1 : 0);
    }

    /** Returns how clear a simpler counterexample must be to take the place of this one. */
    static double leastClarity(Counterexample found) {
        return Math.min(Breach.CLEAR, found.breach().clarity() / 2);
    }

    Counterexample shrink() {
        Counterexample best = attempt(found.input()).orElse(found);
        boolean improved = true;
        while (improved) {
            improved = false;
            double toBeat = complexity(best.input());
            for (Input candidate : candidates(best.input())) {
                if (!mayGoOn.getAsBoolean()) {
                    return best;
                }
                Optional<Counterexample> simpler =
                        complexity(candidate) < toBeat && tried.add(candidate) ? attempt(candidate) : Optional.empty();
                if (simpler.isPresent()) {
                    best = simpler.get();
                    improved = true;
                    break;
                }
            }
        }
        return best;
    }

    private Optional<Counterexample> attempt(Input candidate) {
        return found.owner().lawSet().accepts(candidate.x().length)
                ? found.repeated(found.owner(), candidate.with(Thoroughness.THOROUGH), leastClarity(found))
                : Optional.empty();
    }

    /** The bold changes come first, as one that succeeds saves many small ones. */
    private List<Input> candidates(Input input) {
        double[] x = input.x();
        double mu = input.mu();
        List<Input> candidates = new ArrayList<>();
        if (x.length > Points.LONGEST) {
            // Judging a long vector is costly, so it is made readable before the calls run out.
            candidates.add(new Input(map(x, entry -> Digits.round(entry, 1)), Digits.round(mu, 1)));
        }
        shorter(x).forEach(point -> candidates.add(new Input(point, mu)));
        for (int digits : DIGITS) {
            candidates.add(new Input(map(x, entry -> Digits.round(entry, digits)), Digits.round(mu, digits)));
        }
        candidates.addAll(rescaled(x, mu));
        for (double step : PLAIN_STEPS) {
            candidates.add(new Input(x, step));
            candidates.add(new Input(map(x, entry -> Digits.round(entry * step / mu, 2)), step));
        }
        plainerBlocks(x).forEach(point -> candidates.add(new Input(point, mu)));
        if (x.length == 1) {
            for (double step : PLAIN_STEPS) {
                Arrays.stream(PLAIN_ENTRIES).forEach(entry -> candidates.add(new Input(new double[] {entry}, step)));
            }
        }
        Arrays.stream(DIGITS).forEach(digits -> candidates.add(new Input(x, Digits.round(mu, digits))));
        plainerEntries(x).forEach(point -> candidates.add(new Input(point, mu)));
        return candidates;
    }

    /** Keeps the first or the last slices across the free axis, or one slice, or all but one. */
    private List<double[]> shorter(double[] x) {
        int n = layout.hasFreeAxis() ? x.length / layout.stride() : 1;
        List<double[]> points = new ArrayList<>();
        for (int kept = 1; kept < n; kept++) {
            int dropped = n - kept;
            // A long vector loses powers of two, which finds the shortest length that fails by bisection.
            if (kept <= 5
                    || dropped <= 2
                    || kept == n / 2
                    || (n <= Points.LONGEST ? dropped % 4 == 0 : Integer.bitCount(dropped) == 1)) {
                points.add(layout.slices(x, IntStream.range(dropped, n).toArray()));
                points.add(layout.slices(x, IntStream.range(0, kept).toArray()));
            }
        }
        for (int i = 1; i < n - 1 && n <= 12; i++) {
            int slice = i;
            points.add(layout.slices(x, slice));
            points.add(layout.slices(
                    x, IntStream.range(0, n).filter(other -> other != slice).toArray()));
        }
        return points;
    }

    /** Many operators answer alike when x is scaled with the step, or with its square root. */
    private static List<Input> rescaled(double[] x, double mu) {
        List<Input> inputs = new ArrayList<>();
        double decades = Math.floor(Math.log10(Vectors.maxNorm(x)));
        for (double shift : new double[] {decades, Math.signum(decades)}) {
            double factor = Double.isFinite(decades) ? Math.pow(10, -shift) : 1;
            for (int power = 0; power <= 2; power++) {
                double step = Digits.round(mu * Math.pow(factor, power), 15);
                inputs.add(new Input(map(x, entry -> Digits.round(entry * factor, 15)), step));
            }
        }
        inputs.add(new Input(x, Digits.round(mu < 1 ? mu * 10 : mu / 10, 15)));
        return inputs;
    }

    private static List<double[]> plainerBlocks(double[] x) {
        List<double[]> points = new ArrayList<>(List.of(map(x, Math::signum), map(x, Math::rint), map(x, Math::abs)));
        for (int width = x.length; width >= Math.max(1, x.length / 16); width /= 2) {
            for (int start = 0; start < x.length; start += width) {
                double[] point = x.clone();
                Arrays.fill(point, start, Math.min(x.length, start + width), 0);
                points.add(point);
            }
        }
        return points;
    }

    private static List<double[]> plainerEntries(double[] x) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < Math.min(x.length, Points.LONGEST); i++) {
            double entry = x[i];
            double[] plainer = {
                0,
                1,
                2,
                3,
                -1,
                -entry,
                Digits.round(entry, 1),
                Math.rint(2 * entry) / 2,
                Digits.round(entry, 2),
                Digits.round(entry, 3),
                Digits.round(entry, 5)
            };
            for (double replacement : plainer) {
                points.add(Points.withEntry(x, i, replacement));
            }
        }
        return points;
    }

    private static double[] map(double[] x, DoubleUnaryOperator change) {
        return Arrays.stream(x).map(change).map(entry -> entry + 0.0).toArray();
    }
}
