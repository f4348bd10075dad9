/** Algorithm 2: smoothing in epochs, whose stopping rule is false as printed. */
@NullMarked
package org.proxlab.claims.section4.algorithm2;

import org.jspecify.annotations.NullMarked;
