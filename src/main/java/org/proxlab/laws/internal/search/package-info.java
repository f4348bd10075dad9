/** Judging every law on every input, shrinking the counterexamples, and telling causes from their consequences. */
@NullMarked
package org.proxlab.laws.internal.search;

import org.jspecify.annotations.NullMarked;
