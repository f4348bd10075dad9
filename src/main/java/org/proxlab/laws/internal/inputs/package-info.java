/** Making inputs and rival points in an operator's own units, and measuring how accurate it can be expected to be. */
@NullMarked
package org.proxlab.laws.internal.inputs;

import org.jspecify.annotations.NullMarked;
