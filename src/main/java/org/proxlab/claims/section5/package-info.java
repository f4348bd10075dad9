/** Section 5: what the text says of its two families of suprema, between the results. */
@NullMarked
package org.proxlab.claims.section5;

import org.jspecify.annotations.NullMarked;
