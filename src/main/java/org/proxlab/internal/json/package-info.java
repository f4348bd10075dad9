/** Reads JSON. It needs Jackson Core, so nothing that only solves may use it. */
@NullMarked
package org.proxlab.internal.json;

import org.jspecify.annotations.NullMarked;
