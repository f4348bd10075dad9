package org.proxlab.laws.internal.inputs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/** The inputs on which a prox is judged: each kind in turn, and at the very end steps too long for convexity. */
public final class ProxInputs implements Iterator<Input> {
    private static final double LARGEST_ENTRY = 1e8;

    private static final int SWEPT_PER_ROUND = 4;

    /** A corner costs about 40 calls to find and a jump about 100, which a slow operator feels. */
    private static final long KNOT_CALLS_PER_INPUT = 5;

    private final GuardedOperator operator;
    private final Scales scales;
    private final Accuracy accuracy;
    private final SplittableRandom random;
    private final int tries;
    private final int largeSteps;
    private final double largestEntry;
    private final Steps steps;
    private final Deque<Input> waiting = new ArrayDeque<>();
    private final Deque<Input> waitingWithLargeSteps = new ArrayDeque<>();
    private int drawn;
    private int rounds;
    private long callsForKnots;

    public ProxInputs(ProxContext context) {
        this(context, context.options().seed(), context.options().tries(), 0);
    }

    /** Starts at a later round, so that the members of a family cover different lengths between them. */
    ProxInputs(ProxContext context, long seed, int tries, int firstRound) {
        rounds = firstRound;
        operator = context.operator();
        scales = context.scales();
        accuracy = context.accuracy();
        random = new SplittableRandom(seed);
        this.tries = tries;
        largeSteps = scales.modulus().rho() == 0 ? 0 : tries / 5;
        steps = new Steps(scales, random);
        largestEntry = largestEntry();
    }

    @Override
    public boolean hasNext() {
        return drawn < tries;
    }

    @Override
    public Input next() {
        if (drawn++ >= tries - largeSteps) {
            if (waitingWithLargeSteps.isEmpty()) {
                drawLargeSteps();
            }
            return waitingWithLargeSteps.remove();
        }
        if (waiting.isEmpty()) {
            drawRound();
        }
        Input next = operator.nextUnanswered()
                .filter(input -> scales.modulus().admits(input.mu()))
                .orElseGet(waiting::remove);
        return operator.routine().takesStep() ? next : new Input(next.x(), 1);
    }

    private void drawRound() {
        List<Integer> lengths = scales.lengths();
        int zeroLength = lengths.get(rounds / 4 % lengths.size());
        waiting.add(rounds % 4 == 0 ? fair(new double[zeroLength], steps.forEntriesOf(1)) : plain());
        waiting.add(plain());
        for (int k = 0; k < SWEPT_PER_ROUND; k++) {
            waiting.add(swept(SWEPT_PER_ROUND * rounds + k));
        }
        for (int k = 0; k < 3; k++) {
            waiting.add(awkward(Points.magnitude(random)));
        }
        waiting.add(awkward(Points.decades(random, 5.5, 8.3)));
        waiting.add(rounds % 4 == 1 ? tiny() : awkward(Points.decades(random, -8, -5.5)));
        waiting.add(nearTheImage());
        for (int k = 0; k < 2 && callsForKnots <= KNOT_CALLS_PER_INPUT * drawn; k++) {
            long before = operator.calls();
            waiting.addAll(atAKnot());
            callsForKnots += operator.calls() - before;
        }
        rounds++;
        operator.prefetch(List.copyOf(waiting), waiting.stream().map(Input::x).toList());
    }

    /** Goes through every length, mostly with entries large enough for the step to leave something of them. */
    private Input swept(int index) {
        List<Integer> lengths = scales.lengths();
        // The stride lets a short run meet long vectors too.
        int n = lengths.get(index * (lengths.size() % 11 == 0 ? 1 : 11) % lengths.size());
        double mu = steps.swept();
        double magnitude = random.nextInt(3) == 0
                ? Points.decades(random, -1, 1)
                : mu / scales.naturalStep() * Points.decades(random, 0, 0.8);
        double[] generic = Points.along(scales.centre(n), 1, Points.gaussian(random, n, magnitude));
        return fair(random.nextBoolean() ? point(n, magnitude) : generic, mu);
    }

    private int length() {
        return Points.length(random, scales.lengths());
    }

    private Input plain() {
        return fair(Points.plain(random, length()), steps.plain());
    }

    private Input awkward(double wanted) {
        double magnitude = Math.min(wanted, largestEntry);
        return fair(point(length(), magnitude), steps.forEntriesOf(magnitude));
    }

