package org.proxlab.laws.catalogue;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Conjugate;
import org.proxlab.functions.calculus.Envelope;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.functions.calculus.TightFrameComposition;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.Cauchy;
import org.proxlab.functions.losses.Distance;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.losses.Hinge;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.losses.Pinball;
import org.proxlab.functions.losses.TukeyBiweight;
import org.proxlab.functions.norms.ElasticNet;
import org.proxlab.functions.norms.GroupL2Norm;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.functions.norms.MaxEntry;
import org.proxlab.functions.norms.MaxNorm;
import org.proxlab.functions.norms.NuclearNorm;
import org.proxlab.functions.norms.SortedL1Norm;
import org.proxlab.functions.norms.SquaredL2Norm;
import org.proxlab.functions.norms.SumOfLargest;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.penalties.GroupMcp;
import org.proxlab.functions.penalties.L0Penalty;
import org.proxlab.functions.penalties.LogBarrier;
import org.proxlab.functions.penalties.LogSum;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;
import org.proxlab.functions.suprema.WorstExpectation;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.sets.AffineSet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.CappedSimplex;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Dykstra;
import org.proxlab.sets.HalfSpace;
import org.proxlab.sets.L1Ball;
import org.proxlab.sets.SecondOrderCone;
import org.proxlab.sets.SemidefiniteCone;
import org.proxlab.sets.Simplex;

/** The one list of the built-in operators. A set appears as its indicator, and a rule with random ingredients. */
public final class Catalogue {
    /** A built-in set, by the name of its indicator. */
    record SetEntry(String name, Function<Parameters, ConvexSet> recipe) {
        Entry indicator() {
            return new Entry(name, p -> new Indicator(recipe.apply(p)));
        }
    }

    private static final List<Entry> FUNCTIONS = List.of(
            new Entry("l1", p -> new L1Norm(p.weight())),
            new Entry("weighted-l1", p -> new WeightedL1(p.weights(p.length()))),
            new Entry("elastic-net", p -> new ElasticNet(p.weight(), p.weight())),
            new Entry("l2", p -> new L2Norm(p.weight())),
            new Entry("squared-l2", p -> new SquaredL2Norm(p.weight())),
            new Entry("max-norm", p -> new MaxNorm(p.weight())),
            new Entry("group-l2", p -> new GroupL2Norm(p.weight(), p.groups())),
            new Entry("sorted-l1", p -> new SortedL1Norm(p.fallingWeights(p.length()))),
            new Entry("total-variation", p -> new TotalVariation(p.weight())),
            new Entry("nuclear-norm", p -> new NuclearNorm(p.weight(), p.integer(1, 4), p.integer(1, 4))),
            new Entry("max-entry", p -> new MaxEntry(p.weight())),
            new Entry("sum-of-largest", p -> new SumOfLargest(p.integer(1, 6))),
            new Entry("huber", p -> new Huber(p.positive())),
            new Entry("hinge", p -> new Hinge(p.weight())),
            new Entry("pinball", p -> new Pinball(p.between(0, 1))),
            new Entry("cauchy", p -> new Cauchy(p.positive())),
            new Entry("geman-mcclure", p -> new GemanMcClure(p.positive())),
            new Entry("tukey-biweight", p -> new TukeyBiweight(p.positive())),
            new Entry("distance", p -> new Distance(Ingredients.set(p), p.weight())),
            new Entry("mcp", p -> new Mcp(p.weight(), p.positive())),
            new Entry("scad", p -> new Scad(p.weight(), 1 + p.positive())),
            new Entry("group-mcp", p -> new GroupMcp(p.weight(), p.positive(), p.groups())),
            new Entry("log-sum", p -> new LogSum(p.weight(), p.positive())),
            new Entry("l0", p -> new L0Penalty(p.weight())),
            new Entry("log-barrier", p -> new LogBarrier(p.positive())));

    private static final List<Entry> SUPREMA = List.of(
            new Entry(
                    "max-negative-squared-distance",
                    p -> new MaxNegativeSquaredDistance(p.matrix(p.integer(1, 4), p.integer(1, 3)))),
            new Entry("affine-supremum", Suprema::affine),
            new Entry("worst-expectation", p -> new WorstExpectation(Ingredients.ambiguitySet(p))),
            new Entry("supremum", Suprema::general, Suprema.ASCENT_ACCURACY));

