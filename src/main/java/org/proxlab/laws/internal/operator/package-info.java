/**
 * An operator in any language as the validator sees it: what it declares, the calls that it takes, and their results.
 */
@NullMarked
package org.proxlab.laws.internal.operator;

import org.jspecify.annotations.NullMarked;
