/** Small helpers that every layer may use. They are not part of the API. */
@NullMarked
package org.proxlab.internal;

import org.jspecify.annotations.NullMarked;
