/** Tables in and files out. It serves the command line, and is not part of the library's stable interface. */
@NullMarked
package org.proxlab.io;

import org.jspecify.annotations.NullMarked;
