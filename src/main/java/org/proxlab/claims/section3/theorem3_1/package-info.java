/** Theorem 3.1: the rates of Algorithm 1 for a Lipschitz g, and each step of the proof. */
@NullMarked
package org.proxlab.claims.section3.theorem3_1;

import org.jspecify.annotations.NullMarked;
