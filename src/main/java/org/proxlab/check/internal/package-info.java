/** Parts of the checks that other packages share. Not API. */
@NullMarked
package org.proxlab.check.internal;

import org.jspecify.annotations.NullMarked;
