/** Algorithm 1: a projected gradient step on an envelope whose parameter shrinks. */
@NullMarked
package org.proxlab.claims.section3.algorithm1;

import org.jspecify.annotations.NullMarked;
