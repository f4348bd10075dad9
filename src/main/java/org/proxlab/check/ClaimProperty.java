package org.proxlab.check;

import java.util.Objects;
import java.util.Optional;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;

/** The jqwik property that every claim inherits. */
abstract class ClaimProperty {
    private @Nullable Examination<?> running;

    abstract Examination<?> examination();

    void report(Outcome outcome) {}

    // Bounded shrinking stops by the clock, which would make the counterexample depend on the machine.
    @Property(
            shrinking = ShrinkingMode.FULL,
            generation = GenerationMode.RANDOMIZED,
            edgeCases = EdgeCasesMode.NONE,
            afterFailure = AfterFailureMode.PREVIOUS_SEED)
    @AddLifecycleHook(Judge.class)
    final boolean comesOutAsExpected(@ForAll("trials") Object trial) {
        return Objects.requireNonNull(running).passes((Trial<?>) trial);
    }

    @Provide
    final Arbitrary<Trial<?>> trials() {
        Examination<?> examination = Objects.requireNonNull(running);
        return Arbitraries.fromGenerator(random -> new ShrinkableTrial(examination.nextTrial(random)));
    }

    /** Sets the seed and the tries, and passes the property exactly when the claim comes out as expected. */
    static final class Judge implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor executor) {
            ClaimProperty property = (ClaimProperty) context.testInstance();
            Examination<?> examination = property.examination();
            property.running = examination;
            context.attributes().setSeed(Long.toString(examination.propertySeed()));
            context.attributes().setTries(examination.tries());

            PropertyExecutionResult result = executor.execute();
            Optional<FalsifiedSample> failure =
                    result.shrunkSample().map(FalsifiedSample.class::cast).or(result::originalSample);
            if (failure.isEmpty() && result.status() != PropertyExecutionResult.Status.SUCCESSFUL) {
                return result;
            }
            Outcome outcome = examination.conclude(
                    failure.map(sample -> ((Trial<?>) sample.parameters().get(0)).choices()));
            property.report(outcome);
            return outcome.asExpected()
                    ? result.mapToSuccessful()
                    : result.mapToFailed(
                            outcome.id() + " (seed " + outcome.seed() + "): " + String.join("; ", outcome.surprises()));
        }
    }
}
