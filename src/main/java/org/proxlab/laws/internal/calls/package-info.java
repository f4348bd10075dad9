/** Calling the user's code safely: nothing that it throws, overwrites or never returns from can harm a check. */
@NullMarked
package org.proxlab.laws.internal.calls;

import org.jspecify.annotations.NullMarked;
