/** What the prover found out about a theorem, in the form that commands and reports use. */
@NullMarked
package org.proxlab.prove.internal.result;

import org.jspecify.annotations.NullMarked;
