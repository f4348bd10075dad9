/** The paper, one claim a file. */
@NullMarked
package org.proxlab.claims;

import org.jspecify.annotations.NullMarked;
