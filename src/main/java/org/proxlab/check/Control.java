package org.proxlab.check;

import java.util.function.Function;

/**
 * A deliberately wrong variant of a claim, with a wrong constant or a hypothesis dropped. The claim's own instances
 * must refute it, which shows that they could have refuted the claim.
 */
public record Control<I>(String name, Function<I, Comparison> check) {}
