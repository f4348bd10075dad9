package org.proxlab;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every property the suite's seed, which {@code mvn test -Dseed=7} overrides. */
public final class FixedSeed implements AroundPropertyHook {
    public static final long VALUE = Long.getLong("proxlab.seed", 1);

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    /** Outermost, so that a property with a seed of its own can still set it. */
    @Override
    public int aroundPropertyProximity() {
        return -50;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().setSeed(Long.toString(VALUE));
        return property.execute();
    }
}
