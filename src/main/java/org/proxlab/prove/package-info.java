/** Proves or refutes a bound on a first-order method, for all functions of a class and in every dimension. */
@NullMarked
package org.proxlab.prove;

import org.jspecify.annotations.NullMarked;
