/** Section 6.2: the constrained lasso, and the penalties and losses that may replace its terms. */
@NullMarked
package org.proxlab.claims.section6.lasso;

import org.jspecify.annotations.NullMarked;
