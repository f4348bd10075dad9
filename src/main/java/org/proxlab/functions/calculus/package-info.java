/** Rules that make functions from functions and sets, carrying the modulus and the Lipschitz constant along. */
@NullMarked
package org.proxlab.functions.calculus;

import org.jspecify.annotations.NullMarked;
