/** What enters and leaves the program: tables, files, and users' code in Java and other languages. */
@NullMarked
package org.proxlab.io;

import org.jspecify.annotations.NullMarked;
