/**
 * The client of the line protocol. {@code OperatorProgram} is the entry: it starts a {@code Server} for each worker, and
 * presents what that serves to the validator as a {@code RemoteOperator} or as {@code RemoteFamily} objects.
 */
@NullMarked
package org.proxlab.io.operators.internal;

import org.jspecify.annotations.NullMarked;
