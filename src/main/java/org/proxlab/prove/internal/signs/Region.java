package org.proxlab.prove.internal.signs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.model.Plan;

/** Draws values at which all facts of a case hold. */
public final class Region {
    private static final int PROBES = 80;
    private static final int ATTEMPTS = 12;
    private static final double MODERATE_SPREAD = Math.log(300);
    private static final int GRID = 64;
    private static final int MOST_DIPS = 6;
    private static final double[] NEAR_END = {1e-4, 0.01, 0.1};

    /** The typical values lie about these shares of the way through each range, or anywhere if the share is negative. */
    private static final double[] TYPICAL = {0.6, 0.9, 0.15, -1};

    /** Whether values are rounded to a few digits, and whether whole numbers are kept whole. */
    private enum Precision {
        BRIEF,
        FULL,
        CONTINUOUS
    }

    private final Symbols symbols;
    private final Bounds bounds;
    private final Random random = new Random(1);
    private final List<Valuation> probes = new ArrayList<>();

    Region(Symbols symbols, Bounds bounds) {
        this.symbols = symbols;
        this.bounds = bounds;
        for (int attempt = 0; attempt < ATTEMPTS * PROBES && probes.size() < PROBES; attempt++) {
            draw(this::anyShare, Precision.BRIEF).ifPresent(probes::add);
            if (symbols.all().stream().noneMatch(Region::isDrawn)) {
                break;
            }
        }
        probes.sort(Comparator.comparingDouble(this::spread));
    }

    /** Returns how far from 1 the symbols lie, in the logarithm. Programs are best solved where that is little. */
    private double spread(Valuation at) {
        return symbols.all().stream()
                .mapToDouble(symbol -> Math.abs(at.of(symbol.value()).high()))
                .filter(size -> size != 0)
                .map(size -> Math.abs(Math.log(size)))
                .max()
                .orElse(0);
    }

    /** Returns many values, with closed ends among them and extremes last. There are none if the case seems empty. */
    public List<Valuation> probes() {
        return probes;
    }

    /** Returns a few values inside the region, at which nothing is likely to coincide. */
    public List<Valuation> typical() {
        List<Valuation> typical = new ArrayList<>();
        for (double share : TYPICAL) {
            IntStream.range(0, ATTEMPTS * PROBES)
                    .mapToObj(attempt -> draw(
                                    () -> share < 0 || attempt > ATTEMPTS
                                            ? 0.1 + 0.8 * random.nextDouble()
                                            : share + 0.16 * (random.nextDouble() - 0.5),
                                    Precision.BRIEF)
                            .filter(at -> attempt > PROBES || spread(at) < MODERATE_SPREAD))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(typical::add);
        }
        return probes.size() == 1 || typical.isEmpty()
                ? probes.stream().limit(TYPICAL.length).toList()
                : typical;
    }

    public Optional<Valuation> against(Coefficient value, Sign sign) {
        return probes.stream().filter(probe -> probe.contradicts(value, sign)).findFirst();
    }

    /** Looks harder than {@link #against}: it follows each dip of the formula along one symbol at a time. */
    public Optional<Valuation> negativeAt(Coefficient value) {
        int count = (int) symbols.all().stream().filter(Region::isDrawn).count();
        Optional<Valuation> found = against(value, Sign.NON_NEGATIVE);
        for (int line = 0; line < 2 * count && found.isEmpty(); line++) {
            double[] shares = new double[count];
            Arrays.fill(shares, line < count ? 0.5 : 0.8);
            int moved = line % count;
            BiFunction<Double, Precision, Optional<Valuation>> along = (share, precision) -> {
                shares[moved] = share;
                return draw(Arrays.stream(shares).iterator()::nextDouble, precision);
            };
            found = dips(share -> along.apply(share, Precision.CONTINUOUS)
                            .map(at -> at.of(value).high())
                            .filter(Double::isFinite)
                            .orElse(Double.MAX_VALUE))
                    .mapToObj(share -> along.apply(share, Precision.FULL))
                    .flatMap(Optional::stream)
                    .filter(at -> at.contradicts(value, Sign.NON_NEGATIVE) || at.isExactlyNegative(value))
                    .findFirst();
        }
        return found;
    }

