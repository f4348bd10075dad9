/** The command line: one class a command, which parses, calls and prints. */
@NullMarked
package org.proxlab.cli;

import org.jspecify.annotations.NullMarked;
