/** What a regression is: its observations, loss, penalty and constraints. It knows no solver. */
@NullMarked
package org.proxlab.models.regression.internal.model;

import org.jspecify.annotations.NullMarked;
