package org.proxlab.claims;

import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.commons.support.ReflectionSupport;
import org.proxlab.check.Claim;
import org.proxlab.claims.internal.Parts;

/** The claims about arXiv:2502.00525. They are found by scanning this package, so a new one needs no registration. */
public final class Paper {
    private static final Pattern EQUATION = Pattern.compile("\\((\\d+)\\)");

    private Paper() {}

    /** Returns every claim, in the paper's order. */
    public static List<Claim<?>> claims() {
        return ReflectionSupport.streamAllClassesInPackage(Paper.class.getPackageName(), Paper::isClaim, name -> true)
                .<Claim<?>>map(type -> (Claim<?>) ReflectionSupport.newInstance(type))
                .sorted(Comparator.<Claim<?>>comparingInt(claim -> Parts.position(claim.source()))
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

    private static int equation(Claim<?> claim) {
        Matcher number = EQUATION.matcher(claim.source());
        return number.find() ? Integer.parseInt(number.group(1)) : Integer.MAX_VALUE;
    }
}
