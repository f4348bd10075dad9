/** Text, JSON and HTML, for the command line. */
@NullMarked
package org.proxlab.report;

import org.jspecify.annotations.NullMarked;
