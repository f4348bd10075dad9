package org.proxlab.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.proxlab.FixedSeed;
import org.proxlab.check.Claim;
import org.proxlab.claims.Paper;
import org.proxlab.claims.internal.Standing;

/** Enters each test tagged {@code paper} in the ledger, and prints that when the run ends. */
public final class LedgerPrinter implements TestExecutionListener {
    private static final TestTag PAPER = TestTag.create("paper");

    private final Ledger ledger = new Ledger();
    private List<Claim<?>> claims;

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (!test.getTags().contains(PAPER) && !isClaim(test)) {
            return;
        }
        boolean passed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
        // Every name starts with the place in the paper and a colon.
        String source = test.getDisplayName().split(":", 2)[0];
        if (test.isContainer()) {
            ledger.setTitle(source, test.getDisplayName());
        } else if (test.getSource().orElseThrow() instanceof MethodSource property) {
            ledger.add(new Ledger.Entry(
                    source, property.getMethodName(), false, passed ? Standing.HOLDS : Standing.UNEXPECTED));
        } else {
            Claim<?> claim = claimOf((ClassSource) test.getSource().orElseThrow());
            ledger.add(new Ledger.Entry(
                    source, claim.id(), true, passed ? Standing.expectedOf(claim) : Standing.UNEXPECTED));
        }
    }

    /** A dynamic test does not inherit the tags of its class. */
    private static boolean isClaim(TestIdentifier test) {
        return test.isTest() && test.getUniqueId().contains("[class:" + ClaimsTest.class.getName() + "]");
    }

    private Claim<?> claimOf(ClassSource source) {
        return claims().stream()
                .filter(claim -> claim.getClass().getName().equals(source.getClassName()))
                .findAny()
                .orElseThrow();
    }

    // Not in the constructor, since a run that has no test of the paper should not wait for the scan.
    private List<Claim<?>> claims() {
        if (claims == null) {
            claims = Paper.claims();
        }
        return claims;
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        if (!ledger.isEmpty()) {
            String text = ledger.text(claims().size(), FixedSeed.VALUE);
            System.out.println(text);
            keepForMaven(text);
        }
    }

    /** Maven shows the file after the other tests. */
    private static void keepForMaven(String text) {
        String file = System.getProperty("proxlab.ledger");
        try {
            if (file != null) {
                Files.writeString(Path.of(file), text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
