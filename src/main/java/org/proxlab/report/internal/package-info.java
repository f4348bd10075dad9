/** Reports that only the command line uses. Not API. */
@NullMarked
package org.proxlab.report.internal;

import org.jspecify.annotations.NullMarked;
