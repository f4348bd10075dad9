/** The appendix: what its text says outside the numbered results. */
@NullMarked
package org.proxlab.claims.appendix;

import org.jspecify.annotations.NullMarked;
