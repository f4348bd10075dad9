/** What every step of reading a table shares: the file, its messages, its limits and the search for a name. */
@NullMarked
package org.proxlab.io.internal;

import org.jspecify.annotations.NullMarked;
