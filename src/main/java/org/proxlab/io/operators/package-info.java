/** Users' operators from outside the program: a Java, Python or R file, or any process that speaks the protocol. */
@NullMarked
package org.proxlab.io.operators;

import org.jspecify.annotations.NullMarked;
