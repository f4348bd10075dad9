package org.proxlab.laws.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.proxlab.check.internal.Decimals;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Effort;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.search.LawRecord.Case;
import org.proxlab.laws.internal.statements.Judgement.Breach;
import org.proxlab.laws.internal.statements.Law;
import org.proxlab.linear.Vectors;

/**
 * Makes a counterexample short and round. It refuses a simpler input on which the error fades, since plain shrinking
 * runs to the edge of the tolerance, where a real fault looks like rounding.
 */
final class Shrinker {

    private static final double[] PLAIN_ENTRIES = {0, 1, 2, 3, -1, 0.5, 1.5, -2, 5};
    private static final double[] PLAIN_STEPS = {1, 2, 0.5, 0.1};
    private static final int[] DIGITS = {1, 2, 3, 4, 6, 9};

    private final Law law;
    private final List<Integer> lengths;
    private final BooleanSupplier mayGoOn;
    private final Set<Input> tried = new HashSet<>();

    Shrinker(Law law, List<Integer> lengths, BooleanSupplier mayGoOn) {
        this.law = law;
        this.lengths = lengths;
        this.mayGoOn = mayGoOn;
    }

    /** Returns how hard the input is to take in: first by its length, then by its digits and powers of ten. */
    static double complexity(Input input) {
        return 1000.0 * input.x().length
                + Arrays.stream(input.x()).map(Shrinker::complexity).sum()
                + (input.mu() == 1 ? 0 : 2 * complexity(input.mu()));
    }

    private static double complexity(double number) {
        if (number == 0) {
            return 0;
        }
        int digits = Decimals.digits(number);
        // 1.5 is easier to work with by hand than 1.1.
        double discount = digits > 1 && Math.abs(number) % 1 == 0.5 ? 0.5 : 0;
        return digits - discount + Math.abs(Math.log10(Math.abs(number))) + (number < 0 ? 0.1 : 0);
    }

    Case shrink(Case found) {
        double leastClarity = Math.min(Breach.CLEAR, found.breach().clarity() / 2);
        Case best = attempt(found.input(), found, leastClarity).orElse(found);
        boolean improved = true;
        while (improved) {
            improved = false;
            double toBeat = complexity(best.input());
            for (Input candidate : candidates(best.input())) {
                if (!mayGoOn.getAsBoolean()) {
                    return best;
                }
                Optional<Case> simpler = complexity(candidate) < toBeat && tried.add(candidate)
                        ? attempt(candidate, found, leastClarity)
                        : Optional.empty();
                if (simpler.isPresent()) {
                    best = simpler.get();
                    improved = true;
                    break;
                }
            }
        }
        return best;
    }

    private Optional<Case> attempt(Input candidate, Case original, double leastClarity) {
        return law.judge().apply(candidate.with(Effort.THOROUGH)) instanceof Breach breach
                        && breach.status() == original.breach().status()
                        && breach.clarity() >= leastClarity
                ? Optional.of(new Case(candidate, breach))
                : Optional.empty();
    }

    /** The bold changes come first, as one that succeeds saves many small ones. */
    private List<Input> candidates(Input input) {
        double[] x = input.x();
        double mu = input.mu();
        List<Input> candidates = new ArrayList<>();
        shorter(x).forEach(point -> candidates.add(new Input(point, mu)));
        for (int digits : DIGITS) {
            candidates.add(new Input(map(x, entry -> Decimals.round(entry, digits)), Decimals.round(mu, digits)));
        }
        candidates.addAll(rescaled(x, mu));
        for (double step : PLAIN_STEPS) {
            candidates.add(new Input(x, step));
            candidates.add(new Input(map(x, entry -> Decimals.round(entry * step / mu, 2)), step));
        }
        plainerBlocks(x).forEach(point -> candidates.add(new Input(point, mu)));
        if (x.length == 1) {
            for (double step : PLAIN_STEPS) {
                Arrays.stream(PLAIN_ENTRIES).forEach(entry -> candidates.add(new Input(new double[] {entry}, step)));
            }
        }
        Arrays.stream(DIGITS).forEach(digits -> candidates.add(new Input(x, Decimals.round(mu, digits))));
        plainerEntries(x).forEach(point -> candidates.add(new Input(point, mu)));
        return candidates;
    }

    private List<double[]> shorter(double[] x) {
        int n = x.length;
        List<double[]> points = new ArrayList<>();
        for (int length : lengths) {
            if (length < n && (length <= 5 || length >= n - 2 || length == n / 2 || (n - length) % 4 == 0)) {
                points.add(Arrays.copyOfRange(x, n - length, n));
                points.add(Arrays.copyOf(x, length));
            }
        }
        for (int i = 1; i < n - 1 && lengths.contains(1) && n <= 12; i++) {
            points.add(new double[] {x[i]});
        }
        for (int i = 1; i < n - 1 && lengths.contains(n - 1) && n <= 12; i++) {
            double[] without = Arrays.copyOf(x, n - 1);
            System.arraycopy(x, i + 1, without, i, n - 1 - i);
            points.add(without);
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
                double step = Decimals.round(mu * Math.pow(factor, power), 15);
                inputs.add(new Input(map(x, entry -> Decimals.round(entry * factor, 15)), step));
            }
        }
        inputs.add(new Input(x, Decimals.round(mu < 1 ? mu * 10 : mu / 10, 15)));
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
                Decimals.round(entry, 1),
                Math.rint(2 * entry) / 2,
                Decimals.round(entry, 2),
                Decimals.round(entry, 3),
                Decimals.round(entry, 5)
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
