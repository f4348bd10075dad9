/** The search for lemmas that show a formula to have a sign. The checker reads each of them again. */
@NullMarked
package org.proxlab.prove.internal.signs;

import org.jspecify.annotations.NullMarked;
