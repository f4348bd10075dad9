/** Text, JSON and HTML. It serves the command line, and is not part of the library's stable interface. */
@NullMarked
package org.proxlab.report;

import org.jspecify.annotations.NullMarked;
