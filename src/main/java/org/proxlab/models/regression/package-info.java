/** Penalised regression under linear constraints. {@link org.proxlab.models.regression.Regression} is the way in. */
@NullMarked
package org.proxlab.models.regression;

import org.jspecify.annotations.NullMarked;
