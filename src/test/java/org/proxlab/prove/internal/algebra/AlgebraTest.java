package org.proxlab.prove.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hipparchus.fraction.BigFraction;

/** Holds formulas, signs and powers against arithmetic on numbers. Each seed grows one formula beside its value. */
class AlgebraTest {
    private static final int OPERATIONS = 7;

    @Property(tries = 300)
    void arithmeticOnFormulasIsArithmeticOnTheirValues(@ForAll long seed) {
        Random random = new Random(seed);
        Symbols symbols = new Symbols();
        SymbolValues at = new SymbolValues();
        List<Map.Entry<Coefficient, BigFraction>> known = new ArrayList<>();
        for (String name : List.of("a", "b", "c")) {
            BigFraction value = new BigFraction(random.nextInt(-6, 7), random.nextInt(1, 4));
            Coefficient symbol = symbols.free(name, false);
            at.set(symbol.symbols().first(), value);
            known.add(Map.entry(symbol, value));
            known.add(Map.entry(Coefficient.of(value), value));
        }
        for (int i = 0; i < OPERATIONS; i++) {
            Map.Entry<Coefficient, BigFraction> x = known.get(known.size() - 1 - random.nextInt(3));
            Map.Entry<Coefficient, BigFraction> y = known.get(random.nextInt(Math.min(known.size(), 9)));
            Map.Entry<Coefficient, BigFraction> result = switch (random.nextInt(
                    y.getValue().isZero() ? 3 : 5)) {
                case 0 -> Map.entry(x.getKey().add(y.getKey()), x.getValue().add(y.getValue()));
                case 1 ->
                    Map.entry(x.getKey().subtract(y.getKey()), x.getValue().subtract(y.getValue()));
                case 2 ->
                    Map.entry(x.getKey().multiply(y.getKey()), x.getValue().multiply(y.getValue()));
                case 3 -> Map.entry(x.getKey().divide(y.getKey()), x.getValue().divide(y.getValue()));
                default -> Map.entry(y.getKey().pow(-2), y.getValue().pow(-2));
            };
            assertThat(at.of(result.getKey())).as("%s", result).isEqualTo(result.getValue());
            known.add(result);
        }
    }

    /** The facts are chosen to be true at one point, often with equality, so every known sign must be true there. */
    @Property(tries = 300)
    void aKnownSignHoldsWhereTheFactsDo(@ForAll long seed) {
        Random random = new Random(seed);
        Symbols symbols = new Symbols();
        SymbolValues at = new SymbolValues();
        List<Coefficient> terms = new ArrayList<>(List.of(Rational.ONE, Rational.HALF, Rational.ZERO));
        for (String name : List.of("a", "b", "c")) {
            boolean whole = random.nextBoolean();
            Coefficient symbol = symbols.free(name, whole);
            at.set(symbol.symbols().first(), new BigFraction(random.nextInt(-2, 4), whole ? 1 : 2));
            for (int i = 0; i < 2; i++) {
                Coefficient fact = symbol.multiply(pick(terms, random)).subtract(pick(terms, random));
                fact = at.of(fact).signum() < 0 ? fact.negate() : fact;
                symbols.signs()
                        .suppose(
                                fact,
                                at.of(fact).isZero()
                                        ? Sign.NON_NEGATIVE
                                        : List.of(Sign.values()).get(random.nextInt(3)));
                terms.add(fact);
            }
            terms.add(symbol);
        }
        assertThat(symbols.signs().isAbsurd()).isFalse();
        for (int i = 0; i < 20; i++) {
            Coefficient divisor = pick(terms, random);
            Coefficient value = pick(terms, random)
                    .multiply(pick(terms, random))
                    .add(pick(terms, random).multiply(random.nextInt(-1, 2)))
                    .divide(at.of(divisor).isZero() ? Rational.ONE : divisor);
            for (Sign sign : Sign.values()) {
                assertThat(!symbols.signs().isKnown(value, sign) || sign.holdsOf(at.of(value)))
                        .as("%s is %s, given %s", value, sign, symbols.signs().facts())
                        .isTrue();
            }
        }
    }

    @Property(tries = 300)
    void powersLogarithmsAndFloorsAreThoseOfTheirValues(@ForAll long seed) {
        Random random = new Random(seed);
        Symbols symbols = new Symbols();
        SymbolValues at = new SymbolValues();
        List<Coefficient> bases = new ArrayList<>(List.of(Rational.TWO, Coefficient.of(12), Rational.HALF.negate()));
        List<Coefficient> exponents = new ArrayList<>(List.of(Rational.HALF, Coefficient.of(new BigFraction(-2, 3))));
        for (String name : List.of("n", "s", "t")) {
            boolean whole = name.equals("n");
            Coefficient symbol = symbols.free(name, whole);
            at.set(symbol.symbols().first(), new BigFraction(random.nextInt(-2, 5), whole ? 1 : 2));
            if (random.nextBoolean() && at.of(symbol).signum() >= 0) {
                symbols.signs().suppose(symbol, Sign.NON_NEGATIVE);
            }
            Coefficient other = pick(bases, random);
            bases.addAll(List.of(symbol, symbol.square(), symbol.multiply(other), symbol.subtract(other)));
            exponents.addAll(List.of(symbol, Rational.ONE.subtract(symbol), symbol.multiply(2), symbol.half()));
        }
        Powers powers = new Powers(symbols, (value, sign) -> {
            if (!at.has(value, sign)) {
                throw new NoMeaning();
            }
            symbols.signs().suppose(value, sign);
        });
        for (int i = 0; i < OPERATIONS; i++) {
            Coefficient base = pick(bases, random);
            Coefficient exponent = pick(exponents, random);
            double x = at.of(base).doubleValue();
            double e = at.of(exponent).doubleValue();
            try {
                Map.Entry<Coefficient, Double> result = switch (random.nextInt(7)) {
                    case 0 -> Map.entry(powers.log(base), Math.log(x));
                    case 1 -> Map.entry(powers.exp(exponent), Math.exp(e));
                    case 2 -> Map.entry(powers.floor(exponent), Math.floor(e));
                    default -> Map.entry(powers.power(base, exponent), Math.pow(x, e));
                };
                assertThat(at.of(result.getKey()).doubleValue())
                        .as("%s from %s and %s", result, base, exponent)
                        .isCloseTo(result.getValue(), within(1e-9 * (1 + Math.abs(result.getValue()))));
                if (Math.abs(result.getValue()) < 100
                        && result.getKey().numerator().terms().size() == 1) {
                    bases.add(result.getKey());
                }
            } catch (NoMeaning atTheseValues) {
                continue;
            }
            symbols.signs()
                    .facts()
                    .forEach(fact -> assertThat(at.has(fact.value(), fact.sign()))
                            .as("%s", fact)
                            .isTrue());
        }
    }

    @Property(tries = 3_000)
    @Tag("long")
    void theSameOnManyMoreFormulas(@ForAll long seed) {
        arithmeticOnFormulasIsArithmeticOnTheirValues(seed);
        aKnownSignHoldsWhereTheFactsDo(seed);
        powersLogarithmsAndFloorsAreThoseOfTheirValues(seed);
    }

    private static final class NoMeaning extends RuntimeException {}

    private static Coefficient pick(List<Coefficient> some, Random random) {
        return some.get(random.nextInt(some.size()));
    }
}
