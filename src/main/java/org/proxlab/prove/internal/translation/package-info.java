/** Runs the statements of a theorem on unknown vectors, to get the implication that it states. */
@NullMarked
package org.proxlab.prove.internal.translation;

import org.jspecify.annotations.NullMarked;
