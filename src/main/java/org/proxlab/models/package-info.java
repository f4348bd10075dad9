/** Applications of the solver: data in, an answer in the data's own terms out. */
@NullMarked
package org.proxlab.models;

import org.jspecify.annotations.NullMarked;
