package org.proxlab.claims;

import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.commons.support.ReflectionSupport;
import org.proxlab.check.Claim;

/** The claims about arXiv:2502.00525. They are found by scanning this package, so a new one needs no registration. */
public final class Paper {
    /** The parts of the paper in reading order. A claim's source starts with one of them. */
    private static final List<String> PARTS = List.of(
            "Section 1",
            "Section 2",
            "Algorithm 1",
            "Theorem 3.1",
            "Remark 3.1",
            "Section 3",
            "Theorem 3.2",
            "Algorithm 2",
            "Theorem 4.1",
            "Lemma 5.1",
            "Theorem 5.1",
            "Theorem 5.2",
            "Proposition 5.1",
            "Section 5.1",
            "Proposition 5.2",
            "Section 5.2",
            "Proposition 5.3",
            "Section 6.1",
            "Section 6.2",
            "Section 6.3",
            "Section 7",
            "Algorithm 3",
            "Algorithm 4",
            "Section A.1",
            "Lemma A.1",
            "Lemma A.2",
            "Theorem A.1",
            "Lemma A.3",
            "Lemma A.4",
            "Proposition A.1",
            "Proposition A.2");

    private static final Pattern EQUATION = Pattern.compile("\\((\\d+)\\)");

    private Paper() {}

    /** Returns every claim, in the paper's order. */
    public static List<Claim<?>> claims() {
        return ReflectionSupport.streamAllClassesInPackage(Paper.class.getPackageName(), Paper::isClaim, name -> true)
                .<Claim<?>>map(type -> (Claim<?>) ReflectionSupport.newInstance(type))
                .sorted(Comparator.<Claim<?>>comparingInt(Paper::part)
                        .thenComparingInt(Paper::equation)
                        .thenComparing(Claim::id))
                .toList();
    }

    /**
     * Returns the claims that any of the selectors names. A selector is a claim's id or, failing that, the start of
     * several ids or of a source such as "Theorem 3.1".
     *
     * @throws IllegalArgumentException if a selector names no claim
     */
    public static List<Claim<?>> claims(List<String> selectors) {
        List<Claim<?>> all = claims();
        List<Claim<?>> named = selectors.stream()
                .flatMap(selector -> select(selector, all).stream())
                .toList();
        return all.stream().filter(named::contains).toList();
    }

    private static List<Claim<?>> select(String selector, List<Claim<?>> all) {
        List<Claim<?>> exact =
                all.stream().filter(claim -> claim.id().equals(selector)).toList();
        List<Claim<?>> selected = !exact.isEmpty()
                ? exact
                : all.stream()
                        .filter(claim -> claim.id().startsWith(selector)
                                || claim.source().regionMatches(true, 0, selector, 0, selector.length()))
                        .toList();
        if (selected.isEmpty()) {
            throw new IllegalArgumentException(
                    "no claim's id or source starts with '" + selector + "'; 'proxlab claims --list' shows them all");
        }
        return selected;
    }

    private static boolean isClaim(Class<?> type) {
        return Claim.class.isAssignableFrom(type)
                && !Modifier.isAbstract(type.getModifiers())
                && !type.isAnonymousClass();
    }

    private static int part(Claim<?> claim) {
        int part = PARTS.indexOf(claim.source().split(",", 2)[0]);
        if (part < 0) {
            throw new IllegalStateException(claim.id() + " cites '" + claim.source() + "', not one of " + PARTS);
        }
        return part;
    }

    private static int equation(Claim<?> claim) {
        Matcher number = EQUATION.matcher(claim.source());
        return number.find() ? Integer.parseInt(number.group(1)) : Integer.MAX_VALUE;
    }
}
