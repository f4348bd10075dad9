/** What the reports need from the claims beyond their outcomes. Not API. */
@NullMarked
package org.proxlab.claims.internal;

import org.jspecify.annotations.NullMarked;
