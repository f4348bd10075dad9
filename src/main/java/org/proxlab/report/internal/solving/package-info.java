/** The answers of fit, predict, disperse and dro, as text, JSON, a table and a page. */
@NullMarked
package org.proxlab.report.internal.solving;

import org.jspecify.annotations.NullMarked;
