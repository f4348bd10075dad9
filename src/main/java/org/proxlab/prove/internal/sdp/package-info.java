/** A primal-dual interior-point method for semidefinite programs. No verdict rests on its being right. */
@NullMarked
package org.proxlab.prove.internal.sdp;

import org.jspecify.annotations.NullMarked;
