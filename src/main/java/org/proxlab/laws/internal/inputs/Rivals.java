package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/** Points that are likely to beat a wrong answer of the prox. */
final class Rivals {
    private static final int SCAN_POINTS = 12;

    /** Up to this length, local moves reach nearly every entry. */
    private static final int FEW = 4;

    private final ProxContext context;
    private final Input input;
    private final double[] x;
    private final double[] p;
    private final SplittableRandom random;
    private final List<double[]> rivals = new ArrayList<>();

    private Rivals(ProxContext context, Input input, ProxObjective objective) {
        this.context = context;
        this.input = input;
        this.x = input.x();
        this.p = objective.p();
        this.random = input.random("rivals");
    }

    static List<double[]> of(ProxContext context, Input input, ProxObjective objective) {
        Rivals rivals = new Rivals(context, input, objective);
        rivals.addObviousPoints();
        rivals.addOtherAnswers();
        rivals.addLocalMoves();
        rivals.addEntriesFromOtherPositions();
        if (objective.convexity() == 0) {
            rivals.addOtherLocalMinimisers();
        }
        context.values().prefetch(rivals.rivals);
        return rivals.rivals;
    }

    private void addObviousPoints() {
        addWithTheWayThere(x);
        addWithTheWayThere(context.scales().centre(x.length));
        List<double[]> sampleAnswers = context.scales().sampleAnswers(x.length);
        for (int k = 0; k < Math.min(input.attempts(1), sampleAnswers.size()); k++) {
            rivals.add(sampleAnswers.get(
                    (k + Math.floorMod(input.hashCode(), sampleAnswers.size())) % sampleAnswers.size()));
        }
    }

    /** Answers to nearby inputs often share p's zeros and active constraints, which a random move of p would break. */
    private void addOtherAnswers() {
        List<Input> others = new ArrayList<>(context.neighbours(input));
        others.add(context.shorterStep(input));
        for (Input other : others) {
            context.operator().prox(other.x(), other.mu()).ifPresent(this::addWithTheWayThere);
        }
    }

    private void addWithTheWayThere(double[] y) {
        double share = Points.decades(random, -2.5, -0.3);
        rivals.add(y);
        rivals.add(Points.between(p, share, y));
        rivals.add(Points.between(p, -share, y));
    }

    private void addLocalMoves() {
        double scale = context.scale(input) / Math.sqrt(x.length);
        for (int axis : axes()) {
            for (int k = 0; k < (x.length <= FEW ? input.attempts(1) : 1); k++) {
                double step = scale * Points.decades(random, -5, -0.5);
                rivals.add(Points.withEntry(p, axis, p[axis] + step));
                rivals.add(Points.withEntry(p, axis, p[axis] - step));
            }
        }
        for (int k = 0; k < input.attempts(1) && x.length > 1; k++) {
            // Moving weight between two entries keeps their sum; moving the non-zero ones keeps the support.
            double step = scale * Points.decades(random, -3, -0.5);
            double[] exchange = Points.withEntry(new double[x.length], random.nextInt(x.length), 1);
            exchange[random.nextInt(x.length)] -= 1;
            double[] onSupport = Arrays.stream(p)
                    .map(entry -> entry == 0 ? 0 : random.nextGaussian())
                    .toArray();
            for (double[] direction : List.of(exchange, onSupport)) {
                rivals.add(Points.along(p, step, direction));
                rivals.add(Points.along(p, -step, direction));
            }
        }
    }

    /**
     * Most functions are symmetric in their entries. So the answer to a cyclic shift of x, shifted back, corrects an
     * entry that a faulty loop skipped.
     */
    private void addEntriesFromOtherPositions() {
        int n = x.length;
        if (n <= FEW) {
            return;
        }
        int shift = 1 + random.nextInt(n - 1);
        context.operator().tryProx(rotated(x, shift), input.mu()).ifPresent(answer -> {
            double[] other = rotated(answer, n - shift);
            for (int k = 0; k < 2; k++) {
                int axis = Points.furthestEntry(p, other);
                rivals.add(Points.withEntry(p, axis, other[axis]));
                other[axis] = p[axis];
            }
        });
    }

    private static double[] rotated(double[] vector, int shift) {
        return IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[(i + shift) % vector.length])
                .toArray();
    }

    /** The ends, where loops go wrong, the entry that moved most, and a few others. */
    private int[] axes() {
        int n = x.length;
        return IntStream.concat(
                        IntStream.of(0, n - 1, Points.furthestEntry(x, p)),
                        random.ints(input.attempts(Math.min(n, 2)), 0, n))
                .distinct()
                .toArray();
    }

    /** Without convexity a local minimiser survives every small move, so whole lines are scanned. */
    private void addOtherLocalMinimisers() {
        double[] centre = context.scales().centre(x.length);
        int[] axes = axes();
        for (int axis : axes) {
            for (double entry : new double[] {0, x[axis], -p[axis], Math.floor(x[axis]), Math.ceil(x[axis])}) {
                rivals.add(Points.withEntry(p, axis, entry));
            }
        }
        for (int k = 0; k < input.attempts(1); k++) {
            int axis = axes[random.nextInt(axes.length)];
            scan(Points.withEntry(p, axis, centre[axis]), Points.withEntry(p, axis, x[axis]));
            // Where the operator jumps too early or too late, the answer just across the jump is the right one.
            double across = context.scale(input) * Points.decades(random, -1.5, 0);
            for (double entry : new double[] {x[axis] - across, x[axis] + across}) {
                context.operator()
                        .prox(Points.withEntry(x, axis, entry), input.mu())
                        .ifPresent(rivals::add);
            }
        }
        if (x.length > 1) {
            scan(centre, x);
            addExchangeOfSupport();
        }
        context.operator().tryProx(x, 2 * input.mu()).ifPresent(rivals::add);
        context.operator()
                .prox(Vectors.scaled(-1, x), input.mu())
                .ifPresent(mirrored -> rivals.add(Vectors.scaled(-1, mirrored)));
    }

    private void scan(double[] from, double[] to) {
        for (int k = 0; k < SCAN_POINTS; k++) {
            rivals.add(Points.between(from, -0.1 + 1.4 * (k + random.nextDouble()) / SCAN_POINTS, to));
        }
    }

    /** Trades the smallest entry that was kept for the one that lost most. */
    private void addExchangeOfSupport() {
        int dropped = Points.furthestEntry(x, p);
        IntStream.range(0, p.length)
                .filter(i -> p[i] != 0)
                .reduce((i, j) -> Math.abs(p[i]) <= Math.abs(p[j]) ? i : j)
                .ifPresent(kept -> rivals.add(Points.withEntry(Points.withEntry(p, kept, 0), dropped, x[dropped])));
    }
}
