/** A primal-dual interior-point method in double-double arithmetic, for linear programmes with at most one ball. */
@NullMarked
package org.proxlab.models.robust.internal;

import org.jspecify.annotations.NullMarked;
