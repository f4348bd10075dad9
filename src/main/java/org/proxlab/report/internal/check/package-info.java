/** The output of {@code check} for one operator and for a file of families: text, JSON and HTML. */
@NullMarked
package org.proxlab.report.internal.check;

import org.jspecify.annotations.NullMarked;
