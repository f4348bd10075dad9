/** The arithmetic in which laws are stated. A quantity knows its value, a bound on its error, and how it was formed. */
@NullMarked
package org.proxlab.laws.internal.quantities;

import org.jspecify.annotations.NullMarked;
