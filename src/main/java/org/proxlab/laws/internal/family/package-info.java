/** Operators with parameters: drawing the parameters, checking each member, and grouping the failures by cause. */
@NullMarked
package org.proxlab.laws.internal.family;

import org.jspecify.annotations.NullMarked;
