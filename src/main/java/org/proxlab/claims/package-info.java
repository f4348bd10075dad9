/** The paper as claims, with a package for each section and each result. A program gets them from {@code Paper}. */
@NullMarked
package org.proxlab.claims;

import org.jspecify.annotations.NullMarked;
