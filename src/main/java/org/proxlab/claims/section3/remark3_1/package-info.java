/** Remark 3.1: an affine subspace in place of a linear one. */
@NullMarked
package org.proxlab.claims.section3.remark3_1;

import org.jspecify.annotations.NullMarked;
