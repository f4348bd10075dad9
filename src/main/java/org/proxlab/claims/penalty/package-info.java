/** Appendix A.1: the penalty method. */
@NullMarked
package org.proxlab.claims.penalty;

import org.jspecify.annotations.NullMarked;
