/** The text of a theorem, read into statements and expressions. */
@NullMarked
package org.proxlab.prove.internal.syntax;

import org.jspecify.annotations.NullMarked;
