/** Functions known by their prox or by their gradient, and the Moreau envelope that turns one into the other. */
@NullMarked
package org.proxlab.functions;

import org.jspecify.annotations.NullMarked;
