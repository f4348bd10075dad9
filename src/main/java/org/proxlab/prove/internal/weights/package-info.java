/** The search for weights that are formulas in the parameters. The checker multiplies out what it finds. */
@NullMarked
package org.proxlab.prove.internal.weights;

import org.jspecify.annotations.NullMarked;
