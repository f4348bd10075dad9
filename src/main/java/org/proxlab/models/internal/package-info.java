/** What the models share in running a general solver. */
@NullMarked
package org.proxlab.models.internal;

import org.jspecify.annotations.NullMarked;
