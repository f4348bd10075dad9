package org.proxlab.prove.internal.checker;

import java.util.List;
import org.proxlab.prove.internal.model.Plan;

/** A proof for all values of the {@code any} parameters: its layout, and an argument for each obligation. */
public record GeneralProof(Plan plan, List<Argument> arguments) {}
