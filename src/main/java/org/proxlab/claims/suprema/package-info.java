/** Section 5: envelopes and proxes of suprema, and the projections that they rest on. */
@NullMarked
package org.proxlab.claims.suprema;

import org.jspecify.annotations.NullMarked;
