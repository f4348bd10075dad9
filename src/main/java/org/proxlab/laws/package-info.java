/**
 * What any prox function, convex set, smooth function or linear map must satisfy, and the search for an input on which
 * one does not. Start at {@link org.proxlab.laws.ProxLaws}.
 */
@NullMarked
package org.proxlab.laws;

import org.jspecify.annotations.NullMarked;
