/** The exact checks that every verdict rests on. They use no floating point, and nothing of the search. */
@NullMarked
package org.proxlab.prove.internal.checker;

import org.jspecify.annotations.NullMarked;