    /** Some formulas cancel only where the entries and the step are both tiny, which chance alone can miss. */
    private Input tiny() {
        double magnitude = Points.decades(random, -8, -7);
        double mu = scales.capped(scales.naturalStep() * magnitude * Points.decades(random, -1, 0));
        return fair(Points.gaussian(random, length(), magnitude), mu);
    }

    private double[] point(int n, double magnitude) {
        double[] x = Points.awkward(random, n, magnitude);
        double excess = Vectors.maxNorm(x) / largestEntry;
        Vectors.scale(excess > 1 ? 1 / excess : 1, x, x);
        return random.nextInt(3) == 0 ? x : Points.along(x, 1, scales.centre(n));
    }

    private Input fair(double[] x, double mu) {
        double magnitude = Math.max(Vectors.maxNorm(x), Vectors.maxNorm(scales.centre(x.length)));
        return new Input(x, steps.longEnough(mu, magnitude));
    }

    /** Draws an answer, which is on the boundary if there is one; or a point between two, which is inside. */
    private Input nearTheImage() {
        Input first = awkward(Points.magnitude(random));
        double[] x = first.x();
        double[] p = operator.prox(x, first.mu()).orElse(x);
        List<double[]> sampleAnswers = scales.sampleAnswers(x.length);
        double[] other = sampleAnswers.isEmpty() ? x : sampleAnswers.get(random.nextInt(sampleAnswers.size()));
        double[] point = switch (random.nextInt(4)) {
            case 0 -> p;
            case 1 -> Points.between(p, Points.decades(random, -4, 0), x);
            case 2 -> Points.between(p, -Points.decades(random, -4, 0), other);
            default -> Points.between(p, random.nextDouble(), other);
        };
        return Vectors.maxNorm(point) <= largestEntry ? fair(point, first.mu()) : first;
    }

    private List<Input> atAKnot() {
        int n = length();
        double magnitude = random.nextInt(4) == 0 ? Math.min(Points.magnitude(random), largestEntry / 10) : 1;
        double mu = magnitude == 1 && random.nextBoolean() ? steps.plain() : steps.forEntriesOf(magnitude);
        double[] origin = scales.centre(n);
        double[] direction = Points.direction(random, n);
        if (n > 1 && random.nextBoolean()) {
            int axis = random.nextInt(n);
            origin = Points.withEntry(Points.along(origin, magnitude, Points.plain(random, n)), axis, origin[axis]);
            direction = Points.withEntry(new double[n], axis, 1);
        }
        double fairStep = steps.longEnough(mu, magnitude + Vectors.maxNorm(origin));
        double reach = Math.max(magnitude, Math.min(mu / scales.naturalStep(), 10 * magnitude));
        return new KnotSearch(operator, accuracy, origin, direction, fairStep)
                .inputs(reach * Points.decades(random, 0, 1), random);
    }

    /**
     * Draws steps at which the objective has several local minimisers. They come closest to a tie where |x| is near the
     * root of the step.
     */
    private void drawLargeSteps() {
        boolean limited = Double.isFinite(scales.modulus().rho());
        double limit = limited ? 1 / scales.modulus().rho() : scales.naturalStep();
        double least = scales.modulus().admits(limit) && limited ? Math.nextUp(limit) : limit;
        for (int k = 0; k < 8; k++) {
            double longer = Digits.round(limit * Points.decades(random, 0, limited ? 1.5 : 2.5), 2);
            double mu = k == 0 ? least : Math.max(least, longer);
            double power = random.nextBoolean() ? 0.5 : random.nextDouble();
            double magnitude = Points.decades(random, -0.3, 0.7) * Math.pow(mu / scales.naturalStep(), power);
            int n = length();
            waitingWithLargeSteps.add(new Input(point(n, Math.min(magnitude, largestEntry)), mu));
            if (k % 4 == 1) {
                KnotSearch search =
                        new KnotSearch(operator, accuracy, scales.centre(n), Points.direction(random, n), mu);
                waitingWithLargeSteps.addAll(search.inputs(3 * magnitude, random));
            }
        }
    }

    /**
     * Limits the entries to a multiple of the spread of the answers, since rounding at larger entries would swamp a
     * small set.
     */
    private double largestEntry() {
        List<double[]> sampleAnswers = scales.sampleAnswers(scales.typicalLength());
        double spread = sampleAnswers.stream()
                .mapToDouble(sample -> Vectors.distance(sample, sampleAnswers.get(0)))
                .max()
                .orElse(0);
        return spread > 1e-11 ? Math.min(LARGEST_ENTRY, Steps.WIDEST_RATIO * spread) : LARGEST_ENTRY;
    }
}
