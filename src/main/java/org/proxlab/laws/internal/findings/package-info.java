/** Writing up a counterexample as a message and as a test to paste. */
@NullMarked
package org.proxlab.laws.internal.findings;

import org.jspecify.annotations.NullMarked;
