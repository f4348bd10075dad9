/** The output of the prove command: text, JSON and the page. */
@NullMarked
package org.proxlab.report.internal.prove;

import org.jspecify.annotations.NullMarked;
