/** The built-in operators by name, each with random parameters, so that all of them can be held to the laws. */
@NullMarked
package org.proxlab.laws.catalogue;

import org.jspecify.annotations.NullMarked;
