/**
 * From a user's files to a regression, and from a fit to predictions for new files. {@link
 * org.proxlab.prepare.Preparation} is the place to start.
 */
@NullMarked
package org.proxlab.prepare;

import org.jspecify.annotations.NullMarked;
