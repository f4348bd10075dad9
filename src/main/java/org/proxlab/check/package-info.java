/** What it takes to check a mathematical statement: comparisons, generators, oracles and the jqwik layer. */
@NullMarked
package org.proxlab.check;

import org.jspecify.annotations.NullMarked;
