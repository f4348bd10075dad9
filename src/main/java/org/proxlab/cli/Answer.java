package org.proxlab.cli;

/** The output of fit. */
interface Answer extends CommandOutput {}
