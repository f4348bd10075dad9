/** Decides the status of a fit from its printed numbers, whichever method found them. */
@NullMarked
package org.proxlab.models.regression.internal.certificate;

import org.jspecify.annotations.NullMarked;
