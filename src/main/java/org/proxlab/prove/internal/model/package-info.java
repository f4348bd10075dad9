/** What a theorem says once it has been run: unknowns, the samples of each function, and the inequalities between them. */
@NullMarked
package org.proxlab.prove.internal.model;

import org.jspecify.annotations.NullMarked;
