/** The arithmetic in which laws are stated. A term knows its value, a bound on its error, and how it was formed. */
@NullMarked
package org.proxlab.laws.internal.terms;

import org.jspecify.annotations.NullMarked;