    /** Returns where a function on [0, 1] has its local minima, by a grid and then by thirds. */
    private static DoubleStream dips(DoubleUnaryOperator f) {
        double[] values = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> f.applyAsDouble((double) i / GRID))
                .toArray();
        return IntStream.rangeClosed(0, GRID)
                .filter(i -> (i == 0 || values[i] < values[i - 1]) && (i == GRID || values[i] <= values[i + 1]))
                .limit(MOST_DIPS)
                .mapToDouble(i -> {
                    double low = Math.max(0, i - 1.0) / GRID;
                    double high = Math.min(GRID, i + 1.0) / GRID;
                    while (high - low > 1e-13) {
                        double third = (high - low) / 3;
                        boolean left = f.applyAsDouble(low + third) < f.applyAsDouble(high - third);
                        high -= left ? third : 0;
                        low += left ? 0 : third;
                    }
                    return (low + high) / 2;
                });
    }

    /** Returns the lower end of a whole-number parameter that has only a few values here. */
    public Optional<String> endOfShortRange(int mostValues) {
        return symbols.all().stream()
                .filter(symbol -> symbol.whole() && isDrawn(symbol) && !probes.isEmpty())
                .filter(symbol -> bounds.of(symbol, true).stream()
                        .anyMatch(high -> bounds.of(symbol, false).stream()
                                .map(low -> high.end().subtract(low.end()))
                                .anyMatch(width -> width.isFraction() && width.getReal() < mostValues)))
                .map(symbol -> Plan.end(symbol.name(), false))
                .findFirst();
    }

    static boolean isDrawn(Symbol symbol) {
        return symbol.definition() instanceof Symbol.Free || symbol.definition() instanceof Symbol.RootOfParameter;
    }

    private double anyShare() {
        double share = switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> NEAR_END[random.nextInt(NEAR_END.length)] * (1 + random.nextDouble());
            default -> random.nextDouble() / 2;
        };
        return random.nextBoolean() ? share : 1 - share;
    }

    private Optional<Valuation> draw(DoubleSupplier shares, Precision precision) {
        Valuation at = new Valuation();
        for (Symbol symbol : symbols.all()) {
            if (isDrawn(symbol)) {
                draw(symbol, shares.getAsDouble(), precision, at);
            }
        }
        boolean inside = symbols.signs().facts().stream()
                .allMatch(fact ->
                        Double.isFinite(at.of(fact.value()).high()) && !at.contradicts(fact.value(), fact.sign()));
        return inside ? Optional.of(at) : Optional.empty();
    }

    private void draw(Symbol symbol, double wanted, Precision precision, Valuation at) {
        boolean rounded = precision == Precision.BRIEF;
        boolean whole = symbol.whole() && precision != Precision.CONTINUOUS;
        DoubleFunction<DoubleDouble> number = rounded ? Region::brief : DoubleDouble::of;
        double margin = rounded ? 1e-3 : 1e-12;
        Comparator<Bounds.Bound> byEnd = Comparator.comparingDouble(
                bound -> at.of(bound.end()).high() * (bound.upper() ? -1 : 1) + (bound.strict() ? 1e-13 : 0));
        Bounds.Bound low = bounds.of(symbol, false).stream().max(byEnd).orElse(null);
        Bounds.Bound high = bounds.of(symbol, true).stream().max(byEnd).orElse(null);
        Bounds.Bound nearest = wanted < 0.5 ? low : high;
        double share = nearest != null && !nearest.strict() ? wanted : Math.min(Math.max(wanted, margin), 1 - margin);
        DoubleDouble from = low == null ? DoubleDouble.ZERO : at.of(low.end());
        DoubleDouble to = high == null ? DoubleDouble.ZERO : at.of(high.end());
        if (symbol.whole()) {
            from = DoubleDouble.of(Math.ceil(from.high() + (low != null && low.strict() ? 1e-9 : -1e-9)));
            to = DoubleDouble.of(Math.floor(to.high() - (high != null && high.strict() ? 1e-9 : -1e-9)));
        }
        DoubleDouble value;
        if (low != null && high != null) {
            value = share == 1 ? to : from.plus(to.minus(from).times(number.apply(share)));
        } else if (low != null) {
            value = from.plus(number.apply(reach(symbol, share, from)));
        } else if (high != null) {
            value = to.minus(number.apply(reach(symbol, 1 - share, to)));
        } else {
            value = number.apply(Math.signum(share - 0.5) * reach(symbol, Math.abs(2 * share - 1), DoubleDouble.ZERO));
        }
        value = whole ? DoubleDouble.of(Math.rint(value.high())) : value;
        at.set(symbol, value);
        if (low != null && value.minus(from).high() == 0) {
            at.setAtEnd(symbol, false);
        } else if (high != null && value.minus(to).high() == 0) {
            at.setAtEnd(symbol, true);
        }
    }

    /** Returns how far from its only end a value lies. */
    private static double reach(Symbol symbol, double share, DoubleDouble end) {
        return symbol.whole()
                ? 7 * share / Math.sqrt(1 - share)
                : share / Math.pow(1 - share, 0.8) * Math.max(1, Math.abs(end.high()));
    }

    /** Rounds to four digits, so that a value can be told to the user. */
    private static DoubleDouble brief(double value) {
        return Double.isFinite(value)
                ? DoubleDouble.of(Fractions.of(new BigDecimal(value, new MathContext(4))))
                : DoubleDouble.of(value);
    }
}
