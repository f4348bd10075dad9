package org.proxlab.laws;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.JqwikException;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.linear.Require;

/**
 * The prox laws over operators whose parameters vary. Only this class needs jqwik. In a JUnit test or a jqwik example:
 *
 * <pre>{@code FamilyLaws.check(Arbitraries.doubles().between(0.1, 10).map(MyPenalty::new)).assertPassed();}</pre>
 */
public final class FamilyLaws {
    private static final int MEMBERS = 12;
    private static final int GENERATOR_SIZE = 100;
    private static final int MOST_SHRINKING_CHECKS = 20;

    private FamilyLaws() {}

    /** Checks a dozen operators of the family with the default options. */
    public static LawReport check(Arbitrary<? extends ProxFunction> family) {
        return check(family, MEMBERS, CheckOptions.defaults());
    }

    /**
     * Checks so many operators of the family, each with the next seed. The report is of the last one or, if one fails,
     * of the simplest found that fails too.
     */
    public static LawReport check(Arbitrary<? extends ProxFunction> family, int members, CheckOptions options) {
        Require.positive("the number of members", members);
        boolean ownSession = openSession();
        try {
            return search(family.generator(GENERATOR_SIZE, true), members, options);
        } finally {
            if (ownSession) {
                JqwikSession.finish();
            }
        }
    }

    /** Generators keep their state in a session, which jqwik's own tests have already and plain JUnit tests lack. */
    private static boolean openSession() {
        try {
            JqwikSession.start();
            return true;
        } catch (JqwikException alreadyInOne) {
            return false;
        }
    }

    private static <G extends ProxFunction> LawReport search(
            RandomGenerator<G> family, int members, CheckOptions options) {
        Random random = new Random(options.seed());
        List<String> gaps = new ArrayList<>();
        for (int k = 1; ; k++) {
            Shrinkable<G> member = family.next(random);
            CheckOptions own = options.withSeed(options.seed() + k - 1);
            LawReport report = ProxLaws.check(member.value(), own);
            if (!report.passed()) {
                return shrink(member, report, own);
            }
            if (k == members) {
                List<String> notes = new ArrayList<>(report.notes());
                notes.add("This was the last of " + Prose.count(members, "operator") + ", none of which failed.");
                gaps.addAll(report.gaps());
                return new LawReport(report.subject(), report.seed(), report.laws(), notes, gaps);
            }
            report.warnings().forEach(warning -> gaps.add("For " + report.subject() + ": " + warning));
        }
    }

    private static <G extends ProxFunction> LawReport shrink(
            Shrinkable<G> member, LawReport report, CheckOptions options) {
        LawReport simplest = report;
        Iterator<Shrinkable<G>> candidates = member.shrink().iterator();
        for (int k = 0; k < MOST_SHRINKING_CHECKS && candidates.hasNext(); k++) {
            Shrinkable<G> candidate = candidates.next();
            LawReport next = ProxLaws.check(candidate.value(), options);
            if (!next.passed()) {
                simplest = next;
                candidates = candidate.shrink().iterator();
            }
        }
        return simplest;
    }
}
