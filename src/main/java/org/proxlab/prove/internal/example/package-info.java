/** Looks for a real instance on which a bound is tight or false, in as few dimensions as it can. */
@NullMarked
package org.proxlab.prove.internal.example;

import org.jspecify.annotations.NullMarked;
