/** The default method. {@link org.proxlab.models.regression.internal.activeset.ActiveSetSolver} holds its main loop. */
@NullMarked
package org.proxlab.models.regression.internal.activeset;

import org.jspecify.annotations.NullMarked;