    static final List<SetEntry> SETS = List.of(
            new SetEntry("box", Catalogue::box),
            new SetEntry("l1-ball", p -> new L1Ball(p.weight())),
            new SetEntry("l2-ball", p -> new Ball(p.vector(p.length()), p.weight())),
            new SetEntry("simplex", p -> new Simplex(p.weight())),
            new SetEntry("capped-simplex", Catalogue::cappedSimplex),
            new SetEntry("half-space", p -> new HalfSpace(p.nonZeroVector(p.length()), p.real())),
            new SetEntry("affine-set", p -> new AffineSet(p.subspace(p.length()))),
            new SetEntry("second-order-cone", p -> new SecondOrderCone()),
            new SetEntry("semidefinite-cone", p -> new SemidefiniteCone(p.integer(1, 4))),
            new SetEntry("ambiguity-set", Ingredients::ambiguitySet),
            new SetEntry("region", Catalogue::region),
            new SetEntry("intersection", Catalogue::intersection));

    private static final List<Entry> RULES = List.of(
            new Entry("scaled", p -> new Scaled(Ingredients.any(p), p.positive())),
            new Entry("translated", p -> new Translated(Ingredients.any(p), p.vector(p.length()))),
            new Entry("plus-linear", p -> new PlusLinear(Ingredients.any(p), p.vector(p.length()))),
            new Entry("plus-quadratic", p -> new PlusQuadratic(Ingredients.weaklyConvex(p), p.real())),
            new Entry("separable-sum", Catalogue::separableSum),
            new Entry(
                    "tight-frame",
                    p -> new TightFrameComposition(Ingredients.weaklyConvex(p), p.tightFrame(p.length()))),
            new Entry("conjugate", p -> new Conjugate(Ingredients.convex(p))),
            new Entry("envelope", Catalogue::envelope));

    private static final List<Entry> ENTRIES = Stream.of(
                    FUNCTIONS.stream(), SUPREMA.stream(), SETS.stream().map(SetEntry::indicator), RULES.stream())
            .flatMap(Function.identity())
            .toList();

    private Catalogue() {}

    /** Returns every entry: the functions, the suprema, the sets, then the rules. */
    public static List<Entry> entries() {
        return ENTRIES;
    }

    /**
     * Returns the entry of this name.
     *
     * @throws IllegalArgumentException if there is none; the message lists the names
     */
    public static Entry named(String name) {
        return ENTRIES.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("no built-in operator is called '" + name
                        + "'; the names are "
                        + ENTRIES.stream().map(Entry::name).collect(Collectors.joining(", "))));
    }

    private static ConvexSet box(Parameters p) {
        double[] low = p.vector(p.length());
        double[] high = Vectors.combine(1, low, 1, p.weights(low.length));
        high[0] = p.integer(0, 3) == 0 ? Double.POSITIVE_INFINITY : high[0];
        return new Box(low, high);
    }

    /** The set is empty for short vectors, so it is given a length at which it is not. */
    private static ConvexSet cappedSimplex(Parameters p) {
        int n = p.length();
        double cap = p.positive();
        return new FixedLength(new CappedSimplex(p.between(0, n) * cap, cap), n);
    }

    private static ConvexSet region(Parameters p) {
        Subspace v = p.subspace(p.integer(1, 5));
        double reach = Vectors.norm(v.origin()) * p.between(1.1, 3) + p.positive();
        return p.integer(0, 1) == 0 ? Region.ball(reach, v) : Region.box(-reach, reach, v);
    }

    /** The faces of the box cut the sphere. Where one only touches it, the iteration gives up, and says so. */
    private static ConvexSet intersection(Parameters p) {
        double radius = p.positive();
        return Dykstra.intersection(new Box(0, radius * p.between(0.01, 0.99)), new Ball(radius));
    }

    private static ProxFunction separableSum(Parameters p) {
        ProxFunction first = Ingredients.any(p);
        ProxFunction second = Double.isFinite(first.rho()) ? Ingredients.weaklyConvex(p) : Ingredients.convex(p);
        return new SeparableSum(Stream.of(first, second, Ingredients.convex(p))
                .map(g -> new Block(g, p.integer(1, 4)))
                .toList());
    }

    private static ProxFunction envelope(Parameters p) {
        ProxFunction g = Ingredients.weaklyConvex(p);
        return new Envelope(g, p.step(g));
    }

    record FixedLength(ConvexSet set, int length) implements ConvexSet {
        @Override
        public void project(double[] x, double[] out) {
            set.project(Require.length("x", x, length), out);
        }

        @Override
        public OptionalInt dimension() {
            return OptionalInt.of(length);
        }
    }
}
