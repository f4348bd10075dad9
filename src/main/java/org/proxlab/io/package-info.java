/** Tables in and files out, for the command line. */
@NullMarked
package org.proxlab.io;

import org.jspecify.annotations.NullMarked;
