/**
 * The laws. Each has a name and two sides; {@link org.proxlab.laws.internal.statements.ProxLawSet} lists those of a
 * prox.
 */
@NullMarked
package org.proxlab.laws.internal.statements;

import org.jspecify.annotations.NullMarked;
